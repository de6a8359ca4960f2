"use client";
import { useState, type ReactNode } from "react";
import { fingerprint, valuesOf, type ValueOf } from "@/engineering/inspection/entries";
import { knownReferences, MEASUREMENTS, type MeasurementKind } from "@/engineering/inspection/measurements";
import { judgeMeasurement, type ItemOutcome } from "@/engineering/inspection/outcome";
import { fromDraft, toDraft, type Draft } from "@/engineering/method/draft";
import { inputText } from "@/messages/input";
import { inspectionReportText } from "@/messages/inspections";
import type { TextValue } from "@/messages/text";
import { useLocale } from "../_lib/session";
import { InputEditor } from "../_sheet/input-editor";
import { ChecksView } from "../_sheet/sheet-parts";
import { UnlessInConflict } from "./conflict";
import type { Sitting } from "./inspection-form";

const LONGEST_TYPED = 100;

export function MeasurementEditor({
  kind,
  outcome,
  sitting,
}: {
  kind: MeasurementKind;
  outcome: ItemOutcome;
  sitting: Sitting;
}): ReactNode {
  const locale = useLocale();
  const { item, sheet, problems } = outcome;
  const { method } = MEASUREMENTS[kind];
  const input = valuesOf(sitting.heads, "measure", item.id)[0] ?? knownReferences(kind, sitting.carried.pack.elevator);
  // "12," is kept as typed for as long as it still means what is stored.
  const [typed, setTyped] = useState<Draft>();
  const draft =
    typed && fingerprint(fromDraft(method.field, typed, locale)) === fingerprint(input)
      ? typed
      : toDraft(method.field, input, locale);

  function onChange(next: Draft): void {
    if (Object.values(next as Record<string, string>).some((value) => value.length > LONGEST_TYPED)) return;
    setTyped(next);
    sitting.put("measure", item.id, fromDraft(method.field, next, locale) as ValueOf<"measure">);
  }
  function describe(value: unknown): TextValue {
    const inputs = judgeMeasurement(kind, value).sheet?.inputs;
    return inputs ? { list: inputs.map((row) => row.value) } : inspectionReportText.unanswered;
  }

  const notes = {
    problems: problems.filter(({ text }) => text !== inputText.required),
    warnings: sheet?.warnings ?? [],
  };
  return (
    <UnlessInConflict sitting={sitting} kind="measure" subject={item.id} describe={describe}>
      <InputEditor field={method.field} path="" draft={draft} onChange={onChange} notes={notes} />
      {sheet && <ChecksView checks={sheet.checks} />}
    </UnlessInConflict>
  );
}
