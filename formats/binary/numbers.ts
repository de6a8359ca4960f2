/** Signed, unsigned or floating, and how many bytes. */
export type NumberType = { kind: "i" | "u" | "f"; size: number };
/** `count` numbers, the first at `offset` and the others each `stride` bytes further. */
export type Run = { type: NumberType; little: boolean; offset: number; count: number; stride?: number };

/** From codes such as `f8`, as numpy writes them. */
export function numberTypes(codes: Record<number, string>): Partial<Record<number, NumberType>> {
  const typeOf = (code: string): NumberType => ({ kind: code[0] as NumberType["kind"], size: Number(code.slice(1)) });
  return Object.fromEntries(Object.entries(codes).map(([key, code]) => [key, typeOf(code)]));
}

/** IEEE 754 binary16. */
function half(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent
        ? (1 + fraction) * 2 ** (exponent - 15)
        : fraction / 2 ** 14;
  return bits >> 15 ? -size : size;
}

export function readNumber(bytes: Buffer, at: number, { kind, size }: NumberType, little: boolean): number {
  if (kind === "f" && size === 8) return little ? bytes.readDoubleLE(at) : bytes.readDoubleBE(at);
  if (kind === "f" && size === 4) return little ? bytes.readFloatLE(at) : bytes.readFloatBE(at);
  if (kind === "f") return half(little ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at));
  if (size > 6) {
    const high = readNumber(bytes, little ? at + 4 : at, { kind, size: size - 4 }, little);
    return high * 2 ** 32 + (little ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at + size - 4));
  }
  if (kind === "i") return little ? bytes.readIntLE(at, size) : bytes.readIntBE(at, size);
  return little ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
}

/** How many of a run's numbers lie wholly before `end`. */
export function countWithin({ type, offset, count, stride = type.size }: Run, end: number): number {
  return Math.max(0, Math.min(count, Math.floor((end - offset - type.size) / stride) + 1));
}

/** The run must lie within the bytes. */
export function copyNumbers(bytes: Buffer, run: Run, into: Float64Array, start = 0): Float64Array {
  const { type, little, offset, count, stride = type.size } = run;
  for (let at = 0; at < count; at++) into[start + at] = readNumber(bytes, offset + at * stride, type, little);
  return into;
}
