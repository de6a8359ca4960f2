// MATLAB's Level 4: matrices one after the other, each under five 32-bit fields and a name.
import { formatText as text } from "@/messages/formats";
import type { Allowance } from "../binary/allowance";
import { Cursor, EndOfBytes, untilCut, wordsOf } from "../binary/cursor";
import { numberTypes, type NumberType } from "../binary/numbers";
import type { Contents } from "../contents";
import { complexVariable, contentsOf, type Matrix, type Variable } from "../variables";

const TYPES = numberTypes({ 0: "f8", 1: "f4", 2: "i4", 3: "i2", 4: "u2", 5: "u1" });
const [TEXT, SPARSE] = [1, 2];
const HEADER_BYTES = 20;
const LONGEST_NAME = 256;

type MatrixHeader = { cursor: Cursor; name: string; type: NumberType; form: number; shape: number[]; parts: number };

function headerAt(bytes: Buffer, at: number): MatrixHeader | undefined {
  if (at + HEADER_BYTES > bytes.length) return undefined;
  // The first field's decimal digits: byte order, zero, type of number, form of matrix.
  const little = bytes.readUInt32LE(at) < 1000;
  const cursor = new Cursor(bytes, little, at);
  const [digits, rows, columns, imaginary, nameLength] = [0, 1, 2, 3, 4].map(() => cursor.unsigned(4));
  const [type, form] = [TYPES[Math.floor((digits - (little ? 0 : 1000)) / 10)], digits % 10];
  const name = cursor.takeUpTo(Math.min(nameLength, LONGEST_NAME));
  if (!type || form > SPARSE || imaginary > 1 || name.length !== nameLength || name.at(-1) !== 0) return undefined;
  return { cursor, name: wordsOf(name), type, form, shape: [rows, columns], parts: 1 + imaginary };
}

/** The format has no signature, so a sound first header stands for one. */
export function isMat4(head: Buffer): boolean {
  return Boolean(headerAt(head, 0)?.name);
}

export function readMat4(bytes: Buffer, allowance: Allowance): Contents {
  const variables: Variable[] = [];
  const whole = untilCut(() => {
    for (let at = 0; at < bytes.length;) {
      const header = headerAt(bytes, at);
      if (!header) throw new EndOfBytes();
      allowance.countVariable(0);
      const { cursor, name, type, form, shape, parts } = header;
      const count = shape[0] * shape[1];
      const part = (index: number): Matrix => {
        const offset = cursor.at + index * count * type.size;
        return { shape, values: allowance.numbers(bytes, { type, little: cursor.little, offset, count }) };
      };
      if (form === SPARSE) variables.push({ name, unread: text.sparse });
      else if (form === TEXT) variables.push({ name, words: String.fromCharCode(...part(0).values.subarray(0, 200)) });
      else variables.push(parts > 1 ? complexVariable(name, part(0), part(1)) : { name, ...part(0) });
      cursor.take(parts * count * type.size);
      at = cursor.at;
    }
  });
  return contentsOf(variables, allowance, whole ? [] : [text.cutShort]);
}
