import { refuse } from "@/engineering/input-error";
import type { Channel } from "@/engineering/signal/channel";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import {
  endsInsideQuotes,
  excerpt,
  isComment,
  isMissingValue,
  isRule,
  isValue,
  parseClock,
  parseNumber,
  readsBothWays,
  splitCells,
} from "./cells";
import type { Column } from "./columns";
import type { Dialect } from "./dialect";
import type { Header } from "./header";
import type { LineSink } from "./lines";
import type { DecimalMark } from "./options";
import { CHECKED, EMPTY, KEPT, SKIPPED, storePlainRows } from "./plain-rows";
import { RowStore } from "./row-store";
import { sampleRateOf } from "./sample-rate";

export type Table = Dialect & {
  header: Header;
  columns: Column[];
  /** The lines of names and units as written, to know them when they come again. */
  headerTexts: string[];
  decimalGiven: boolean;
};

const TOTAL = /^(totais|total|soma|sum|m[ée]dia|mean|average|m[áa]x(im\p{L}+)?|m[íi]n(im\p{L}+)?|rms|std):?$/iu;
const CLOSING_WORD = /^\W*(total|desvio|count|samples|amostras|end|eof|fim)\b/i;
const PLAIN_CELLS: Partial<Record<Column["role"], number>> = { empty: EMPTY, counter: CHECKED, words: SKIPPED };
const DAY = 86_400;
const LONGEST_REMARK = 10_000;

/** Takes the lines of a table one by one. Every cell of a channel is a number, or the reading stops there. */
export class RowReader implements LineSink {
  private readonly store: RowStore;
  /** The places of the columns that must hold values. */
  private readonly read: number[];
  private readonly hasWords: boolean;
  private readonly plainCells: Uint8Array | undefined;
  /** Undefined while the table has held only whole numbers. */
  private decimal: DecimalMark | undefined;
  private line = 0;
  private lastRowLine: number;
  /** [row, line] wherever skipped lines shift the numbering. */
  private readonly shifts: [number, number][] = [];
  private clock: { day: number; last: number } | undefined;
  /** The start of a quoted remark that goes on in the next line. */
  private unfinished = "";
  /** A line without data. At the end of the file it is a footer; before more data it is an error. */
  private footer: { line: number; problem: Text } | undefined;
  private emptyRow: number | undefined;
  private readonly warned = new Set<Text>();

  constructor(
    private readonly table: Table,
    private readonly warnings: Text[],
  ) {
    const { columns, header } = table;
    const roles = columns.map(({ role }) => role);
    this.read = roles.flatMap((role, at) => (role === "words" || role === "empty" ? [] : [at]));
    this.store = new RowStore(this.read.filter((at) => roles[at] !== "counter").length);
    const marked = header.rows.some((cells) => this.read.some((at) => /\d[.,]|[.,]\d/.test(cells[at] ?? "")));
    this.decimal = marked || table.decimalGiven ? table.decimal : undefined;
    this.lastRowLine = header.firstDataLine - 1;
    if (this.read.length === 1 && header.headerEnd && header.headerEnd < this.lastRowLine)
      this.lastRowLine = header.headerEnd;
    this.hasWords = roles.includes("words");
    // A label in the first column may say that its row is a total.
    if (roles[0] !== "words" && !roles.includes("clock")) {
      const used = roles.slice(0, roles.findLastIndex((role) => role !== "empty") + 1);
      this.plainCells = Uint8Array.from(used, (role) => PLAIN_CELLS[role] ?? KEPT);
    }
  }

  addPlain(bytes: Buffer, start: number): number {
    const { plainCells: cells, store, decimal } = this;
    if (!cells || !store.rows || this.line !== this.lastRowLine) return start;
    const before = store.rows;
    const end = storePlainRows(bytes, start, { cells, delimiter: this.table.delimiter, decimal }, store);
    this.lastRowLine = this.line += store.rows - before;
    return end;
  }

