// An xlsx sheet is read by the rules of a text table, so rows and columns keep the numbers that the user sees.
import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { isInputError, refuse } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import { fill, type Text } from "@/messages/text";
import { damaged } from "./binary/cursor";
import type { Entry } from "./binary/zip";
import type { Contents } from "./contents";
import { excerpt, isValue, parseNumber } from "./table/cells";
import type { TableOptions } from "./table/options";
import { readTable } from "./table/read-table";

const MOST_CELLS = 5_000_000;
const MOST_XML_BYTES = 2 ** 28;
const ROWS_A_CHUNK = 4096;

/** The library fills the whole rectangle up to a sheet's farthest cell. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [1, 1];
  for (const [, letters, row] of xml.matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

/** Only parts that were measured reach the library. Error cells become text, or it would pass them as empty. */
function checkedCopy(entries: Entry[]): ArrayBuffer {
  const parts = entries.filter(({ name }) => /\.(xml|rels)$/.test(name));
  const tooLarge = fill(text.workbookTooLarge, { limit: MOST_CELLS / 1e6 });
  if (parts.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_XML_BYTES) refuse("file", tooLarge);
  let cells = 0;
  const files = parts.map(({ name, bytes }) => {
    if (!bytes.includes("sheetData")) return [name, bytes];
    const xml = bytes.toString("latin1");
    if ((cells += cellsSpanned(xml)) > MOST_CELLS) refuse("file", tooLarge);
    return [
      name,
      Buffer.from(xml.replaceAll(' t="e"', ' t="str"').replace(/<(\w+:)?dimension [^>]*\/>/, ""), "latin1"),
    ];
  });
  return zipSync(Object.fromEntries(files), { level: 0 }).buffer as ArrayBuffer;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON() ?? "#VALUE!";
  if (typeof cell !== "string") return String(cell ?? "");
  // A number kept as text may have a decimal comma.
  if (isValue(cell, ",") && !isValue(cell, ".")) return String(parseNumber(cell, ","));
  return /["\t\r\n]/.test(cell) ? `"${cell.replace(/\s+/g, " ").replaceAll('"', '""')}"` : cell;
}

function* textOf(rows: unknown[][]): Generator<Buffer> {
  for (let at = 0; at < rows.length; at += ROWS_A_CHUNK) {
    const lines = rows.slice(at, at + ROWS_A_CHUNK).map((row) => `${row.map(cellText).join("\t")}\n`);
    yield Buffer.from(lines.join(""));
  }
}

/** The longest sheet must be readable. The others add their channels under their names, or a warning. */
export async function readXlsx(entries: Entry[], options: TableOptions): Promise<Contents> {
  const workbook = await readWorkbook(checkedCopy(entries)).catch(() => damaged("xlsx", text.badStructure));
  const sheets = workbook.filter(({ data }) => data.length).sort((one, other) => other.data.length - one.data.length);
  const found: Contents = { channels: [], warnings: [] };
  for (const [at, { sheet, data }] of sheets.entries()) {
    const placed = (problem: Text): Text => fill(text.inSheet, { sheet: excerpt(sheet), problem });
    try {
      const layout = { ...options, encoding: "utf-8", delimiter: "\t", decimal: "." } as const;
      const { channels, warnings } = await readTable(textOf(data), layout);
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
