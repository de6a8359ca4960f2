// A TDMS file is a chain of segments. Each may change the list of objects, and holds chunks of their samples.
import { formatText as text } from "@/messages/formats";
import type { Allowance } from "../binary/allowance";
import { Cursor, damaged, EndOfBytes, untilCut, wordsOf } from "../binary/cursor";
import { countWithin, numberTypes, type NumberType, type Run } from "../binary/numbers";

export type Properties = Map<string, number | string>;
/** How a chunk holds an object's values. `bytes` is their total; DAQmx puts them in a column of a shared buffer. */
type Index = {
  code: number;
  type: NumberType | undefined;
  size: number;
  count: number;
  bytes: number;
  daqmx?: { buffer: number; offset: number; widths: number[]; bit?: number };
};
export type TdmsObject = { path: string; properties: Properties; index?: Index };
/** Called for each run of an object's values, in the file's order. */
type Visitor = (object: TdmsObject, run: Run) => void;

export const TIMESTAMP = 0x44;
const STRING = 0x20;
const TYPES = numberTypes({
  ...{ 1: "i1", 2: "i2", 3: "i4", 4: "i8", 5: "u1", 6: "u2", 7: "u4", 8: "u8", 9: "f4", 10: "f8" },
  ...{ 0x19: "f4", 0x1a: "f8", 0x21: "u1", [TIMESTAMP]: "u16" },
});
/** Void, extended precision and complex values are stepped over. */
const OTHER_SIZES: Partial<Record<number, number>> = { 0: 0, 11: 16, 0x1b: 16, 0x08000c: 8, 0x10000d: 16 };
const DAQMX_TYPES = numberTypes({
  0: "u1",
  1: "i1",
  2: "u2",
  3: "i2",
  4: "u4",
  5: "i4",
  6: "u8",
  7: "i8",
  8: "f4",
  9: "f8",
});
const HAS = { metadata: 2, newObjects: 4, data: 8, interleaving: 32, bigEndian: 64 };
const INDEX = { none: 0xffffffff, asBefore: 0, daqmx: 0x1269, digital: [0x126a, 0x1369] };
const LEAD_IN_BYTES = 28;

function sizeOfType(code: number): number {
  return TYPES[code]?.size ?? OTHER_SIZES[code] ?? damaged("TDMS", text.badStructure);
}

function stringAt(cursor: Cursor): string {
  return wordsOf(cursor.take(cursor.unsigned(4)));
}

function listAt<Item>(cursor: Cursor, read: () => Item): Item[] {
  const items: Item[] = [];
  for (let left = cursor.unsigned(4); left > 0; left--) items.push(read());
  return items;
}

function indexAt(cursor: Cursor, header: number): Index {
  const [code, , count] = [4, 4, 8].map((size) => cursor.unsigned(size));
  const isDigital = INDEX.digital.includes(header);
  if (header !== INDEX.daqmx && !isDigital) {
    if (code === STRING) return { code, type: undefined, size: NaN, count, bytes: cursor.unsigned(8) };
    return { code, type: TYPES[code], size: sizeOfType(code), count, bytes: count * sizeOfType(code) };
  }
  const scalers = listAt(cursor, () => [4, 4, 4, isDigital ? 1 : 4, 4].map((size) => cursor.unsigned(size)));
  const widths = listAt(cursor, () => cursor.unsigned(4));
  const [own, buffer, place] = scalers[0] ?? damaged("TDMS", text.badStructure);
  const type = DAQMX_TYPES[own];
  const offset = isDigital ? Math.floor(place / 8) : place;
  if (!(offset + (type?.size ?? 1) <= widths[buffer])) damaged("TDMS", text.badSizes);
  const daqmx = { buffer, offset, widths, bit: isDigital ? place % 8 : undefined };
  return { code: 0, type, size: type?.size ?? 0, count, bytes: 0, daqmx };
}

function readProperties(cursor: Cursor, into: Properties): void {
  for (let left = cursor.unsigned(4); left > 0; left--) {
    const [name, code] = [stringAt(cursor), cursor.unsigned(4)];
    const type = code === TIMESTAMP ? undefined : TYPES[code];
    if (code === STRING) into.set(name, stringAt(cursor));
    else if (type) into.set(name, cursor.number(type));
    else cursor.take(sizeOfType(code));
  }
}

type Place = { object: TdmsObject; offset: number; stride: number };

