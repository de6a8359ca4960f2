import { LOCALES, type Locale } from "@/messages/text";
import { splitQuantity } from "../units/quantity";
import { renderText } from "../units/render-text";
import { columnsOf, rowField, type ListField, type PlainField } from "./columns";
import { toDraft, typedNumber, type Draft } from "./draft";

export function withCell(row: Draft, [key, ...rest]: string[], value: Draft): Draft {
  if (key === undefined) return value;
  if (Array.isArray(row)) return row.with(Number(key), withCell(row[Number(key)], rest, value));
  const members = row as Record<string, Draft>;
  return { ...members, [key]: withCell(members[key], rest, value) };
}

/** `1,250` could be either number, but a `0,5` pasted with it tells which language the spreadsheet is in. */
function languageOf(cells: string[]): Locale | undefined {
  const telling = cells.find(
    (cell) =>
      /^[-+−]?\d*[.,]\d+$/.test(cell) && splitQuantity(cell, "en")?.number === splitQuantity(cell, "pt-BR")?.number,
  );
  return telling === undefined ? undefined : telling.includes(",") ? "pt-BR" : "en";
}

function cellDraft(field: PlainField, cell: string, written: Locale, locale: Locale): Draft {
  if (field.kind === "flag")
    return /^(true|yes|sim|1)$/i.test(cell) || (/^(false|no|não|0)$/i.test(cell) ? false : null);
  if (field.kind === "choice") {
    const named = field.options.find(({ value, label }) =>
      [String(value), ...LOCALES.map((own) => renderText(label, own))].some(
        (name) => name.toLowerCase() === cell.toLowerCase(),
      ),
    );
    return String(named?.value ?? "");
  }
  const parts = field.kind === "quantity" && splitQuantity(cell, written);
  return parts ? `${typedNumber(parts.number, locale)} ${parts.unit}`.trim() : cell;
}

/**
 * The rows after a spreadsheet's cells are pasted at one of them; undefined for a single cell. A heading is skipped.
 * A list of one column ends where the pasted one does, so that no old value stays behind it.
 */
export function pasteCells(
  field: ListField,
  rows: Draft[],
  [firstRow, firstColumn]: [row: number, column: number],
  pasted: string,
  locale: Locale,
): Draft[] | undefined {
  const allColumns = columnsOf(rowField(field));
  const columns = allColumns.slice(firstColumn);
  let lines = pasted
    .replace(/[\r\n]+$/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t").map((cell) => cell.trim()));
  if (lines.flat().length < 2) return undefined;
  if (allColumns.length === 1 && lines.length === 1) lines = lines[0].map((cell) => [cell]);
  const numeric = (line: string[]): string[] =>
    line.filter((cell, at) => cell && columns[at]?.field.kind === "quantity");
  const heading = numeric(lines[0]);
  if (lines.length > 1 && heading.length && heading.every((cell) => !splitQuantity(cell))) lines.shift();

  const written = languageOf(lines.flatMap(numeric)) ?? locale;
  const blank = toDraft(rowField(field), undefined, locale);
  const filled = lines.map((line, at) =>
    line
      .slice(0, columns.length)
      .reduce<Draft>(
        (row, cell, column) =>
          withCell(row, columns[column].path, cellDraft(columns[column].field, cell, written, locale)),
        rows[firstRow + at] ?? blank,
      ),
  );
  const after = allColumns.length === 1 && firstRow === 0 ? [] : rows.slice(firstRow + filled.length);
  return [...rows.slice(0, firstRow), ...filled, ...after];
}
