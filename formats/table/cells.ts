import Papa from "papaparse";
import { LONGEST_NUMBER, type DecimalMark, type Delimiter } from "./options";

/** What spreadsheets and loggers write for a value that is not there. It is a bad cell, not a title or a comment. */
const MISSING =
  /^([+-]?(nan|inf(inity)?|∞)|n\/?[ad]|null|none|err(or?)?(:\d+)?|ovf|over(flow|load)|-+|\?+|#{3,}|#(n\/[ad]|[\p{L}/0]+[!?]))$/iu;
const COMMENT = /^\s*"?(#|%|\/\/|```)/;

export function isMissingValue(cell: string): boolean {
  return MISSING.test(cell);
}

export function isComment(line: string): boolean {
  return COMMENT.test(line) && !/^\s*"?(#(n\/[ad]|[\p{L}/0]+[!?])|#{3,}\s*[;,\t])/iu.test(line);
}

/** A line drawn with dashes or the like. */
export function isRule(line: string): boolean {
  return /^[-=_*+:|;,\s]+$/.test(line) && /[-=_*]{3}/.test(line);
}

/** A file's text made fit to show and to store: PostgreSQL takes neither a NUL nor half of a surrogate pair. */
export function excerpt(words: string, length = 40): string {
  return words.slice(0, length).replace(/[^\P{Cc}\t]|\p{Surrogate}/gu, "�");
}

/** Full-width digits and brackets as their ASCII twins. NFKC would also turn 2² into 22. */
export function narrowed(words: string): string {
  return words.replace(/[！-～]/g, (wide) => wide.normalize("NFKC"));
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
  // A spreadsheet that opened a file with the wrong delimiter saves each whole line as one quoted cell.
  const isWholeLine = cells.length === 1 && !isValue(cells[0], ".") && !isValue(cells[0], ",");
  return (isWholeLine ? cells[0].split(delimiter) : cells).map((cell) => cell.trim());
}

const PLAIN = { ".": /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/, ",": /^[+-]?(\d+(,\d*)?|,\d+)([eE][+-]?\d+)?$/ };
const GROUPED = { ".": /^[+-]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/, ",": /^[+-]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/ };

/** NaN for anything but a number written with this decimal mark. An empty cell is never zero. */
export function parseNumber(cell: string, decimal: DecimalMark): number {
  if (cell.length > LONGEST_NUMBER) return NaN;
  if (PLAIN[decimal].test(cell)) return Number(decimal === "," ? cell.replace(",", ".") : cell);
  if (GROUPED[decimal].test(cell))
    return Number(cell.replace(decimal === "," ? /[.\s'’]/g : /[,\s'’]/g, "").replace(",", "."));
  // A typographic or trailing minus, Fortran's exponent, accountants' brackets, and a number kept as text.
  const tidied = narrowed(cell)
    .replace(/[−–]/g, "-")
    .replace(/(\d)[dD]([+-]\d)/, "$1e$2")
    .replace(/^\((\d.*)\)$|^(\d.*)-$/, "-$1$2")
    .replace(/^'|^="(.*)"$/, "$1");
  return tidied === cell ? NaN : parseNumber(tidied, decimal);
}

/** `1.234` and `1,234` are numbers under either decimal mark, a thousand times apart. */
export function readsBothWays(cell: string): boolean {
  return /^[-+−(]?[1-9]\d{0,2}[.,]\d{3}[-)]?$/.test(cell);
}

const DAY = /(?:(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4}),?[T ]+|(\d+) days? )?/;
const TIME_OF_DAY = /(?:(\d\d?):)?(\d\d?):(\d\d(?:[.,]\d+)?) ?([AP]M)? ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?)?/;
const CLOCK = new RegExp(`^${DAY.source}${TIME_OF_DAY.source}$`, "i");

/** A time of day, with or without a date, as whole days and seconds: one number would round microseconds away. */
export function parseClock(cell: string): { day: number; seconds: number } | undefined {
  const [, first, second, third, days = 0, ...time] = CLOCK.exec(cell) ?? [];
  if (!time[2]) return undefined;
  // 12:30 is hours and minutes; a spreadsheet's 12:30.5 is minutes and seconds.
  const [hours = 0, minutes, seconds] = time[0] || time[2].length > 2 ? time : [time[1], time[2], "0"];
  const hour = time[3] ? (+hours % 12) + (/p/i.test(time[3]) ? 12 : 0) : +hours;
  const monthFirst = time[3] || +second > 12;
  const [year, month, date] =
    first?.length === 4 ? [first, second, third] : monthFirst ? [third, first, second] : [third, second, first];
  const day = first ? Date.UTC(+year, +month - 1, +date) / 86_400_000 : +days;
  return { day, seconds: 3600 * hour + 60 * +minutes + Number(seconds.replace(",", ".")) };
}

export function isValue(cell: string, decimal: DecimalMark): boolean {
  return !Number.isNaN(parseNumber(cell, decimal)) || parseClock(cell) !== undefined;
}

/** Whether a quoted cell goes on in the next line (Alt+Enter in a spreadsheet). */
export function endsInsideQuotes(line: string): boolean {
  return /(^|[;,\t])"([^"]|"")*$/.test(line) && line.split('"').length % 2 === 0;
}
