import { z } from "zod";
import { plainString } from "@/engineering/method/validate";

export const COLUMN_KINDS = ["condition", "sensor", "label"] as const;
export const [MOST_RECORDINGS, MOST_COLUMNS, LONGEST_NAME, LONGEST_VALUE] = [1000, 30, 60, 200];

/** What a dataset says of each of its recordings. */
export const columnSchema = z.object({
  name: plainString(LONGEST_NAME).min(1),
  kind: z.enum(COLUMN_KINDS),
  unit: plainString(30).default(""),
});

/** Values are kept by the key, so a column can be renamed. */
export const columnKey = z.string().regex(/^c[\da-f]{1,16}$/);
export const keyedColumn = columnSchema.extend({ key: columnKey });
export type DatasetColumn = z.infer<typeof keyedColumn>;

export const cellValue = plainString(LONGEST_VALUE);
export type CellValues = Record<string, string>;

export function columnTitle({ name, unit }: { name: string; unit: string }): string {
  return unit ? `${name} (${unit})` : name;
}