/** Where each object's first value lies in a chunk, and the chunk's size. */
function chunkLayout(objects: TdmsObject[], isInterleaved: boolean): { places: Place[]; size: number } {
  const indices = objects.map(({ index }) => index!);
  const starts = [0];
  const widths = indices[0]?.daqmx?.widths;
  if (indices.some(({ daqmx }) => String(daqmx?.widths) !== String(widths))) damaged("TDMS", text.badStructure);
  if (widths) {
    const rows = widths.map(() => 0);
    for (const { daqmx, count } of indices) rows[daqmx!.buffer] = Math.max(rows[daqmx!.buffer], count);
    for (const [at, width] of widths.entries()) starts.push(starts[at] + width * rows[at]);
    const places = objects.map((object) => {
      const { buffer, offset } = object.index!.daqmx!;
      return { object, offset: starts[buffer] + offset, stride: widths[buffer] };
    });
    return { places, size: starts[widths.length] };
  }
  const inRows = isInterleaved && objects.length > 1;
  if (inRows && indices.some(({ count, size }) => count !== indices[0].count || !size)) damaged("TDMS", text.badSizes);
  for (const [at, { size, bytes }] of indices.entries()) starts.push(starts[at] + (inRows ? size : bytes));
  const total = starts[objects.length];
  const places = objects.map((object, at) => ({
    object,
    offset: starts[at],
    stride: inRows ? total : indices[at].size,
  }));
  return { places, size: inRows ? total * indices[0].count : total };
}

function visitChunks(data: Cursor, objects: TdmsObject[], toc: number, isCut: boolean, visit: Visitor): void {
  const { places, size } = chunkLayout(objects, Boolean(toc & HAS.interleaving));
  const end = data.bytes.length;
  if (!size) return;
  for (let start = data.at; start < end; start += size) {
    // A writer's last chunk may be short in every channel alike; a cut one just stops.
    const share = isCut ? 1 : Math.min(1, (end - start) / size);
    let packed = start;
    for (const { object, offset, stride } of places) {
      const { type, count, bytes, size: own } = object.index!;
      const isApart = stride === own && bytes > 0;
      const rows = isApart ? Math.floor(count * share + 1e-9) : Math.min(count, Math.floor((end - start) / stride));
      const first = isApart && share < 1 ? packed : start + offset;
      packed += Number.isNaN(own) ? bytes : rows * own;
      if (!type) continue;
      const run = { type, little: data.little, offset: first, count: rows, stride };
      visit(object, { ...run, count: countWithin(run, end) });
    }
  }
}

/** Goes through the whole file. `isWhole` is false if it ends inside a segment, or goes on with something else. */
export function walkSegments(
  bytes: Buffer,
  visit: Visitor,
  allowance?: Allowance,
): { objects: TdmsObject[]; isWhole: boolean } {
  const known = new Map<string, TdmsObject>();
  /** The objects of the current list, in its order, and whether each has values in this segment. */
  let listed = new Map<TdmsObject, boolean>();

  function readObject(cursor: Cursor): void {
    const path = stringAt(cursor);
    if (!known.has(path)) allowance?.countVariable(0);
    const object: TdmsObject = known.get(path) ?? { path, properties: new Map() };
    known.set(path, object);
    const header = cursor.unsigned(4);
    if (header !== INDEX.none && header !== INDEX.asBefore) object.index = indexAt(cursor, header);
    listed.set(object, header !== INDEX.none && Boolean(object.index?.count));
    readProperties(cursor, object.properties);
  }

  const isWhole = untilCut(() => {
    for (let at = 0; at < bytes.length;) {
      const opening = new Cursor(bytes, true, at);
      if (opening.take(4).toString("latin1") !== "TDSm") throw new EndOfBytes();
      const toc = opening.unsigned(4);
      const little = !(toc & HAS.bigEndian);
      const leadIn = new Cursor(bytes, little, opening.at);
      const [, length, metadataLength] = [4, 8, 8].map((size) => leadIn.unsigned(size));
      const metadata = new Cursor(leadIn.take(metadataLength), little);
      if (metadataLength > length) damaged("TDMS", text.badSizes);
      if (toc & HAS.metadata) {
        if (toc & HAS.newObjects) listed = new Map();
        if (!untilCut(() => listAt(metadata, () => readObject(metadata)))) damaged("TDMS", text.badSizes);
      }
      // After a crash, the last segment's length is all ones.
      at += LEAD_IN_BYTES + length;
      if (toc & HAS.data) {
        const active = [...listed].flatMap(([object, hasValues]) => (hasValues ? [object] : []));
        visitChunks(new Cursor(bytes.subarray(0, at), little, leadIn.at), active, toc, at > bytes.length, visit);
      }
      if (at > bytes.length) throw new EndOfBytes();
    }
  });
  return { objects: [...known.values()], isWhole };
}
