"use client";
import type { ReactNode } from "react";
import type { FieldSpec } from "@/app/_ui/form";
import { Badge } from "@/app/_ui/status";
import { validityOf } from "@/engineering/instrument/certificate";
import { instrumentText as text } from "@/messages/instruments";
import { fieldText } from "@/messages/records";
import { useTeam } from "../_shell/team";

export const INSTRUMENT_FIELDS = {
  name: { label: fieldText.name },
  manufacturer: { label: fieldText.manufacturer },
  serialNumber: { label: fieldText.serialNumber },
  notes: { label: fieldText.notes, type: "paragraph" },
} satisfies Record<string, FieldSpec>;

const MOODS = { valid: "pass", dueSoon: "warn", overdue: "fail", none: "waiting" } as const;

export function DueBadge({ dueOn }: { dueOn: string | null }): ReactNode {
  const { today } = useTeam();
  const validity = dueOn ? validityOf(dueOn, today) : "none";
  return <Badge mood={MOODS[validity]} label={text[validity]} />;
}
