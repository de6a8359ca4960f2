import { refuse } from "@/engineering/input-error";
import type { Channel } from "@/engineering/signal/channel";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { isComment, isMissingValue, isValue, parseClock, parseNumber, splitCells } from "./cells";
import type { Columns } from "./columns";
import type { Dialect } from "./dialect";
import { MOST_SAMPLES } from "./options";
import { sampleRateOf } from "./sample-rate";

const SUMMARY_ROW = /^(totais|total|soma|sum|m[ée]dia|mean|average|m[áa]x(im\w+)?|m[íi]n(im\w+)?|rms)\b/i;

/** Takes the data lines of a table one by one. Every cell of a channel is a number, or the reading stops there. */
export class RowReader {
  private values: Float64Array[];
  private rows = 0;
  /** [row, line] wherever skipped lines shift the numbering. */
  private readonly shifts: [number, number][] = [];
  private firstDay: number | undefined;
  /** A line without data. At the end of the file it is a footer; before more data it is an error. */
  private footer: { line: number; problem: Text } | undefined;
  private blankLine: number | undefined;
  private readonly read: number[];

  constructor(
    private readonly dialect: Dialect,
    private readonly table: Columns,
    private readonly headerText: string | undefined,
    private readonly warnings: Text[],
  ) {
    this.read = table.columns.flatMap(({ role }, at) => (["channel", "time", "clock"].includes(role) ? [at] : []));
    this.values = this.read.map(() => new Float64Array(1024));
  }

  add(content: string, line: number): void {
    const cells = splitCells(content, this.dialect.delimiter);
    if (this.rows === this.values[0].length) this.grow();
    const problem = this.store(cells, line);
    if (problem) return this.passOver(content, cells, line, problem);
    if (this.footer) refuse("file", this.footer.problem);
    if (this.lineOf(this.rows) !== line) {
      this.shifts.push([this.rows, line]);
      if (this.rows && this.read.length === 1) this.blankLine ??= line - 1;
    }
    this.rows++;
  }

  finish(): Channel[] {
    if (!this.rows) refuse("file", this.footer?.problem ?? text.noNumbers);
    if (this.footer) this.warnings.push(fill(text.footer, { line: this.footer.line }));
    if (this.blankLine) this.warnings.push(fill(text.blankLine, { line: this.blankLine }));
    const columns = this.read.map((at, own) => ({
      ...this.table.columns[at],
      samples: this.values[own].subarray(0, this.rows),
    }));
    const stamps = columns.find(({ role }) => role !== "channel")?.samples;
    const times = stamps?.map((stamp) => (stamp - stamps[0]) * this.table.secondsPerUnit);
    const sampleRate = times ? sampleRateOf(times, (row) => this.lineOf(row), this.warnings) : null;
    return columns
      .filter(({ role }) => role === "channel")
      .map(({ name, unit, samples }) => ({ name, unit, sampleRate, samples }));
  }

  private store(cells: string[], line: number): Text | undefined {
    const { columns } = this.table;
    for (let own = 0; own < this.read.length; own++) {
      const at = this.read[own];
      const cell = cells[at] ?? "";
      const value = columns[at].role === "clock" ? this.secondsOf(cell) : parseNumber(cell, this.dialect.decimal);
      if (!Number.isFinite(value)) {
        const place = { line, column: at + 1, name: columns[at].name, cell: cell.slice(0, 40) };
        return fill(cell ? text.badCell : text.emptyCell, place);
      }
      this.values[own][this.rows] = value;
    }
    if (cells.length === this.read.length) return undefined;
    const stray = cells.findIndex((cell, at) => cell && (columns[at]?.role ?? "empty") === "empty");
    return stray < 0 ? undefined : fill(text.strayCell, { line, column: stray + 1, cell: cells[stray].slice(0, 40) });
  }

  private passOver(content: string, cells: string[], line: number, problem: Text): void {
    const filled = cells.filter(Boolean);
    if (!filled.length || (isComment(content) && !isMissingValue(filled[0]))) return;
    if (content.trim() === this.headerText) return void this.warnings.push(fill(text.repeatedHeader, { line }));
    const wordsOnly = !filled.some((cell) => isValue(cell, ".") || isValue(cell, ",") || isMissingValue(cell));
    // In a table of one column, a single word is as likely a bad cell as a footer.
    const isSentence = this.read.length > 1 ? filled.length < this.read.length : /\p{L}\S* +\S/u.test(content);
    if (!SUMMARY_ROW.test(filled[0]) && !(wordsOnly && isSentence)) refuse("file", problem);
    this.footer ??= { line, problem };
  }

  private secondsOf(cell: string): number {
    const clock = parseClock(cell);
    if (!clock) return NaN;
    this.firstDay ??= clock.day;
    return (clock.day - this.firstDay) * 86_400 + clock.seconds;
  }

  private lineOf(row: number): number {
    const [start, line] = this.shifts.findLast(([first]) => first <= row) ?? [0, -Infinity];
    return line + row - start;
  }

  private grow(): void {
    const room = Math.min(2 * this.rows, Math.floor(MOST_SAMPLES / this.read.length));
    if (room <= this.rows) refuse("file", fill(text.tooManySamples, { limit: MOST_SAMPLES / 1e6 }));
    this.values = this.values.map((old) => {
      const larger = new Float64Array(room);
      larger.set(old);
      return larger;
    });
  }
}
