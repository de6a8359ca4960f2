import { refuse } from "@/engineering/input-error";
import { parseUnit } from "@/engineering/units/unit";
import { tableText as text } from "@/messages/tables";
import { fill } from "@/messages/text";
import { isComment, isMissingValue, isValue, splitCells, withoutCommentMark } from "./cells";
import { SEPARATOR_LINE, type Dialect } from "./dialect";
import { MOST_COLUMNS, type TableOptions } from "./options";

export type Heading = { name: string; unit: string | null };
export type Header = { headerLine: number; firstDataLine: number; headings: Heading[]; rows: string[][] };

type Row = { line: number; cells: string[]; comment: boolean; filled: number; values: number };

const BRACKETED = /^(.*?)\s*(?:\((.*)\)|\[(.*)\])$/;

function isUnit(word: string): boolean {
  return !/^\d*$/.test(word) && parseUnit(word) !== undefined;
}

/** `a1 (m/s²)`, `a1 [g]`, `t/s`, `time_ms` or `tempo em s`. */
function headingOf(cell: string): Heading {
  const plain = cell.normalize("NFC").replace(/\s+/g, " ").trim();
  const [, name, round, square] = BRACKETED.exec(plain) ?? [];
  if (name) return { name, unit: (round ?? square).trim() || null };
  const [, before, after] =
    /^(t|time|tempo|timestamp)(?: ?[/_,] ?| (?:in |em )?)(\S+)$/i.exec(plain) ?? /^(.+?) \/ (\S+)$/.exec(plain) ?? [];
  return before && isUnit(after) ? { name: before, unit: after } : { name: plain, unit: null };
}

function unitIn(cell: string): string {
  return cell.replace(/^[([](.*)[)\]]$/, "$1").trim();
}

function isUnitRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell && cell !== "-");
  const units = filled.filter((cell) => isUnit(unitIn(cell)) || unitIn(cell) !== cell);
  return filled.length > 0 && units.length >= filled.length / 2;
}

/** Names in a space-separated header may hold spaces themselves: `time (s)  a1 (g)`. */
function spacedNames(line: string, width: number): string[] {
  const attempts = [
    splitCells(line, " "),
    line.trim().split(/\s+(?![([\s])(?![^([]*[)\]])/),
    line.trim().split(/\s{2,}|\t/),
    line.trim().split(/(?<=[)\]])\s+/),
    line.trim().split(/\s*[,;]\s*/),
  ];
  return attempts.find((names) => names.length === width) ?? attempts[0];
}

/** pandas and many loggers name their columns 0, 1, 2 or 1, 2, 3. */
function countsColumns({ cells }: Row): boolean {
  const numbers = cells.filter((cell) => isValue(cell, ".") || isValue(cell, ","));
  return /^[01]$/.test(numbers[0] ?? "") && numbers.every((cell, at) => cell === String(Number(numbers[0]) + at));
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, next) =>
    next[1] > best[1] || (next[1] === best[1] && next[0] > best[0]) ? next : best,
  )[0];
}

/** A damaged first row belongs to the data, where it is named as an error; it must not pass for a title. */
function firstDataRow(rows: Row[], usual: Row): number {
  const isNames = (row: Row | undefined): boolean =>
    row !== undefined && row.values === 0 && row.filled >= usual.values;
  const holdsData = (row: Row): boolean =>
    !row.comment &&
    (row.values > 0 || row.cells.every((cell) => !cell || isMissingValue(cell))) &&
    !/^-{3,}$/.test(row.cells[0]);
  let first = rows.findIndex((row) => !row.comment && row.values >= usual.values);
  const whole = (row: Row): boolean => row.cells.every((cell) => /^[+-]?\d*$/.test(cell));
  if (countsColumns(rows[first]) && !isNames(rows[first - 1]) && !rows.slice(first + 1, first + 20).some(whole))
    first++;

  let damaged = first;
  while (damaged > 0 && holdsData(rows[damaged - 1])) damaged--;
  if (damaged === first) return first;
  const above = rows[first - 1];
  // Settings such as `Rate,1000` look the same, but start with a word and have no names above them.
  if (isNames(rows[damaged - 1])) return damaged;
  if (countsColumns(above) && above.cells.length >= usual.values) return first;
  return above.cells.length >= usual.cells.length && above.values >= usual.values / 2 ? first - 1 : first;
}

export function findHeader(lines: string[], { delimiter, decimal }: Dialect, options: TableOptions): Header {
  const rowOf = (line: string, at: number): Row => {
    const comment = isComment(line);
    const cells = SEPARATOR_LINE.test(line) ? [] : splitCells(comment ? withoutCommentMark(line) : line, delimiter);
    const values = cells.filter((cell) => isValue(cell, decimal)).length;
    return { line: at + 1, cells, comment, filled: cells.filter(Boolean).length, values };
  };
  const rows = lines.map(rowOf).filter((row) => row.filled);
  const numeric = rows.filter((row) => !row.comment && row.values && row.line >= (options.firstDataLine ?? 1));
  if (!numeric.length) refuse("file", rows.length ? text.noNumbers : text.empty);
  const values = commonest(numeric.map((row) => row.values));
  const usual = numeric.findLast((row) => row.values === values)!;
  if (usual.cells.length > MOST_COLUMNS) refuse("file", fill(text.tooManyColumns, { limit: MOST_COLUMNS }));

  const below = rows.filter((row) => row.line > (options.headerLine ?? 0));
  const found = options.headerLine ? below[below[0] && isUnitRow(below[0]) ? 1 : 0] : rows[firstDataRow(rows, usual)];
  const firstDataLine = options.firstDataLine ?? found?.line ?? refuse("headerLine", text.noNumbers);

  const namesOf = (row: Row): string[] =>
    delimiter === " " ? spacedNames(withoutCommentMark(lines[row.line - 1]), usual.cells.length) : row.cells;
  const fits = (row: Row): boolean => {
    const names = namesOf(row).filter(Boolean).length;
    return (
      names >= usual.values - 1 &&
      (row.comment || delimiter === " " ? names === usual.filled : namesOf(row).length >= usual.values)
    );
  };
  const above = rows.filter((row) => row.line < firstDataLine && !row.cells.every((cell) => /^[-=_*]*$/.test(cell)));
  // A plain line is the header even when comments stand between it and the data.
  const plain = above.filter((row) => !row.comment);
  const [before, last] = [
    undefined,
    undefined,
    ...(plain.length && fits(plain[plain.length - 1]) ? plain : above),
  ].slice(-2);
  const hasUnits = before && last && fits(before) && isUnitRow(last) && !isUnitRow(before);
  const guessed = hasUnits ? before : last && fits(last) ? last : undefined;
  const header = options.headerLine === undefined ? guessed : rows.find((row) => row.line === options.headerLine);
  const units = header && above.find((row) => row.line > header.line && isUnitRow(row));

  const headings = (header ? namesOf(header) : []).map((cell, at) => {
    const { name, unit } = headingOf(cell);
    return { name, unit: unit ?? (unitIn(units?.cells[at] ?? "").replace(/^-$/, "") || null) };
  });
  const data = rows.filter((row) => row.line >= firstDataLine && !row.comment);
  return { headerLine: header?.line ?? 0, firstDataLine, headings, rows: data.map((row) => row.cells) };
}
