import { z } from "zod";
import { plainString } from "../method/validate";

/**
 * A sheet that never changes: a run's, or that of a measurement as it stood when its inspection had so many entries.
 * Links, runs and revisions store these, so a shape or part is only ever added.
 */
export const sheetRef = z.union([
  z.strictObject({ runId: z.uuid() }),
  z.strictObject({ inspectionId: z.uuid(), itemId: z.string().regex(/^[\w-]{1,40}$/), entries: z.int32().min(1) }),
]);
export type SheetRef = z.infer<typeof sheetRef>;

export const PARTS = ["step", "input", "check", "table", "plot", "drawing", "sheet"] as const;
export type Part = (typeof PARTS)[number];

/** One thing on a sheet. `name` is empty for the whole sheet. */
export const pointer = z.strictObject({ sheet: sheetRef, part: z.enum(PARTS), name: plainString(300) });
export type Pointer = z.infer<typeof pointer>;

export function refKey(ref: SheetRef): string {
  return "runId" in ref ? ref.runId : `${ref.inspectionId}/${ref.itemId}/${ref.entries}`;
}
