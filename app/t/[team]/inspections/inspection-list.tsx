"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { Badge } from "@/app/_ui/status";
import { documentText } from "@/messages/documents";
import { inspectionStatusText, inspectionText as text } from "@/messages/inspections";
import { fieldText } from "@/messages/records";
import type { InspectionRow } from "@/server/inspections/inspections";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { ExampleButton } from "../_shell/example";
import { useTeam } from "../_shell/team";

// Finished is not green: it says nothing of what was found.
const MOODS = { scheduled: "waiting", inProgress: "waiting", finished: "info" } as const;

export function InspectionBadge({ status }: Pick<InspectionRow, "status">): ReactNode {
  return <Badge mood={MOODS[status]} label={inspectionStatusText[status]} />;
}

export function InspectionList({ equipmentId }: { equipmentId?: string }): ReactNode {
  const list = useList("inspections", {
    newestFirst: true,
    choices: { label: documentText.status, labels: inspectionStatusText },
  });
  return (
    <List<InspectionRow>
      state={list}
      result={useQuery(
        useQueries().inspections.list.queryOptions(
          { teamId: useTeam().teamId, ...list.query, status: list.choice, equipmentId },
          STEADY,
        ),
      )}
      columns={recordColumns("inspection", [
        { label: documentText.status, cell: ({ status }) => <InspectionBadge status={status} /> },
        textColumn(fieldText.date, ({ date }) => ({ date }), { minor: true, numeric: true }),
        textColumn(fieldText.technicianId, (row) => row.technician.name, { minor: true }),
      ])}
      empty={
        <Empty icon={KIND_ICONS.inspection} title={text.empty} hint={text.emptyHint}>
          <ExampleButton />
        </Empty>
      }
    />
  );
}
