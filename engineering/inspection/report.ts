import { answerText, sectionText } from "@/messages/checklist";
import { inspectionReportText as text } from "@/messages/inspections";
import { fieldText } from "@/messages/records";
import { fill, joined, verbatim, type Text } from "@/messages/text";
import type { Drawing, Point } from "../figures/drawing";
import { listBlock, section, type Block, type Fact, type Picture } from "../sheet/blocks";
import type { Cell } from "../sheet/sheet";
import { bySection } from "./checklist";
import type { Answer, ValueOf } from "./entries";
import { ANSWER_STATUS, isSeverity, worstAnswer, type ItemOutcome, type Outcome, type Severity } from "./outcome";
import { wearPlots, type PastInspection } from "./wear";

export type OpenFinding = { name: string; severity: Severity; deadline: string };
export type ReportContent = {
  facts: Fact[];
  outcome: Outcome;
  /** Of the elevator, whichever inspection or visit raised them. */
  openFindings: OpenFinding[];
  history: PastInspection[];
  pictures: Map<string, Omit<Picture, "caption">>;
  remarks: string;
};

function answerCell(answer: Answer | null): Cell {
  if (answer === "notApplicable") return answerText[answer];
  return answer
    ? { status: ANSWER_STATUS[answer], label: answerText[answer] }
    : { status: "unknown", label: text.unanswered };
}

function tallyOf(items: ItemOutcome[]): Text {
  const applicable = items.filter(({ answer }) => answer !== "notApplicable");
  return fill(text.tally, {
    conforming: applicable.filter(({ answer }) => answer === "conforming").length,
    count: applicable.length,
  });
}

/** Never better than what is still open on the elevator, or than what this inspection found. */
function conclusion({ outcome: { items }, openFindings }: ReportContent): Block {
  const open = worstAnswer(openFindings.map(({ severity }) => severity));
  const found = worstAnswer(items.map(({ answer }) => answer));
  const detail = joined(tallyOf(items), fill(text.openCount, { open: openFindings.length }), "; ");
  const anyApplies = items.some(({ answer }) => answer !== "notApplicable");
  if (open === "urgent") return { kind: "callout", status: "fail", title: text.outOfService, text: detail };
  if (open) return { kind: "callout", status: "warn", title: text.withFindings, text: detail };
  if (isSeverity(found)) return { kind: "callout", status: "warn", title: text.clearedSince, text: detail };
  return {
    kind: "callout",
    status: anyApplies ? "pass" : "unknown",
    title: anyApplies ? text.conforms : text.nothingInspected,
    text: detail,
  };
}

function findingsBlocks(findings: OpenFinding[]): Block[] {
  const rows = findings.map(({ name, severity, deadline }) => [name, answerCell(severity), { date: deadline }]);
  const columns = [text.finding, fieldText.severity, fieldText.deadline];
  return rows.length
    ? [{ kind: "table", table: { name: "findings", title: text.openFindingsTitle, columns, rows } }]
    : [];
}

function sectionBlocks(items: ItemOutcome[], pictures: ReportContent["pictures"]): Block[] {
  const rows = items.map(({ item, answer, note, measured }) => {
    const label = measured ? joined(item.label, measured, ": ") : item.label;
    return [note ? joined(label, note, " — ") : label, answerCell(answer)];
  });
  const shown = items.flatMap(({ item, photoIds }) =>
    photoIds.flatMap((id) => (pictures.has(id) ? [{ ...pictures.get(id)!, caption: item.label }] : [])),
  );
  const table: Block = {
    kind: "table",
    table: { name: "items", title: tallyOf(items), columns: [text.item, text.result], rows },
  };
  return shown.length ? [table, { kind: "pictures", pictures: shown }] : [table];
}

function measurementBlocks({ item, sheet }: ItemOutcome): Block[] {
  if (!sheet) return [];
  const steps: Block[] = sheet.steps.length ? [{ kind: "steps", steps: sheet.steps }] : [];
  const warnings = sheet.warnings.map(({ text: title }): Block => ({ kind: "callout", status: "warn", title }));
  return section(`measure-${item.id}`, sheet.title, [
    { kind: "facts", facts: sheet.inputs },
    ...warnings,
    ...steps,
    { kind: "checks", checks: sheet.checks },
  ]);
}

function signatureDrawing({ name, strokes }: NonNullable<ValueOf<"signature">>): Drawing {
  const paths = strokes.map((stroke) => ({
    kind: "path" as const,
    points: stroke.map(([x, y]): Point => [x, -y]),
    weight: 1.6,
  }));
  // The long base line keeps the signature at the size of one.
  const base = {
    kind: "path" as const,
    points: [
      [-600, -420],
      [1600, -420],
    ] as Point[],
    tone: "muted" as const,
    weight: 0.6,
  };
  return { name: "signature", title: fill(text.witnessedBy, { name }), shapes: [...paths, base] };
}

export function inspectionBlocks(content: ReportContent): Block[] {
  const { facts, outcome, openFindings, history, pictures, remarks } = content;
  const sections = bySection(outcome.items);
  return [
    conclusion(content),
    { kind: "facts", facts },
    ...section("findings", text.openFindings, findingsBlocks(openFindings)),
    ...section("remarks", text.remarks, remarks ? [{ kind: "paragraph", text: verbatim(remarks) }] : []),
    ...sections.flatMap(([id, items]) => section(id, sectionText[id], sectionBlocks(items, pictures))),
    ...outcome.items.flatMap(measurementBlocks),
    ...section(
      "wear",
      text.wear,
      wearPlots(history).map((plot) => ({ kind: "plot", plot })),
    ),
    ...section(
      "witness",
      text.witness,
      outcome.signature?.strokes.length ? [{ kind: "drawing", drawing: signatureDrawing(outcome.signature) }] : [],
    ),
    ...section("limits", text.limits, listBlock([text.limitDate, text.limitSources, text.limitCity])),
  ];
}
