import { evidenceText as text } from "@/messages/evidence";
import { statusText } from "@/messages/sheet";
import { fill, joined, type Quantity, type Text, type TextValue } from "@/messages/text";
import { sheetBlocks, type Block } from "../sheet/blocks";
import { worstStatus, type Check, type Sheet, type Status } from "../sheet/sheet";
import type { Part, Pointer } from "./pointer";

/** Something on a sheet that can be cited: a `value` stands in a sentence, and `blocks` on their own. */
export type SheetPart = { part: Part; name: string; label: Text; status?: Status } & (
  { value: TextValue; blocks?: undefined } | { value?: undefined; blocks: Block[] }
);

function checkValue({ status, comparison }: Check): Text {
  const verdict = statusText[status];
  if (!comparison) return verdict;
  const { demand, limit, unit, relation } = comparison;
  return fill(text[relation], { verdict, demand: { value: demand, unit }, limit: { value: limit, unit } });
}

export function partsOf(sheet: Sheet): SheetPart[] {
  const { steps, checks, inputs, tables, plots, drawings } = sheet;
  const whole = (part: Part, { name, title }: { name: string; title: Text }, blocks: Block[]): SheetPart => ({
    ...{ part, name, label: title, blocks },
  });
  return [
    ...steps.map(({ name, label, value, unit }): SheetPart => ({ part: "step", name, label, value: { value, unit } })),
    ...checks.map((check): SheetPart => {
      const { name, label, status } = check;
      return { part: "check", name, label, status, value: checkValue(check) };
    }),
    ...inputs.map(({ field, label, value }): SheetPart => ({ part: "input", name: field, label, value })),
    ...tables.map((table) => whole("table", table, [{ kind: "table", table }])),
    ...plots.map((plot) => whole("plot", plot, [{ kind: "plot", plot }])),
    ...drawings.map((drawing) => whole("drawing", drawing, [{ kind: "drawing", drawing }])),
    { ...whole("sheet", { name: "", title: sheet.title }, sheetBlocks(sheet)), status: worstStatus(checks) },
  ];
}

export function partAt(sheet: Sheet, { part, name }: Omit<Pointer, "sheet">): SheetPart | undefined {
  return partsOf(sheet).find((own) => own.part === part && own.name === name);
}

export function quantityOf(part: SheetPart | undefined): Quantity | undefined {
  return typeof part?.value === "object" && "unit" in part.value ? part.value : undefined;
}

/** "Shaft · Bending moment" */
export function labelIn(recordName: string, { part, label }: SheetPart): Text {
  return joined(recordName, part === "sheet" ? text.wholeSheet : label);
}
