import { refuse } from "@/engineering/input-error";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import {
  isComment,
  isMissingValue,
  isRule,
  isValue,
  parseClock,
  parseNumber,
  splitCells,
  withoutCommentMark,
} from "./cells";
import { SEPARATOR_LINE, type Dialect } from "./dialect";
import { headingOf, shareOfUnits, unitIn, type Heading } from "./headings";
import { MOST_COLUMNS, type TableOptions } from "./options";

export type Header = {
  headerLine: number;
  /** The last line of names or units. */
  headerEnd: number;
  firstDataLine: number;
  /** A null heading marks a column that holds no measurement. */
  headings: (Heading | null)[];
  rows: string[][];
};

/** `shape` has a 1 for each number, a 2 for each clock time, and a 0 for any other cell before the last of those. */
type Row = { line: number; text: string; cells: string[]; comment: boolean; filled: number; shape: string };

const SETTING = /[,;:=\t]\s*\d+\s*\p{L}*\s*$/u;

function valuesIn({ shape }: Row): number {
  return shape.replaceAll("0", "").length;
}

function rowsOf(lines: string[], { delimiter, decimal }: Dialect): Row[] {
  const rows = lines.map((content, at): Row => {
    const comment = isComment(content);
    const text = comment ? withoutCommentMark(content) : content;
    const cells =
      SEPARATOR_LINE.test(text) || isRule(text) || text.startsWith("```") ? [] : splitCells(text, delimiter);
    const marks = cells.map((cell) => (Number.isNaN(parseNumber(cell, decimal)) ? (parseClock(cell) ? 2 : 0) : 1));
    const shape = marks.slice(0, marks.findLastIndex(Boolean) + 1).join("");
    return { line: at + 1, text, cells, comment, filled: cells.filter(Boolean).length, shape };
  });
  return rows.filter((row) => row.filled);
}

/** A row of the commonest shape; of the later one in a tie, since settings come before data. */
function usualRow(rows: Row[]): Row {
  const counts = new Map<string, number>();
  for (const { shape } of rows) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const weight = (row: Row): number => counts.get(row.shape)! + valuesIn(row) / (row.cells.length + 1);
  return rows.reduce((best, row) => (weight(row) >= weight(best) ? row : best));
}

/** pandas and many loggers name their columns 0, 1, 2 or 1, 2, 3. */
function countsColumns({ cells }: Row): boolean {
  const numbers = cells.filter((cell) => isValue(cell, "."));
  return /^[01]$/.test(numbers[0] ?? "") && numbers.every((cell, at) => cell === String(Number(numbers[0]) + at));
}

/** A first row such as `0,1` may be data or the columns' numbers. Whichever it is taken for, the user is told. */
function numbersAreNames(rows: Row[], { decimal }: Dialect, warnings: Text[]): boolean {
  const [first, ...next] = rows.slice(0, 20);
  if (!countsColumns(first) || next.length < 2 || first.shape.includes("0")) return false;
  const amongWhole = next.some(({ cells }) => cells.every((cell) => /^[+-]?\d*$/.test(cell)));
  if (first.filled < 3 && (amongWhole || first.cells[0] === "1")) return false;
  const [start, second, third] = rows.slice(0, 3).map(({ cells }) => parseNumber(cells[0], decimal));
  const startsRamp = Math.abs((third - start) / (second - start) - 2) < 0.1;
  const areNames = first.filled > 1 && !startsRamp && !amongWhole;
  warnings.push(fill(areNames ? text.numbersAsNames : text.numbersAsData, { line: first.line }));
  return areNames;
}

/** A damaged first row belongs to the data, where it is named as an error; it must not pass for a title. */
function firstDataRow(rows: Row[], usual: Row, dialect: Dialect, warnings: Text[]): number {
  const wanted = valuesIn(usual);
  const isWhole = (row: Row): boolean =>
    !row.comment && [...usual.shape].every((mark, at) => mark === "0" || row.shape[at] === mark);
  const isNames = (row: Row | undefined): boolean =>
    row !== undefined && !row.shape && row.filled >= wanted && !row.cells.some(isMissingValue);
  const spoilt = (cell: string): boolean => isMissingValue(cell) || /^[+-]?\d+[.,]\d[\d.,]*\S{0,3}$/.test(cell);
  const holdsData = (row: Row): boolean =>
    !row.comment && (row.shape !== "" || row.cells.every((cell) => !cell || spoilt(cell)));

  const first = rows.findIndex(isWhole);
  const above: Row | undefined = rows[first - 1];
  if (!isNames(above) && numbersAreNames(rows.slice(first), dialect, warnings)) return first + 1;
  // A row of settings under its own names, then an empty line, then the table.
  if (isNames(above) && isNames(rows[first + 1]) && rows[first + 1].line > rows[first].line + 1 && rows[first + 2])
    return first + 1 + firstDataRow(rows.slice(first + 1), usual, dialect, warnings);
  // Under a name, `about 2.5` is a bad cell of a single column and not a second name.
  if (wanted === 1 && isNames(rows[first - 2]) && !above.comment && /^[^:=]*\d[.,]\d+$/.test(above.text))
    return first - 1;

  let damaged = first;
  while (damaged > 0 && holdsData(rows[damaged - 1])) damaged--;
  if (damaged === first) return first;
  if (isNames(rows[damaged - 1]) && rows[damaged].cells.every((cell) => /^-?$/.test(cell))) {
    warnings.push(fill(text.dashesAsUnits, { line: rows[damaged].line }));
    return damaged + 1;
  }
  // Settings such as `Rate,1000` look the same, but start with a word and have no names above them.
  const isSetting = ({ cells: [label] }: Row): boolean => /^\p{L}\D*$/u.test(label) && !isMissingValue(label);
  const apart = above.line < rows[first].line - 1;
  if (isNames(rows[damaged - 1]) && !(isSetting(above) && (apart || wanted === 1))) return damaged;
  if (countsColumns(above) && above.cells.length >= wanted) return first;
  while (damaged < first && (isSetting(rows[damaged]) || rows[damaged].cells.length < usual.shape.length)) damaged++;
  return damaged;
}

