// numpy's .npy: a Python dictionary of type, order and shape, then the array's bytes.
import { formatText as text } from "@/messages/formats";
import type { Text } from "@/messages/text";
import type { Allowance } from "./binary/allowance";
import { Cursor, damaged, untilCut } from "./binary/cursor";
import type { NumberType } from "./binary/numbers";
import type { Contents } from "./contents";
import { complexVariable, contentsOf, sizeOf, type Matrix, type Variable } from "./variables";

const LONGEST_HEADER = 1 << 17;
const CODE = /^([<>|=]?)([a-zA-Z])(\d*)(?:\[(\w+)\])?$/;
const FIELD = /\(u?'([^']*)', *'([^']*)'(?:, *\(([^()]*)\))?\)/g;
const SIZES: Record<string, number[]> = {
  f: [2, 4, 8],
  c: [8, 16],
  i: [1, 2, 4, 8],
  u: [1, 2, 4, 8],
  b: [1],
  m: [8],
  M: [8],
};

/** `repeats` counts the numbers of a field that is itself an array. */
type Field = { name: string; little: boolean; kind: string; size: number; unit?: string; repeats: number };

function shapeIn(tuple = ""): number[] {
  return (tuple.match(/-?\d+/g) ?? []).map((length) =>
    +length >= 0 && length.length < 16 ? +length : damaged("npy", text.badSizes),
  );
}

function fieldOf(name: string, code: string, tuple?: string): Field {
  const [, order, kind, digits, unit] = CODE.exec(code) ?? damaged("npy", text.badHeader);
  const size = Number(digits) * (kind === "U" ? 4 : 1);
  return { name, little: order !== ">", kind, size, unit, repeats: sizeOf(shapeIn(tuple)) };
}

function headerOf(bytes: Buffer): { fields: Field[] | undefined; shape: number[]; data: Buffer } {
  const cursor = new Cursor(bytes, true, Math.min(8, bytes.length));
  let header = "";
  untilCut(() => {
    header = cursor
      .take(cursor.unsigned(bytes[6] === 1 ? 2 : 4))
      .toString(bytes[6] < 3 ? "latin1" : "utf8", 0, LONGEST_HEADER);
  });
  const [, code, list] = /'descr': *(?:'([^']*)'|\[(.*)\])/.exec(header) ?? damaged("npy", text.badHeader);
  const shape = shapeIn((/'shape': *\(([^()]*)\)/.exec(header) ?? damaged("npy", text.badHeader))[1]);
  if (shape.length > 64) damaged("npy", text.badSizes);
  const isFlat = code !== undefined || !/[^, ]/.test(list.replace(FIELD, ""));
  const fields = code
    ? [fieldOf("", code)]
    : [...(list ?? "").matchAll(FIELD)].map(([, name, own, tuple]) => fieldOf(`.${name}`, own, tuple));
  return {
    fields: isFlat ? fields : undefined,
    shape: /'fortran_order': *True/.test(header) ? shape : shape.reverse(),
    data: bytes.subarray(cursor.at),
  };
}

export function npyVariable(name: string, bytes: Buffer, allowance: Allowance, warnings: Text[]): Variable {
  const { fields, shape, data } = headerOf(bytes);
  if (!fields?.length) return { name, unread: text.otherKind };
  if (fields.some(({ kind }) => kind === "O")) return { name, unread: text.pickled };
  const stride = fields.reduce((sum, { size, repeats }) => sum + size * repeats, 0);
  const count = Math.min(sizeOf(shape), Math.floor(data.length / stride)) || 0;
  if (stride && count < sizeOf(shape) && !warnings.includes(text.cutShort)) warnings.push(text.cutShort);

  function variableOf({ name, little, kind, size, unit }: Field, offset: number): Variable {
    allowance.countVariable(0);
    const matrix = (type: NumberType, skip = 0): Matrix => {
      const values = allowance.numbers(data, { type, little, offset: offset + skip, count, stride });
      return { shape, values, attributes: unit ? [{ name: "unit", words: unit }] : [] };
    };
    if (kind === "U" || kind === "S") {
      const type = { kind: "u", size: kind === "U" ? 4 : 1 } as const;
      const letters = allowance.numbers(data, { type, little, offset, count: Math.min(size / type.size, 200) });
      return { name, words: String.fromCharCode(...letters.filter(Boolean)) };
    }
    if (!SIZES[kind]?.includes(size)) return name === "." ? { name, members: [] } : { name, unread: text.otherKind };
    const part = { kind: "f", size: size / 2 } as const;
    if (kind === "c") return complexVariable(name, matrix(part), matrix(part, part.size));
    return { name, ...matrix({ kind: kind === "f" || kind === "u" ? kind : "i", size }) };
  }

  if (!fields[0].name) return variableOf({ ...fields[0], name }, 0);
  const members: Variable[] = [];
  let offset = 0;
  for (const field of fields) {
    for (let at = 1; at <= field.repeats; at++, offset += field.size)
      members.push(variableOf(field.repeats > 1 ? { ...field, name: `${field.name} ${at}` } : field, offset));
  }
  return { name, members };
}

export function readNpy(bytes: Buffer, allowance: Allowance): Contents {
  const warnings: Text[] = [];
  const variable = npyVariable("", bytes, allowance, warnings);
  return contentsOf(["unread" in variable ? { ...variable, name: "npy" } : variable], allowance, warnings);
}
