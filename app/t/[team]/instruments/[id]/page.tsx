"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Facts } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { instrumentText as text } from "@/messages/instruments";
import { fieldText } from "@/messages/records";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { DueBadge, INSTRUMENT_FIELDS } from "../parts";
import { CalibratedRecordings } from "./calibrated-recordings";
import { Certificates } from "./certificates";

export default function InstrumentPage(): ReactNode {
  const [api, target, { can, pathTo }] = [useApi(), useRecordId(), useTeam()];
  return (
    <Loaded query={useQuery(useQueries().instruments.get.queryOptions(target))}>
      {({ id, version, dueOn, name, manufacturer, serialNumber, notes }) => (
        <>
          <PageHeader
            title={name}
            badge={<DueBadge dueOn={dueOn} />}
            crumbs={[{ label: text.instruments, href: pathTo("instrument") }]}
          >
            {can("record") && (
              <>
                <EditButton
                  record={{ id, version }}
                  fields={INSTRUMENT_FIELDS}
                  initial={{ name, manufacturer, serialNumber, notes }}
                  save={(fields, from) => api.instruments.update.mutate({ ...target, version: from, fields })}
                />
                <BinButton kind="instrument" record={{ id, name }} then={pathTo("instrument")} />
              </>
            )}
          </PageHeader>
          <Facts
            facts={[
              [fieldText.manufacturer, manufacturer],
              [fieldText.serialNumber, serialNumber],
              [fieldText.notes, notes],
            ]}
          />
          <Certificates id={id} />
          {dueOn && <CalibratedRecordings instrumentId={id} />}
          <History id={id} />
        </>
      )}
    </Loaded>
  );
}