/** Names in a space-separated header may hold spaces themselves: `time (s)  a1 (g)`. */
function spacedNames(line: string, width: number): string[] {
  const attempts = [
    splitCells(line, " "),
    line.trim().split(/\s+(?![([\s])(?![^([]{0,40}[)\]])/),
    line.trim().split(/\s{2,}|\t/),
    line.trim().split(/(?<=[)\]])\s+/),
    line.split(/[,;]/),
  ];
  return attempts.find((names) => names.length === width) ?? attempts[0];
}

function namesIn(row: Row, data: Row[], usual: Row, { delimiter }: Dialect): string[] {
  const width = usual.cells.length;
  const names = delimiter === " " ? spacedNames(row.text, width) : row.cells;
  // R's write.table gives its column of row numbers no name, not even an empty one.
  const numbered = data.slice(0, 20).every(({ cells }, at) => cells[0] === String(Number(data[0].cells[0]) + at));
  return numbered && usual.filled === width && names.length === width - 1 && data.length > 1 ? ["", ...names] : names;
}

export function findHeader(lines: string[], dialect: Dialect, options: TableOptions, warnings: Text[]): Header {
  const rows = rowsOf(lines, dialect);
  const after = Math.max(options.headerLine ?? 0, (options.firstDataLine ?? 1) - 1);
  const numeric = rows.filter((row) => !row.comment && row.shape && row.line > after);
  if (!numeric.length) refuse("file", rows.length ? text.noNumbers : text.empty);
  const usual = usualRow(numeric);
  if (usual.shape.length > MOST_COLUMNS) refuse("file", fill(text.tooManyColumns, { limit: MOST_COLUMNS }));

  const unitShare = (row: Row): number => shareOfUnits(namesIn(row, [], usual, dialect));
  const isUnits = (row: Row): boolean => !row.shape && unitShare(row) >= 0.5;
  const below = rows.filter((row) => row.line > after);
  const firstDataLine =
    options.firstDataLine ??
    (options.headerLine
      ? below[isUnits(below[0]) ? 1 : 0].line
      : (rows[firstDataRow(rows, usual, dialect, warnings)] ?? refuse("file", text.noNumbers)).line);
  const data = rows.filter((row) => row.line >= firstDataLine && !row.comment);
  const above = rows.filter((row) => row.line < firstDataLine);

  const namesOf = (row: Row): string[] => namesIn(row, data, usual, dialect);
  const fits = (row: Row | undefined): row is Row => {
    if (!row || (usual.filled === 1 && SETTING.test(row.text.slice(-80)))) return false;
    const names = namesOf(row);
    const named = names.filter(Boolean).length + (names[0] ? 0 : 1);
    if (row.comment || dialect.delimiter === " ") return named === usual.filled && !/[:=] /.test(row.text);
    return (
      names.length >= usual.shape.length &&
      named > valuesIn(usual) / 2 &&
      (!row.shape || countsColumns(row) || /^(t|time|tempo) ?[([]/i.test(names[0]))
    );
  };
  // A plain line is the header even when comments stand between it and the data, unless it is a title over them.
  const plain = above.filter((row) => !row.comment);
  const mayBeTitle = (dialect.delimiter === " " || usual.filled === 1) && fits(above.at(-1));
  const candidates = fits(plain.at(-1)) && !mayBeTitle ? plain : above;
  const [before, last] = [candidates.at(-2), candidates.at(-1)];
  const hasUnits = last && fits(before) && isUnits(last) && unitShare(last) >= unitShare(before);
  const guessed = hasUnits ? before : fits(last) ? last : undefined;
  const header = options.headerLine === undefined ? guessed : rows.find((row) => row.line === options.headerLine);
  const units = header && above.find((row) => row.line > header.line && isUnits(row));

  const halved = last && !last.shape && last.filled > 1 && 2 * last.filled >= usual.filled;
  if (halved && !header && options.headerLine === undefined && dialect.delimiter === ",") {
    const place = { line: last.line, names: last.filled, columns: usual.filled };
    if (last.filled < usual.filled && !data.some((row) => row.text.includes(".")))
      refuse("file", fill(text.commaTwice, place));
  }
  const unitCells = units ? namesOf(units) : [];
  const headings = (header ? namesOf(header) : []).map(headingOf);
  return {
    headerLine: header?.line ?? 0,
    headerEnd: (units ?? header)?.line ?? 0,
    firstDataLine,
    headings: headings.map(({ name, unit }, at) => ({ name, unit: unit ?? unitIn(unitCells[at]) })),
    rows: data.map((row) => row.cells),
  };
}
