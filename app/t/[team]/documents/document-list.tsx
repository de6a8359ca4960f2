"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { Badge, type Mood } from "@/app/_ui/status";
import { documentKindText, documentStatusText, documentText as text } from "@/messages/documents";
import { fieldText } from "@/messages/records";
import type { Document } from "@/server/platform/prisma/client";
import { recordColumns, RecordLink, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { ExampleButton } from "../_shell/example";
import { useTeam } from "../_shell/team";

type Status = keyof typeof documentStatusText;
const MOODS: Record<Status, Mood> = {
  draft: "waiting",
  inReview: "info",
  changesRequested: "warn",
  approved: "pass",
  signed: "pass",
};

export function DocumentBadge({ status }: { status: Status }): ReactNode {
  return <Badge mood={MOODS[status]} label={documentStatusText[status]} />;
}

export function DocumentList({ projectId }: { projectId?: string }): ReactNode {
  const { teamId, can } = useTeam();
  const list = useList("documents", { newestFirst: true, choices: { label: text.status, labels: documentStatusText } });
  return (
    <List<Document>
      state={list}
      result={useQuery(
        useQueries().documents.list.queryOptions({ teamId, ...list.query, status: list.choice, projectId }, STEADY),
      )}
      columns={recordColumns("document", [
        textColumn(fieldText.kind, (row) => documentKindText[row.kind], { minor: true }),
        { label: text.status, cell: (row) => <DocumentBadge status={row.status} /> },
      ])}
      empty={
        <Empty
          icon={KIND_ICONS.document}
          title={text.empty}
          hint={can("read") ? text.emptyHint : text.emptyForReviewer}
        >
          <ExampleButton />
        </Empty>
      }
    />
  );
}

/** The documents that were made from one record, on that record's page. */
export function DocumentLinks(source: {
  testRunId?: string;
  calculationId?: string;
  inspectionId?: string;
  studyId?: string;
}): ReactNode {
  const { data } = useQuery(useQueries().documents.list.queryOptions({ teamId: useTeam().teamId, ...source }));
  return data?.rows.map((document) => (
    <p key={document.id} className="flex flex-wrap items-center gap-2.5 rounded-lg border bg-paper px-4 py-2.5">
      <KIND_ICONS.document aria-hidden className="size-4 text-muted" />
      <RecordLink kind="document" record={document} />
      <DocumentBadge status={document.status} />
    </p>
  ));
}
