import Papa from "papaparse";
import type { DecimalMark, Delimiter } from "./options";

/** What spreadsheets and loggers write for a value that is not there. It is a bad cell, not a title or a comment. */
const MISSING = /^([+-]?(nan|inf(inity)?|∞)|n\/?[ad]|null|none|-+|#{3,}|#(n\/[ad]|[\p{L}/0]+[!?]))$/iu;
const COMMENT = /^\s*"?(#|%|\/\/)/;

export function isMissingValue(cell: string): boolean {
  return MISSING.test(cell);
}

export function isComment(line: string): boolean {
  return COMMENT.test(line) && !/^\s*"?(#(n\/[ad]|[\p{L}/0]+[!?])|#{3,}\s*[;,\t])/iu.test(line);
}

export function withoutCommentMark(line: string): string {
  return line.replace(/^(\s*"?)(#+|%+|\/\/) */, "$1");
}

export function splitCells(line: string, delimiter: Delimiter): string[] {
  if (delimiter === "none")
    return [
      line
        .trim()
        .replace(/^"(.*)"$/, "$1")
        .trim(),
    ];
  if (delimiter === " ") return (line.match(/"[^"]*"|[^ \t]+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, "$1"));
  if (!line.includes('"')) return line.split(delimiter).map((cell) => cell.trim());
  const [cells = []] = Papa.parse<string[]>(line.replaceAll(`${delimiter} "`, `${delimiter}"`), {
    delimiter,
    newline: "\n",
  }).data;
  return cells.map((cell) => cell.trim());
}

const PLAIN = { ".": /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/, ",": /^[+-]?(\d+,?\d*|,\d+)([eE][+-]?\d+)?$/ };
const GROUPED = { ".": /^[+-]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/, ",": /^[+-]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/ };
const LONGEST_NUMBER = 64;

/** NaN for anything but a number written with this decimal mark. An empty cell is never zero. */
export function parseNumber(cell: string, decimal: DecimalMark): number {
  if (cell.length > LONGEST_NUMBER) return NaN;
  if (PLAIN[decimal].test(cell)) return Number(decimal === "," ? cell.replace(",", ".") : cell);
  if (GROUPED[decimal].test(cell))
    return Number(cell.replace(decimal === "," ? /[.\s'’]/g : /[,\s'’]/g, "").replace(",", "."));
  // A typographic minus, Fortran's exponent, accountants' brackets, and a number that a spreadsheet kept as text.
  const tidied = cell
    .replace(/[−–]/g, "-")
    .replace(/(\d)[dD]([+-]\d)/, "$1e$2")
    .replace(/^\((\d.*)\)$/, "-$1")
    .replace(/^'|^="(.*)"$/, "$1");
  return tidied === cell ? NaN : parseNumber(tidied, decimal);
}

const CLOCK = /^(?:(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})[T ]+)?(\d\d?):(\d\d):(\d\d(?:[.,]\d+)?) ?(Z|[+-]\d\d:?\d\d)?$/;

/** A time of day, with or without a date, as whole days and seconds: one number would round microseconds away. */
export function parseClock(cell: string): { day: number; seconds: number } | undefined {
  const [, first, month, last, hours, minutes, seconds] = CLOCK.exec(cell) ?? [];
  if (!seconds) return undefined;
  const [year, date] = first?.length === 4 ? [first, last] : [last, first];
  const day = first ? Date.UTC(+year, +month - 1, +date) / 86_400_000 : 0;
  return { day, seconds: 3600 * +hours + 60 * +minutes + Number(seconds.replace(",", ".")) };
}

export function isValue(cell: string, decimal: DecimalMark): boolean {
  return !Number.isNaN(parseNumber(cell, decimal)) || parseClock(cell) !== undefined;
}
