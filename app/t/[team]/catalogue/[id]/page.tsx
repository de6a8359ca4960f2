"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useLocale } from "@/app/_lib/session";
import { Facts } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { RATINGS } from "@/engineering/elevator/catalogue";
import { shownValue } from "@/engineering/elevator/data-sheet";
import { dataText } from "@/messages/methods/elevator-data";
import { catalogueText as text } from "@/messages/studies";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { partForm, partFrom } from "../part-form";

export default function PartPage(): ReactNode {
  const [api, locale, target, { can, pathTo }] = [useApi(), useLocale(), useRecordId(), useTeam()];
  return (
    <Loaded query={useQuery(useQueries().parts.get.queryOptions(target))}>
      {(part) => (
        <>
          <PageHeader
            title={part.name}
            hint={text[part.kind]}
            crumbs={[{ label: text.catalogue, href: pathTo("part") }]}
          >
            {can("engineer") && (
              <>
                <EditButton
                  record={part}
                  {...partForm(part.kind, locale, part)}
                  save={(typed, version) =>
                    api.parts.update.mutate({ ...target, version, fields: partFrom(part.kind, locale, typed) })
                  }
                />
                <BinButton kind="part" record={part} then={pathTo("part")} />
              </>
            )}
          </PageHeader>
          <Facts facts={RATINGS[part.kind].map((name) => [dataText[name], shownValue(name, part.ratings[name]!)])} />
          <History id={part.id} />
        </>
      )}
    </Loaded>
  );
}
