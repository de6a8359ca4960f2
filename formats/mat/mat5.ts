// MATLAB's Level 5, which `save -v6` writes plain and `save -v7` compressed: tagged elements, nested in matrices.
import { constants, inflateSync } from "node:zlib";
import { formatText as text } from "@/messages/formats";
import type { Allowance } from "../binary/allowance";
import { Cursor, damaged, EndOfBytes, untilCut, wordsOf } from "../binary/cursor";
import { numberTypes } from "../binary/numbers";
import type { Contents } from "../contents";
import { complexVariable, contentsOf, sizeOf, type Matrix, type Variable } from "../variables";

const HEADER_BYTES = 128;
const TYPES = numberTypes({
  1: "i1",
  2: "u1",
  3: "i2",
  4: "u2",
  5: "i4",
  6: "u4",
  7: "f4",
  9: "f8",
  12: "i8",
  13: "u8",
});
const ELEMENT = { matrix: 14, compressed: 15, utf8: 16, utf16: 17, utf32: 18 };
const CLASS = { cell: 1, struct: 2, object: 3, char: 4, sparse: 5, lastNumeric: 15, opaque: 17 };
const IS_COMPLEX = 0x800;
const MOST_DIMENSIONS = 32;
const LONGEST_WORDS = 200;

/** `data` is shorter than `size` where the file was cut. */
type Element = { type: number; size: number; data: Buffer };

function nextElement(cursor: Cursor): Element {
  const tag = cursor.unsigned(4);
  // Up to four bytes of data share eight bytes with their tag.
  if (tag >>> 16) return { type: tag & 0xffff, size: tag >>> 16, data: cursor.take(4).subarray(0, tag >>> 16) };
  const size = cursor.unsigned(4);
  const data = cursor.takeUpTo(size);
  if (tag !== ELEMENT.compressed) cursor.takeUpTo((8 - (size % 8)) % 8);
  return { type: tag, size, data };
}

class MatrixReader {
  constructor(
    private readonly little: boolean,
    private readonly isCut: boolean,
    private readonly allowance: Allowance,
  ) {}

  /** Adds to `into` as it goes, so that what precedes a cut is kept. */
  read({ type, size, data }: Element, into: Variable[], depth: number, givenName?: string): void {
    this.allowance.countVariable(depth);
    if (type !== ELEMENT.matrix) damaged("MAT", text.badStructure);
    if (!size) return;
    const cursor = new Cursor(data, this.little);
    const flags = new Cursor(nextElement(cursor).data, this.little).unsigned(4);
    const kind = flags & 0xff;
    const shape = kind === CLASS.opaque ? [] : [...this.numbers(nextElement(cursor), MOST_DIMENSIONS)];
    if (!shape.every((length) => Number.isInteger(length) && length >= 0)) damaged("MAT", text.badSizes);
    const ownName = wordsOf(nextElement(cursor).data);
    const name = givenName ?? ownName;
    // The last variable, which has no name, is where MATLAB keeps the insides of objects.
    if (!name && depth === 0 && into.some((one) => "unread" in one)) return;

    if (kind === CLASS.char) into.push({ name, words: this.words(cursor) });
    else if (kind === CLASS.sparse) into.push({ name, unread: text.sparse });
    else if (kind > CLASS.lastNumeric) into.push({ name, unread: text.matlabObject });
    else if (kind > CLASS.sparse) {
      const real = this.part(cursor, shape);
      into.push(
        flags & IS_COMPLEX && cursor.left ? complexVariable(name, real, this.part(cursor, shape)) : { name, ...real },
      );
    } else {
      const members: Variable[] = [];
      into.push({ name, members });
      if (kind === CLASS.object) nextElement(cursor);
      if (kind !== CLASS.cell) this.readStructs(cursor, sizeOf(shape), members, depth + 1);
      else for (let at = 1; at <= sizeOf(shape); at++) this.read(nextElement(cursor), members, depth + 1, `{${at}}`);
    }
  }

  private readStructs(cursor: Cursor, count: number, into: Variable[], depth: number): void {
    const [width] = this.numbers(nextElement(cursor), 1);
    const names = nextElement(cursor).data;
    if (!names.length) return;
    if (!(Number.isInteger(width) && width > 0)) damaged("MAT", text.badSizes);
    for (let index = 1; index <= count; index++) {
      const members = count > 1 ? [] : into;
      if (count > 1) into.push({ name: `(${index})`, members });
      for (let at = 0; at < names.length; at += width)
        this.read(nextElement(cursor), members, depth, `.${wordsOf(names.subarray(at, at + width))}`);
    }
  }

  private part(cursor: Cursor, shape: number[]): Matrix {
    const element = nextElement(cursor);
    if (element.size !== sizeOf(shape) * (TYPES[element.type]?.size ?? NaN)) damaged("MAT", text.badSizes);
    if (element.data.length < element.size && !this.isCut) damaged("MAT", text.badSizes);
    return { shape, values: this.numbers(element, Infinity) };
  }

  private numbers({ type, data }: Element, count: number): Float64Array {
    const run = { type: TYPES[type] ?? damaged("MAT", text.badStructure), little: this.little, offset: 0, count };
    return this.allowance.numbers(data, run);
  }

  private words(cursor: Cursor): string {
    if (!cursor.left) return "";
    const element = nextElement(cursor);
    if (element.type === ELEMENT.utf8) return wordsOf(element.data);
    const type = { [ELEMENT.utf16]: 4, [ELEMENT.utf32]: 6 }[element.type] ?? element.type;
    return String.fromCharCode(...this.numbers({ ...element, type }, LONGEST_WORDS));
  }
}

/** The size that a compressed element states for itself, from its first bytes alone. */
function statedSize(packed: Buffer, little: boolean): number | undefined {
  try {
    const start = inflateSync(packed.subarray(0, 512), { finishFlush: constants.Z_SYNC_FLUSH });
    // Its tag, and room for padding.
    return new Cursor(start, little, 4).unsigned(4) + 16;
  } catch {
    return undefined;
  }
}

export function readMat5(bytes: Buffer, allowance: Allowance): Contents {
  const order = bytes.toString("latin1", HEADER_BYTES - 2, HEADER_BYTES);
  if (order !== "IM" && order !== "MI") damaged("MAT", text.badHeader);
  const little = order === "IM";
  const cursor = new Cursor(bytes, little, HEADER_BYTES);
  const variables: Variable[] = [];
  const whole = untilCut(() => {
    while (cursor.left) {
      const outer = nextElement(cursor);
      const isCut = outer.data.length < outer.size;
      const unpacked = (): Buffer => allowance.unpack("zlib", outer.data, statedSize(outer.data, little)).bytes;
      const element = outer.type === ELEMENT.compressed ? nextElement(new Cursor(unpacked(), little)) : outer;
      const isSound = untilCut(() => new MatrixReader(little, isCut, allowance).read(element, variables, 0));
      if (isCut) throw new EndOfBytes();
      if (!isSound) damaged("MAT", text.badSizes);
    }
  });
  return contentsOf(variables, allowance, whole ? [] : [text.cutShort]);
}