  add(ownContent: string, ended: boolean): void {
    const line = ++this.line;
    if (line < this.table.header.firstDataLine) {
      if (line > this.lastRowLine && /^[\s"]*$/.test(ownContent)) this.emptyRow ??= line;
      return;
    }
    const content = this.unfinished + ownContent;
    const goesOn = this.hasWords && content.includes('"') && endsInsideQuotes(content);
    if (goesOn && content.length > LONGEST_REMARK) refuse("file", fill(text.openQuote, { line: this.lastRowLine + 1 }));
    this.unfinished = goesOn ? `${content} ` : "";
    if (goesOn) return;

    const cells = splitCells(content, this.table.delimiter);
    if (!ended && this.isCutShort(cells)) return this.warnOnce(text.lastLineCut, { line });
    this.store.makeRoom();
    const problem = this.write(cells, line);
    if (problem) return this.passOver(content, cells, problem);
    if (this.footer) refuse("file", this.footer.problem);
    if (this.emptyRow) this.warnOnce(text.blankLine, { line: this.emptyRow });
    if (!this.store.rows || line !== this.lastRowLine + 1) this.shifts.push([this.store.rows, line]);
    this.lastRowLine = line;
    this.store.used += this.store.width;
  }

  /** Each channel takes its rate from the nearest time column to its left, or else from the first. */
  finish(statedRate: number | null): Channel[] {
    if (this.unfinished) refuse("file", fill(text.openQuote, { line: this.lastRowLine + 1 }));
    if (!this.store.rows) refuse("file", this.footer?.problem ?? text.noNumbers);
    if (this.footer) this.warnings.push(fill(text.footer, { line: this.footer.line }));
    const values = this.store.takeColumns();
    const kept = this.read.map((at) => this.table.columns[at]).filter(({ role }) => role !== "counter");
    const rates = kept.map(({ role, secondsPerUnit = 1 }, at) =>
      role === "channel"
        ? undefined
        : sampleRateOf(values[at], secondsPerUnit, (row) => this.lineOf(row), this.warnings),
    );
    let sampleRate = rates.find((rate) => rate !== undefined) ?? statedRate;
    return kept.flatMap(({ name, unit, role }, at) => {
      sampleRate = rates[at] ?? sampleRate;
      return role === "channel" ? [{ name, unit, sampleRate, samples: values[at] }] : [];
    });
  }

  private write(cells: string[], line: number): Text | undefined {
    const { columns } = this.table;
    let to = this.store.used;
    for (const at of this.read) {
      const { role, name } = columns[at];
      const cell = cells[at] ?? "";
      const value = role === "clock" ? this.secondsOf(cell) : this.numberOf(cell, line);
      if (!Number.isFinite(value))
        return fill(cell ? text.badCell : text.emptyCell, { line, column: at + 1, name, cell: excerpt(cell) });
      if (role !== "counter") this.store.block[to++] = value;
    }
    if (cells.length === this.read.length) return undefined;
    // A total under a column of labels is all numbers where the channels are.
    const isTotal = this.read[0] > 0 && TOTAL.test(cells[0]) && !TOTAL.test(this.table.header.rows[0]?.[0] ?? "");
    const stray = isTotal ? 0 : cells.findIndex((cell, at) => cell && (columns[at]?.role ?? "empty") === "empty");
    return stray < 0 ? undefined : fill(text.strayCell, { line, column: stray + 1, cell: excerpt(cells[stray]) });
  }

  private numberOf(cell: string, line: number): number {
    if (!this.decimal && /[.,]/.test(cell)) {
      const mark = cell.lastIndexOf(",") > cell.lastIndexOf(".") ? "," : ".";
      if (!isValue(cell, mark)) return NaN;
      this.decimal = mark;
      if (readsBothWays(cell)) this.warnOnce(text.decimalAssumed, { cell });
    }
    const decimal = this.decimal ?? ".";
    if (!this.table.decimalGiven && !cell.includes(decimal) && readsBothWays(cell))
      this.warnOnce(text.groupingAssumed, { line, cell });
    return parseNumber(cell, decimal);
  }

  /** A last line without a line end was cut if cells are missing, or its last one lacks digits that all others have. */
  private isCutShort(cells: string[]): boolean {
    const last = this.read[this.read.length - 1];
    const cell = cells[Math.min(last, cells.length - 1)] ?? "";
    if (!this.store.rows || cells.length > last + 1 || !/^"?[-+]?[\d.,:]*([eE][-+]?\d*)?$/.test(cell)) return false;
    if (!cells.some(Boolean) || !/^["\d.,+-]/.test(cells[this.read[0]] ?? "0")) return false;
    if (cells.length <= last || /^"|^$|[-+eE]$/.test(cell)) return true;
    const tailOf = (own = ""): number => own.replace(/^[-+]?\d*/, "").length;
    const earlier = this.table.header.rows.slice(0, -1).map((row) => row[last]);
    // Only a fixed format writes a zero at the end of a fraction.
    const isFixed = earlier.some((own) => /[.,]\d*0$|[eE][-+]0\d$/.test(own));
    return isFixed && earlier.every((own) => tailOf(own) === tailOf(earlier[0]) && tailOf(own) > tailOf(cell));
  }

  private passOver(content: string, cells: string[], problem: Text): void {
    const { line, read } = this;
    const filled = cells.filter(Boolean);
    if (!filled.length) {
      // pandas writes a missing value of a single column as "".
      if (content.trim() === '""' && read.length === 1) refuse("file", problem);
      const isTimed = this.table.columns.some(({ role }) => role === "time" || role === "clock");
      if (!isTimed && (read.length === 1 || cells.length > 1)) this.emptyRow ??= line;
      return;
    }
    if (isComment(content) && !isMissingValue(filled[0])) return;
    if (this.table.headerTexts.includes(content.trim())) return this.warnOnce(text.repeatedHeader, { line });
    const isData = (cell: string): boolean => isValue(cell, ".") || isValue(cell, ",") || isMissingValue(cell);
    // In a table of one column, a single word is as likely a bad cell as a footer.
    const isSentence =
      read.length > 1 ? filled.length < read.length : /\p{L}\S* +\p{L}|\p{L}:/u.test(excerpt(content, 200));
    const standsApart = this.store.rows > 0 && line > this.lastRowLine + 1;
    const isFooter =
      isRule(content) ||
      (!isData(filled[0]) &&
        /^\W*\p{L}/u.test(filled[0]) &&
        (standsApart || TOTAL.test(filled[0]) || CLOSING_WORD.test(filled[0]))) ||
      (isSentence && !filled.some(isData) && !/^[-+]?\d+[.,]\d/.test(filled[0]));
    if (!isFooter) refuse("file", problem);
    this.footer ??= { line, problem };
  }

  private secondsOf(cell: string): number {
    const stamp = parseClock(cell);
    if (!stamp) return NaN;
    const clock = (this.clock ??= { day: stamp.day, last: stamp.seconds });
    // A clock without a date starts again at midnight.
    if (!stamp.day && stamp.seconds < clock.last - DAY / 2) clock.day--;
    clock.last = stamp.seconds;
    return (stamp.day - clock.day) * DAY + stamp.seconds;
  }

  private lineOf(row: number): number {
    const [start, line] = this.shifts.findLast(([first]) => first <= row)!;
    return line + row - start;
  }

  private warnOnce(warning: Text, values: Record<string, string | number>): void {
    if (!this.warned.has(warning)) this.warnings.push(fill(warning, values));
    this.warned.add(warning);
  }
}
