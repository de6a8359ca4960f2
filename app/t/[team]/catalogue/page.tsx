"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useLocale } from "@/app/_lib/session";
import { Card } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { Table, type Column } from "@/app/_ui/table";
import { catalogueWith, RATINGS, type PartKind } from "@/engineering/elevator/catalogue";
import { shownValue, type Elevator } from "@/engineering/elevator/data-sheet";
import { dataText } from "@/messages/methods/elevator-data";
import { fieldText } from "@/messages/records";
import { catalogueText as text } from "@/messages/studies";
import type { PartView } from "@/server/studies/parts";
import { RecordLink, textColumn } from "../_records/columns";
import { CreateButton } from "../_records/record-actions";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { partForm, partFrom } from "./part-form";

type Row = { id?: string; name: string; ratings: Elevator };

function Parts({ kind, parts }: { kind: PartKind; parts: PartView[] }): ReactNode {
  const [api, locale, { teamId, can }] = [useApi(), useLocale(), useTeam()];
  const builtIn = catalogueWith([])[kind].map((ratings) => ({
    name: ratings.motorModel ?? ratings.ropeModel!,
    ratings,
  }));
  const columns: Column<Row>[] = [
    {
      label: fieldText.name,
      cell: ({ id, name }) => (
        <div className="min-w-32">{id ? <RecordLink kind="part" record={{ id, name }} /> : name}</div>
      ),
    },
    ...RATINGS[kind].map((name) =>
      textColumn<Row>(dataText[name], ({ ratings }) => shownValue(name, ratings[name]!), { numeric: true }),
    ),
  ];
  const create = can("engineer") && (
    <CreateButton
      kind="part"
      label={kind === "motor" ? text.newMotor : text.newRope}
      {...partForm(kind, locale)}
      create={(typed) => api.parts.create.mutate({ teamId, kind, fields: partFrom(kind, locale, typed) })}
    />
  );
  return (
    <Card flush title={kind === "motor" ? text.motors : text.ropes} actions={create}>
      <Table stacked columns={columns} rows={[...parts.filter((part) => part.kind === kind), ...builtIn]} />
    </Card>
  );
}

export default function CataloguePage(): ReactNode {
  return (
    <>
      <PageHeader title={text.catalogue} hint={text.hint} />
      <Loaded query={useQuery(useQueries().parts.list.queryOptions({ teamId: useTeam().teamId }))}>
        {(parts) => (["rope", "motor"] as const).map((kind) => <Parts key={kind} kind={kind} parts={parts} />)}
      </Loaded>
    </>
  );
}
