import type { Quantity } from "@/messages/text";
import { isInputError, type Problem } from "../input-error";
import { worstStatus, type Sheet, type Status } from "../sheet/sheet";
import type { Checklist, Item } from "./checklist";
import { ANSWERS, standing, valuesOf, type Answer, type Entry, type ValueOf } from "./entries";
import { MEASUREMENTS, type MeasurementKind } from "./measurements";

export type Severity = Exclude<Answer, "conforming" | "notApplicable">;
export const ANSWER_STATUS: Record<Answer, Status> = {
  conforming: "pass",
  notApplicable: "pass",
  upgrade: "warn",
  correction: "warn",
  urgent: "fail",
};

export type Judgement = { answer: Answer | null; sheet?: Sheet; measured?: Quantity; problems: Problem[] };
export type ItemOutcome = Judgement & { item: Item; note: string; photoIds: string[]; inConflict: boolean };
export type Outcome = {
  items: ItemOutcome[];
  signature: ValueOf<"signature">;
  finishedOn: string | null;
  unanswered: number;
  conflicts: number;
};

export function isSeverity(answer: Answer | null): answer is Severity {
  return answer !== null && ANSWER_STATUS[answer] !== "pass";
}

export function worstAnswer(answers: (Answer | null)[]): Answer | null {
  return ANSWERS.findLast((answer) => answers.includes(answer)) ?? null;
}

export function judgeMeasurement(kind: MeasurementKind, input: unknown): Judgement {
  try {
    const sheet = MEASUREMENTS[kind].method.run(input);
    const answer = ({ pass: "conforming", warn: "correction", fail: "urgent", unknown: null } as const)[
      worstStatus(sheet.checks) ?? "unknown"
    ];
    return {
      answer,
      sheet,
      measured: sheet.inputs.find(({ field }) => field === "measured")?.value as Quantity,
      problems: [],
    };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { answer: null, problems: error.problems };
  }
}

/**
 * The worst of all that stands: a person can make a measurement's verdict worse, never better, and until a conflict
 * is settled the worse side counts. A measured item conforms only by its measurement.
 */
function outcomeOfItem(item: Item, heads: Entry[]): ItemOutcome {
  const { id, measurement } = item;
  const [chosen, notes, inputs] = [
    valuesOf(heads, "answer", id),
    valuesOf(heads, "note", id),
    valuesOf(heads, "measure", id),
  ];
  const judgements = measurement ? inputs.map((input) => judgeMeasurement(measurement, input)) : [];
  const judged = worstAnswer(judgements.map(({ answer }) => answer));
  return {
    problems: [],
    ...judgements.find(({ answer }) => answer === judged),
    item,
    answer: worstAnswer([judged, ...chosen.filter((answer) => !measurement || answer !== "conforming")]),
    note: notes.join("\n").trim(),
    photoIds: [
      ...new Set(heads.filter(({ kind, value }) => kind === "photo" && value === id).map(({ subject }) => subject)),
    ],
    inConflict: [chosen, notes, inputs].some((values) => values.length > 1),
  };
}

export function outcomeOf({ items }: Checklist, entries: Entry[]): Outcome {
  const heads = standing(entries);
  const outcomes = items.map((item) => outcomeOfItem(item, heads));
  const signatures = valuesOf(heads, "signature");
  return {
    items: outcomes,
    signature: signatures[0] ?? null,
    finishedOn: valuesOf(heads, "finished").sort()[0] ?? null,
    unanswered: outcomes.filter(({ answer }) => answer === null).length,
    conflicts: outcomes.filter(({ inConflict }) => inConflict).length + Number(signatures.length > 1),
  };
}

/** What later years need of an item, kept with the inspection. */
export type ItemSummary = { answer: Answer | null; measurement?: MeasurementKind; measured?: Quantity; limit?: number };

export function summaryOf({ items }: Outcome): Record<string, ItemSummary> {
  return Object.fromEntries(
    items.map(({ item, answer, measured, sheet }) => [
      item.id,
      { answer, measurement: item.measurement, measured, limit: sheet?.checks[0].comparison?.limit },
    ]),
  );
}
