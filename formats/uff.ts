// Universal File Format: datasets between lines of -1. Dataset 58 is a function at a point; 58b has its values in binary.
import { refuse } from "@/engineering/input-error";
import type { Channel } from "@/engineering/signal/channel";
import { unitLike } from "@/engineering/units/unit";
import { formatText as text } from "@/messages/formats";
import { fill, type Text } from "@/messages/text";
import type { Allowance } from "./binary/allowance";
import { damaged, EndOfBytes, untilCut, wordsOf } from "./binary/cursor";
import type { Contents } from "./contents";
import { excerpt, parseNumber } from "./table/cells";
import { RowStore } from "./table/row-store";
import { rateOfStamps } from "./time-channel";

const HEADER_LINES = 11;
const ORDINATES: Partial<Record<number, { size: number; parts: number }>> = {
  2: { size: 4, parts: 1 },
  4: { size: 8, parts: 1 },
  5: { size: 4, parts: 2 },
  6: { size: 8, parts: 2 },
};
const DIRECTIONS = ["", "X", "Y", "Z", "RX", "RY", "RZ"];
const [TIME_RESPONSE, TIME_AXIS, IEEE_754, BIG_ENDIAN] = [1, 17, 2, 2];
const DELIMITER = /^\s*-1\s*$/;

/** A point has an abscissa if the spacing is uneven, then one part or, if complex, two. */
type Layout = { count: number; size: number; parts: number; isEven: boolean };

class Lines {
  at = 0;
  number = 0;
  /** Whether the line last read had a line end. */
  ended = true;

  constructor(readonly bytes: Buffer) {}

  next(): string {
    if (this.at >= this.bytes.length) throw new EndOfBytes();
    const end = this.bytes.indexOf("\n", this.at);
    const line = this.bytes.subarray(this.at, end < 0 ? undefined : end);
    this.at += line.length + 1;
    this.number++;
    this.ended = end >= 0;
    return wordsOf(line).replace("\uFEFF", "");
  }
}

/** Fortran's fields touch when a minus fills one. */
function fieldsOf(line: string): string[] {
  return line.split(/\s+|(?<=\d)(?=[-+])/).filter(Boolean);
}

function numberOf(field: string): number {
  return parseNumber(field.replace(",", "."), ".");
}

function textColumns(lines: Lines, { count, parts, isEven }: Layout, allowance: Allowance): Float64Array[] {
  const width = parts + Number(!isEven);
  const store = new RowStore(width);
  let left = count * width;
  untilCut(() => {
    for (let line = lines.next(); !DELIMITER.test(line); line = lines.next()) {
      const fields = fieldsOf(line);
      if (!lines.ended) fields.pop();
      if (!left && fields.some(numberOf)) damaged("UFF", text.badSizes);
      // The last line may be filled up with zeros.
      for (const field of fields.slice(0, left)) {
        const value = numberOf(field);
        if (Number.isNaN(value) && !/^[+-]?(nan|inf)/i.test(field))
          refuse("file", fill(text.badNumber, { line: lines.number, cell: excerpt(field) }));
        store.makeRoom();
        store.block[store.used++] = value;
        left--;
      }
    }
  });
  store.used -= store.used % width;
  allowance.countSamples(store.rows * width);
  return store.takeColumns();
}

function binaryColumns(lines: Lines, opening: string, layout: Layout, allowance: Allowance): Float64Array[] {
  const { count, size, parts, isEven } = layout;
  const [order, floats, , stated] = fieldsOf(opening).slice(1).map(Number);
  if (floats !== IEEE_754) refuse("file", text.uffFloats);
  // Writers differ on an abscissa beside doubles, and some state a wrong count of bytes.
  const abscissa = isEven ? [] : [stated === count * (4 + parts * size) ? 4 : size];
  const sizes = [...abscissa, ...Array<number>(parts).fill(size)];
  const stride = sizes.reduce((sum, own) => sum + own);
  const data = lines.bytes.subarray(lines.at, lines.at + count * stride);
  const whole = Math.floor(data.length / stride);
  lines.at += count * stride;
  const after = lines.bytes.toString("latin1", lines.at, lines.at + 100);
  const closing = /^\s*-1 *(\r?\n|$)/.exec(after);
  if (!closing && (/[^\s-]/.test(after) || (whole < count && stated <= data.length))) damaged("UFF", text.badSizes);
  lines.at += (closing?.[0] ?? after).length;
  return sizes.map((own, at) => {
    const offset = at ? sizes[0] + (at - 1) * size : 0;
    const run = { type: { kind: "f", size: own }, little: order !== BIG_ENDIAN, offset, count: whole, stride } as const;
    return allowance.numbers(data, run);
  });
}

