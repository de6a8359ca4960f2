// LabVIEW's text format: a file header, then segments, each a header of its channels above rows of samples.
import { refuse } from "@/engineering/input-error";
import type { Channel } from "@/engineering/signal/channel";
import { formatText as text } from "@/messages/formats";
import { tableText } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import type { Allowance } from "./binary/allowance";
import type { Contents } from "./contents";
import type { Opened } from "./source";
import { excerpt, parseNumber } from "./table/cells";
import { detectEncoding } from "./table/decode";
import { forEachLine } from "./table/lines";
import { RowStore } from "./table/row-store";
import { rateOfStamps } from "./time-channel";

const X_NAME = "X_Value";
const SEGMENT_FIELD = /^(Channels|Samples|Date|Time|\w*Notes|X0|Delta_X|[XY]_(Dimension|Unit_Label)|(Test|UUT)_\S+)$/;

/** A column, followed through all segments. `stamps` is the X column that holds its times. */
type Series = { name: string; unit: string | null; step: string; isTime: boolean; stamps?: Series; store: RowStore };
/** A channel with fewer samples a segment than the others leaves cells empty. In any other, that is a hole. */
type Column = { series: Series; isSparse: boolean; firstEmpty?: number };

/** LabVIEW writes a tab, a comma or a line end in a name as a backslash and its hexadecimal code. */
function unescaped(words = ""): string {
  return words.replace(/\\(09|0A|0D|2C|5C)/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Old versions do not declare their decimal mark, and mix both in one file. */
function numberOf(cell = ""): number {
  return parseNumber(cell.replace(",", "."), ".");
}

class LvmReader {
  readonly warnings: Text[] = [];
  readonly series = new Map<string, Series>();
  private separator = "\t";
  private line = 0;
  private place: "header" | "special" | "names" | "data" = "header";
  private afterSpecial: "header" | "names" | "data" = "header";
  private fields = new Map<string, string[]>();
  private columns: Column[] = [];
  private previous: string[] = [];

  constructor(private readonly allowance: Allowance) {}

  add(content: string, ended: boolean): void {
    this.line++;
    if (this.place === "header" && content.startsWith("Separator")) this.separator = content[9] ?? "\t";
    const cells = content.split(this.separator).map((cell) => cell.trim());
    const [key] = cells;
    if (this.place === "special") this.place = key === "***End_Special***" ? this.afterSpecial : "special";
    else if (key === "***Start_Special***") [this.afterSpecial, this.place] = [this.place, "special"];
    else if (key === X_NAME) this.startSegment(cells);
    else if (key.startsWith("***End_of_Header***")) this.place = "names";
    else if (this.place === "data" && !SEGMENT_FIELD.test(key)) this.addRow(cells, ended);
    else if (key) {
      if (this.place !== "header") this.fields = new Map();
      this.place = "header";
      if (SEGMENT_FIELD.test(key)) this.fields.set(key, cells);
    }
  }

  private startSegment(names: string[]): void {
    while (names.at(-1) === "") names.pop();
    if (names.at(-1) === "Comment") names.pop();
    const field = (key: string, at: number): string => this.fields.get(key)?.[at] ?? "";
    const most = names.reduce((found, _, at) => Math.max(found, Number(field("Samples", at)) || 0), 0);
    let stamps: Series | undefined;
    let stampedStep = "";
    this.columns = names.map((name, at) => {
      const key = `${at} ${name}`;
      const step = field("Delta_X", at);
      const isTime = /^(time|)$/i.test(field("X_Dimension", at));
      if (!this.series.has(key)) {
        this.allowance.countChannels(1);
        const unit = unescaped(field("Y_Unit_Label", at));
        const own = name !== X_NAME && step === stampedStep ? stamps : undefined;
        this.series.set(key, { name: unescaped(name), unit, step, isTime, stamps: own, store: new RowStore(1) });
      }
      const series = this.series.get(key)!;
      if (name === X_NAME) [stamps, stampedStep] = [series, field("Delta_X", at + 1)];
      else if (Math.abs(numberOf(series.step) / numberOf(step) - 1) > 0.01)
        refuse("file", fill(text.rateChanges, { name: excerpt(name), line: this.line }));
      return { series, isSparse: name === X_NAME || Number(field("Samples", at) || most) < most };
    });
    this.place = "data";
  }

  /** LabVIEW writes every number of a column with the same digits after the mark. */
  private lacksDigits(cells: string[]): boolean {
    const digitsOf = (cell = ""): number => (cell ? 1 + cell.replace(/^[-+]?\d*/, "").length : 0);
    return this.columns.some(
      ({ isSparse }, at) => !isSparse && at >= cells.length - 1 && digitsOf(cells[at]) < digitsOf(this.previous[at]),
    );
  }

  private addRow(cells: string[], ended: boolean): void {
    const { line, columns } = this;
    const last = Math.min(cells.length, columns.length) - 1;
    if (cells.every((cell, at) => !cell || at > last)) return;
    const isCut = !ended && (!this.previous.length || this.lacksDigits(cells));
    this.previous = cells;
    if (isCut) return void this.warnings.push(fill(tableText.lastLineCut, { line }));
    this.allowance.countSamples(columns.length);
    for (const [at, column] of columns.entries()) {
      const { name, store } = column.series;
      const cell = cells[at];
      if (!cell) {
        column.firstEmpty ??= line;
        continue;
      }
      const value = numberOf(cell);
      // NaN and Inf are LabVIEW's own words: they cost their channel, and not the file.
      const isBad = Number.isNaN(value) && !/^[+-]?(NaN|Inf)$/.test(cell);
      if (isBad || (column.firstEmpty && !column.isSparse)) {
        const place = {
          line: isBad ? line : column.firstEmpty!,
          column: at + 1,
          name: excerpt(name),
          cell: excerpt(cell),
        };
        refuse("file", fill(isBad ? tableText.badCell : tableText.emptyCell, place));
      }
      store.makeRoom();
      store.block[store.used++] = value;
    }
  }
}

export async function readLvm({ head, chunks }: Opened, allowance: Allowance): Promise<Contents> {
  const reader = new LvmReader(allowance);
  await forEachLine(chunks, detectEncoding(head), reader);
  const { warnings } = reader;
  const stampedRates = new Map<Series | undefined, number | null>();
  const channels: Channel[] = [];
  for (const series of reader.series.values()) {
    const { name, unit, step, isTime, stamps, store } = series;
    const [samples] = store.takeColumns();
    if (name === X_NAME) {
      stampedRates.set(series, samples.length ? rateOfStamps(name, samples, 1, warnings) : null);
      continue;
    }
    if (!samples.length) warnings.push(fill(text.emptyChannel, { name: excerpt(name) }));
    else if (!isTime) warnings.push(fill(text.notOverTime, { name: excerpt(name) }));
    // Delta_X often has six decimals, which at 25.6 kHz are two digits. The stamps then know better.
    const [stated, stamped] = [Number((1 / numberOf(step)).toPrecision(7)), stampedRates.get(stamps)];
    const isStatedBetter = !stamped || (/E/i.test(step) && Math.abs(stated / stamped - 1) < 0.01);
    channels.push({ name, unit, sampleRate: isTime ? (isStatedBetter ? stated : stamped) : null, samples });
  }
  return { channels, warnings };
}
