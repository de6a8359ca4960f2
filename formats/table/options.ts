import { z } from "zod";

export const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "utf-32le",
  "utf-32be",
  "windows-1252",
  "macintosh",
  "cp850",
] as const;
/** A space stands for any run of spaces and tabs; `none` is a file of one column. */
export const DELIMITERS = ["\t", ";", ",", "|", " ", "none"] as const;
export const DECIMAL_MARKS = [".", ","] as const;
export const TIME_UNITS = ["s", "ms", "us", "ns", "min"] as const;

export const LONGEST_LINE = 1 << 20;
/** Room for the exact decimal expansion of a double, as `%.99f` or Python's `Decimal` writes it. */
export const LONGEST_NUMBER = 128;
export const MOST_COLUMNS = 1024;
export const MOST_SAMPLES = 100_000_000;

/** How a table is laid out. Lines and columns count from 1, and 0 means that there is none. */
export const tableLayout = z.strictObject({
  encoding: z.enum(ENCODINGS),
  delimiter: z.enum(DELIMITERS),
  decimal: z.enum(DECIMAL_MARKS),
  headerLine: z.int().min(0),
  firstDataLine: z.int().min(1),
  timeColumn: z.int().min(0).max(MOST_COLUMNS),
  timeUnit: z.enum(TIME_UNITS),
});
export type TableLayout = z.infer<typeof tableLayout>;
export type Delimiter = TableLayout["delimiter"];
export type DecimalMark = TableLayout["decimal"];

/** The user's corrections. Whatever is left out is found from the file. */
export const tableOptions = tableLayout.partial();
export type TableOptions = z.infer<typeof tableOptions>;
