"use client";
import Link from "next/link";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import type { Column } from "@/app/_ui/table";
import { fieldText, recordText } from "@/messages/records";
import type { TextValue } from "@/messages/text";
import type { RecordKind } from "@/server/records/kinds";
import type { Named } from "@/server/records/listing";
import { useTeam } from "../_shell/team";

export function RecordLink({ kind, record }: { kind: RecordKind; record: Named }): ReactNode {
  return (
    <Link href={useTeam().pathTo(kind, record.id)} className="link wrap-anywhere">
      {record.name}
    </Link>
  );
}

export function When({ instant }: { instant: Date }): ReactNode {
  return (
    <time dateTime={instant.toISOString()} className="text-sm whitespace-nowrap text-muted">
      {useTeam().when(instant)}
    </time>
  );
}

function Said({ value }: { value: TextValue | null | undefined }): ReactNode {
  return useSay()(value || "–");
}

export function textColumn<Row>(
  label: TextValue,
  valueOf: (row: Row) => TextValue | null | undefined,
  look: Partial<Column<Row>> = {},
): Column<Row> {
  return { label, cell: (row) => <Said value={valueOf(row)} />, ...look };
}

/** The name that opens the record, the list's own columns, then when it last changed. */
export function recordColumns<Row extends Named & { updatedAt: Date }>(
  kind: RecordKind,
  own: Column<Row>[],
): Column<Row>[] {
  return [
    { label: fieldText.name, sort: "name", cell: (row) => <RecordLink kind={kind} record={row} /> },
    ...own,
    {
      label: recordText.updated,
      sort: "updated",
      numeric: true,
      minor: true,
      cell: (row) => <When instant={row.updatedAt} />,
    },
  ];
}
