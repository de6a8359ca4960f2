import type { Sheet } from "../sheet/sheet";
import { partsOf, quantityOf, type SheetPart } from "./parts";
import type { Pointer } from "./pointer";

/** A number that went into a step or check, and the input or earlier step that it is, where the sheet shows that. */
export type Operand = { symbol?: string; value: number; from?: SheetPart };

/** Counts and factors such as 1 or 2 recur by chance, so their value alone identifies nothing. */
function isDistinctive(value: number): boolean {
  return !Number.isInteger(value) || Math.abs(value) > 100;
}

/**
 * A formula names its variables by symbol and keeps their values. A variable is the latest earlier step, or the
 * input, with that symbol and value; failing that, the only one with that value.
 */
export function operandsOf(sheet: Sheet, { part, name }: Omit<Pointer, "sheet">): Operand[] {
  const stepAt = sheet.steps.findIndex((step) => part === "step" && step.name === name);
  const parts = partsOf(sheet);
  const inputs = parts.filter((own) => own.part === "input").map((own, at) => ({ own, ...sheet.inputs[at] }));
  const steps = sheet.steps.slice(0, stepAt < 0 ? undefined : stepAt).map((step, at) => ({ own: parts[at], ...step }));

  function operand(value: number, symbol?: string): Operand {
    const equal = [...inputs, ...steps].filter(({ own }) => quantityOf(own)?.value === value);
    const named = symbol === undefined ? undefined : equal.findLast((candidate) => candidate.symbol === symbol);
    const only = equal.length === 1 && (symbol === undefined || isDistinctive(value)) ? equal[0] : undefined;
    return { symbol, value, from: (named ?? only)?.own };
  }

  if (stepAt >= 0)
    return Object.entries(sheet.steps[stepAt].variables ?? {}).map(([own, value]) => operand(value, own));
  const comparison = sheet.checks.find((check) => part === "check" && check.name === name)?.comparison;
  if (!comparison) return [];
  // A limit from a standard may equal an unrelated count, as 12 ropes equal a factor of 12.
  return [comparison.demand, comparison.limit]
    .map((value) => operand(value))
    .filter(
      ({ from, value }) => from && (isDistinctive(value) || quantityOf(from)?.unit !== "" || from.part === "step"),
    );
}
