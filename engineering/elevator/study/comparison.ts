import { assessmentText as text } from "@/messages/methods/elevator-study";
import { sheetText } from "@/messages/sheet";
import { fill, inSequence, verbatim, type Text } from "@/messages/text";
import type { Block } from "../../sheet/blocks";
import type { Check, Status } from "../../sheet/sheet";
import type { Drawing } from "../../figures/drawing";
import type { Elevator } from "../data-sheet";
import { grooveDrawing, hoistwayDrawing, planDrawing, ropingDrawing } from "../drawings";
import { labelList } from "../rule";
import type { Assessment } from "./assess";

export type CheckRow = { name: string; label: Text; checks: (Check | undefined)[] };

export function alternativeName({ name }: { name: string }, at: number): Text {
  return name.trim() ? verbatim(name) : fill(text.alternative, { number: at + 1 });
}

/** By topic, each check across the assessments. A check that does not apply to one is undefined there. */
export function checkRows(assessments: Assessment[]): { title: Text; rows: CheckRow[] }[] {
  return assessments[0].sheets.map(({ title }, at) => {
    const columns = assessments.map(({ sheets }) => sheets[at].checks);
    const labels = new Map(columns.flat().map(({ name, label }) => [name, label]));
    const rows = [...labels].map(([name, label]) => ({
      ...{ name, label },
      checks: columns.map((checks) => checks.find((check) => check.name === name)),
    }));
    return { title, rows };
  });
}

/** How an assessment stands, in one line and what qualifies it. */
export function verdictOf({ status, checks, overridden, estimated }: Assessment): Extract<Block, { kind: "callout" }> {
  const counted = (wanted: Status): number => checks.filter((check) => check.status === wanted).length;
  const counts = { count: checks.length, failed: counted("fail"), unknown: counted("unknown") };
  const { allPass, someWarn, someFail, someUnknown } = sheetText;
  const title = fill({ pass: allPass, warn: someWarn, fail: someFail, unknown: someUnknown }[status], counts);
  const notes = [
    status === "fail" && counts.unknown > 0 && fill(text.alsoUnknown, counts),
    overridden.length > 0 && fill(text.withOverrides, { count: overridden.length }),
    estimated.length > 0 && fill(text.withEstimates, { count: estimated.length }),
  ].filter((note) => note !== false);
  return { kind: "callout", status, title, ...(notes.length && { text: inSequence(notes, " ") }) };
}

export function toMeasure({ missing }: Assessment): Text | undefined {
  return missing.length ? fill(text.toMeasure, { values: labelList(missing) }) : undefined;
}

export function drawingsOf(elevator: Elevator): Drawing[] {
  return [hoistwayDrawing, ropingDrawing, grooveDrawing, planDrawing].flatMap((draw) => draw(elevator) ?? []);
}
