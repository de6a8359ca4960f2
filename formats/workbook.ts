// An xlsx sheet is read by the rules of a text table, so rows and columns keep the numbers that the user sees.
import { isInputError, refuse } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import { fill, type Text } from "@/messages/text";
import { damaged } from "./binary/cursor";
import type { Entry } from "./binary/zip";
import type { Contents } from "./contents";
import { excerpt, isValue, parseNumber } from "./table/cells";
import type { TableOptions } from "./table/options";
import { readTable } from "./table/read-table";
import { isXmlPart, openWorkbook, positivePart } from "./xlsx/sheets";

/** Rows and cells may be holes. */
type Table = { sheet: string; rows: (number | string)[][]; width: number };

const MOST_CELLS = 5_000_000;
const MOST_XML_BYTES = 2 ** 28;
const ROWS_A_CHUNK = 4096;
const DAY = 86_400_000;

function isDateOrTime(code: string): boolean {
  const { bare } = positivePart(code);
  return /[dyhs]/i.test(bare) && !/[0#?]|General/i.test(bare.replace(/[.,]0+/, ""));
}

function instantText(days: number): string {
  return new Date(Date.UTC(1899, 11, 30) + Math.round(days * DAY)).toJSON() ?? "#VALUE!";
}

function cellText(cell: string): string {
  // A number kept as text may have a decimal comma.
  if (isValue(cell, ",") && !isValue(cell, ".")) return String(parseNumber(cell, ","));
  return /["\t\r\n]/.test(cell) ? `"${cell.replace(/\s+/g, " ").replaceAll('"', '""')}"` : cell;
}

/** A sheet counts as the whole rectangle up to its farthest cell. */
function tablesOf(entries: Entry[]): Table[] {
  const parts = entries.filter(({ name }) => isXmlPart(name));
  const tooLarge = fill(text.workbookTooLarge, { limit: MOST_CELLS / 1e6 });
  if (parts.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_XML_BYTES) refuse("file", tooLarge);
  try {
    const { sheets, epochShift } =
      openWorkbook(
        parts.map(({ name, bytes }) => [name, bytes]),
        isDateOrTime,
      ) ?? damaged("xlsx", text.badStructure);
    let cells = 0;
    return sheets.map(({ name, read }) => {
      const table: Table = { sheet: name, rows: [], width: 0 };
      read({
        cell({ line, column }, value, isInstant) {
          const own =
            typeof value === "string" ? cellText(value.trim()) : isInstant ? instantText(value + epochShift) : value;
          if (own === "") return;
          table.width = Math.max(table.width, column);
          if (cells + Math.max(table.rows.length, line) * table.width > MOST_CELLS) refuse("file", tooLarge);
          (table.rows[line - 1] ??= [])[column - 1] = own;
        },
      });
      cells += table.rows.length * table.width;
      return table;
    });
  } catch (error) {
    if (isInputError(error)) throw error;
    damaged("xlsx", text.badStructure);
  }
}

function* textOf({ rows, width }: Table): Generator<Buffer> {
  for (let at = 0; at < rows.length; at += ROWS_A_CHUNK) {
    const lines = Array.from(
      rows.slice(at, at + ROWS_A_CHUNK),
      (row = []) => row.join("\t") + "\t".repeat(width - (row.length || 1)),
    );
    yield Buffer.from(`${lines.join("\n")}\n`);
  }
}

/** The longest sheet must be readable. The others add their channels under their names, or a warning. */
export async function readXlsx(entries: Entry[], options: TableOptions): Promise<Contents> {
  const tables = tablesOf(entries)
    .filter(({ width }) => width)
    .sort((one, other) => other.rows.length - one.rows.length);
  const found: Contents = { channels: [], warnings: [] };
  for (const [at, table] of tables.entries()) {
    const { sheet } = table;
    const placed = (problem: Text): Text => fill(text.inSheet, { sheet: excerpt(sheet), problem });
    try {
      const layout = { ...options, encoding: "utf-8", delimiter: "\t", decimal: "." } as const;
      const { channels, warnings } = await readTable(textOf(table), layout);
      found.channels.push(...channels.map((own) => (at ? { ...own, name: `${sheet}/${own.name}` } : own)));
      found.warnings.push(...warnings.map(placed));
    } catch (error) {
      if (!isInputError(error)) throw error;
      const [{ field, text: problem }] = error.problems;
      if (!at) refuse(field, placed(problem));
      found.warnings.push(fill(text.sheetLeftOut, { problem: placed(problem) }));
    }
  }
  return found;
}
