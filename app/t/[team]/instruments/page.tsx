"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Card, Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { certificateText, instrumentText as text } from "@/messages/instruments";
import { fieldText } from "@/messages/records";
import type { InstrumentRow } from "@/server/instruments/instruments";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { CreateButton } from "../_records/record-actions";
import { ExampleButton } from "../_shell/example";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { DueBadge, INSTRUMENT_FIELDS } from "./parts";

export default function InstrumentsPage(): ReactNode {
  const [api, { teamId, can }, list] = [useApi(), useTeam(), useList("instruments")];
  return (
    <>
      <PageHeader title={text.instruments}>
        {can("record") && (
          <CreateButton
            kind="instrument"
            label={text.newInstrument}
            fields={INSTRUMENT_FIELDS}
            initial={{ name: "", manufacturer: "", serialNumber: "", notes: "" }}
            create={(fields) => api.instruments.create.mutate({ teamId, fields })}
          />
        )}
      </PageHeader>
      <Card flush>
        <List<InstrumentRow>
          state={list}
          result={useQuery(useQueries().instruments.list.queryOptions({ teamId, ...list.query }, STEADY))}
          columns={recordColumns("instrument", [
            textColumn(fieldText.serialNumber, (row) => row.serialNumber, { minor: true }),
            { label: text.calibration, cell: ({ dueOn }) => <DueBadge dueOn={dueOn} /> },
            textColumn(certificateText.dueOn, ({ dueOn }) => dueOn && { date: dueOn }, { minor: true }),
          ])}
          empty={
            <Empty icon={KIND_ICONS.instrument} title={text.empty} hint={text.emptyHint}>
              <ExampleButton />
            </Empty>
          }
        />
      </Card>
    </>
  );
}
