"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { AnswerBadge } from "@/app/_ui/answer-badge";
import { Empty } from "@/app/_ui/card";
import { optionsOf } from "@/app/_ui/field";
import type { FieldSpec, Values } from "@/app/_ui/form";
import { List, STEADY, useList } from "@/app/_ui/list";
import { Badge } from "@/app/_ui/status";
import type { Severity } from "@/engineering/inspection/outcome";
import { answerText } from "@/messages/checklist";
import { documentText } from "@/messages/documents";
import { findingStateText, findingText as text } from "@/messages/findings";
import { fieldText } from "@/messages/records";
import { scheduleText } from "@/messages/schedule";
import type { FindingRow } from "@/server/findings/findings";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { useStaff } from "../_records/use-staff";
import { useTeam } from "../_shell/team";

type Name = "name" | "severity" | "deadline" | "ownerId" | "notes";
const { urgent, correction, upgrade } = answerText;

export function useFindingFields(): Record<Name, FieldSpec> {
  return {
    name: { label: fieldText.name },
    severity: { label: fieldText.severity, options: optionsOf({ urgent, correction, upgrade }) },
    deadline: { label: fieldText.deadline, type: "date" },
    ownerId: { label: fieldText.ownerId, options: [{ value: "", label: text.nobody }, ...useStaff()] },
    notes: { label: fieldText.notes, type: "paragraph" },
  };
}

export function findingInput(
  values: Values<Name>,
): Omit<Values<Name>, "severity" | "ownerId"> & { severity: Severity; ownerId: string | null } {
  return { ...values, severity: values.severity as Severity, ownerId: values.ownerId || null };
}

export function FindingState({ finding: { clearedOn, deadline } }: { finding: FindingRow }): ReactNode {
  const isLate = deadline < useTeam().today;
  if (clearedOn) return <Badge mood="pass" label={findingStateText.cleared} />;
  return <Badge mood={isLate ? "fail" : "waiting"} label={isLate ? findingStateText.late : findingStateText.open} />;
}

export function FindingList(place: { equipmentId?: string; inspectionId?: string }): ReactNode {
  const list = useList("findings", {
    newestFirst: true,
    choices: { label: documentText.status, labels: findingStateText },
  });
  const where = textColumn<FindingRow>(
    scheduleText.elevator,
    ({ equipment }) => `${equipment.building.name} · ${equipment.name}`,
  );
  return (
    <List<FindingRow>
      stacked
      state={list}
      result={useQuery(
        useQueries().findings.list.queryOptions(
          { teamId: useTeam().teamId, ...list.query, state: list.choice, ...place },
          STEADY,
        ),
      )}
      columns={recordColumns("finding", [
        ...((place.equipmentId ?? place.inspectionId) ? [] : [where]),
        { label: fieldText.severity, cell: ({ severity }) => <AnswerBadge answer={severity} /> },
        { label: documentText.status, cell: (finding) => <FindingState finding={finding} /> },
        textColumn(fieldText.deadline, ({ deadline }) => ({ date: deadline }), { numeric: true }),
      ])}
      empty={<Empty icon={KIND_ICONS.finding} title={text.empty} hint={text.emptyHint} />}
    />
  );
}