function unlessNone(field: string): string {
  return field.trim().replace(/^none$/i, "");
}

/** The first line of description, or else the point and direction of the response. */
function nameOf(header: string[]): string {
  const [entity, node, direction] = [header[5].slice(31, 41), header[5].slice(41, 51), header[5].slice(51, 55)];
  const axis = DIRECTIONS[Math.abs(+direction)] ? (+direction < 0 ? "-" : "+") + DIRECTIONS[Math.abs(+direction)] : "";
  return unlessNone(header[0]) || `${unlessNone(entity) || (+node ? node.trim() : "")} ${axis}`.trim();
}

function readFunction(lines: Lines, opening: string, allowance: Allowance, warnings: Text[]): Channel[] {
  const header = Array.from({ length: HEADER_LINES }, () => lines.next());
  const [ordinate, count, spacing, , step] = fieldsOf(header[6]).map(numberOf);
  const type = ORDINATES[ordinate];
  if (!type || !Number.isInteger(count) || count < 0) damaged("UFF", text.badHeader);
  allowance.countChannels(type.parts);
  const layout = { ...type, count, isEven: spacing !== 0 };
  const isBinary = /58b/i.test(opening);
  const columns = isBinary ? binaryColumns(lines, opening, layout, allowance) : textColumns(lines, layout, allowance);
  if (columns[0].length < count && !warnings.includes(text.cutShort)) warnings.push(text.cutShort);

  const name = nameOf(header);
  const [across, unit] = [header[7], header[8]].map((axis) => unlessNone(axis.slice(46)));
  const [kind, axisKind] = [parseInt(header[5]), parseInt(header[7])];
  const seconds = unitLike(across.toLowerCase(), "s")?.factor;
  const isTime = axisKind === TIME_AXIS || seconds || (kind <= TIME_RESPONSE && axisKind <= 1 && !across);
  if (!isTime) warnings.push(fill(text.notOverTime, { name: excerpt(name) }));
  const stamps = layout.isEven ? undefined : columns.shift()!;
  let sampleRate: number | null = null;
  if (isTime && !stamps) sampleRate = Number((1 / (step * (seconds ?? 1))).toPrecision(7));
  else if (isTime && stamps?.length) sampleRate = rateOfStamps(excerpt(name), stamps, seconds ?? 1, warnings);
  const suffixes = columns.length > 1 ? [".real", ".imag"] : [""];
  return columns.map((samples, at) => ({ name: name + suffixes[at], unit, sampleRate, samples }));
}

export function readUff(bytes: Buffer, allowance: Allowance): Contents {
  const lines = new Lines(bytes);
  const { channels, warnings }: Contents = { channels: [], warnings: [] };
  const others = new Set<string>();
  const whole = untilCut(() => {
    while (lines.at < bytes.length) {
      if (!DELIMITER.test(lines.next())) continue;
      const opening = lines.next();
      if (/^\s*58b?(\s|$)/i.test(opening)) channels.push(...readFunction(lines, opening, allowance, warnings));
      else {
        others.add(excerpt(opening.trim(), 6));
        while (!DELIMITER.test(lines.next()));
      }
    }
  });
  if (!whole && !warnings.includes(text.cutShort)) warnings.push(text.cutShort);
  if (!channels.length && whole)
    refuse("file", fill(text.uffNoFunctions, { sets: [...others].slice(0, 10).join(", ") }));
  return { channels, warnings };
}
