import { DIMENSIONLESS, UNITS, type Unit } from "./unit-table";

export { DEGREE, GRAVITY, RPM } from "./unit-table";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const PLAIN = "0123456789-";

/** What a symbol means when its usual meaning does not fit the field: g of an accelerometer, Hz of a shaft. */
const SECOND_MEANINGS = new Map([
  ["g", "gn"],
  ["Hz", "rps"],
  ["1/min", "rpm"],
  // Not in the table of units: in a file's header, T is a temperature or a time, and S is seconds.
  ["T", "tesla"],
  ["S/m", "siemens/m"],
]);

function parseFactor(token: string): Unit | undefined {
  const whole = UNITS.get(token);
  if (whole) return whole;
  const plain = token.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]/g, (mark) => PLAIN[SUPERSCRIPTS.indexOf(mark)]);
  const [, symbol, power] = /^(\D+?)\^?(-?\d)$/.exec(plain) ?? [];
  const base = UNITS.get(symbol);
  return base && { factor: base.factor ** +power, dimension: base.dimension.map((own) => own * +power) };
}

/** Reads `kgf*m`, `N.m`, `m/s²` or `kg/(m s)`. All that follows a slash divides. */
export function parseUnit(text: string): Unit | undefined {
  const cleaned = text.trim().replaceAll("μ", "µ").replaceAll("**", "^");
  const single = UNITS.get(cleaned);
  if (single) return single;
  let { factor, dimension }: Unit = { factor: 1, dimension: DIMENSIONLESS };
  if (!cleaned) return { factor, dimension };
  for (const [position, part] of cleaned.split("/").entries()) {
    const sign = position ? -1 : 1;
    for (const token of part
      .replace(/[()]/g, "")
      .trim()
      .split(/[*·⋅.\s]+/)) {
      const unit = parseFactor(token);
      if (!unit) return undefined;
      factor *= unit.factor ** sign;
      dimension = dimension.map((power, axis) => power + sign * unit.dimension[axis]);
    }
  }
  return { factor, dimension };
}

function knownUnit(text: string): Unit {
  const unit = parseUnit(text);
  if (!unit) throw new Error(`Unknown unit ${text}`);
  return unit;
}

/** The unit that `text` means in a field of the same kind as `like`, if it can mean one. */
export function unitLike(text: string, like: string): Unit | undefined {
  const wanted = parseUnit(like)?.dimension;
  return [text, SECOND_MEANINGS.get(text.trim()) ?? text]
    .map(parseUnit)
    .find((unit) => wanted && unit?.dimension.every((power, axis) => power === wanted[axis]));
}

export function toSi(value: number, unit: string | Unit): number {
  const { factor, offset = 0 } = typeof unit === "string" ? knownUnit(unit) : unit;
  return value * factor + offset;
}

export function fromSi(value: number, unit: string): number {
  const { factor, offset = 0 } = knownUnit(unit);
  return (value - offset) / factor;
}

/** `kgf*m^2` as `kgf·m²`. */
export function unitSymbol(unit: string): string {
  return unit
    .replace(/\^(-?\d)/g, (_, power: string) => [...power].map((digit) => SUPERSCRIPTS[PLAIN.indexOf(digit)]).join(""))
    .replaceAll("*", "·")
    .replace("deg", "°")
    .replace("ohm", "Ω")
    .replace("tesla", "T")
    .replace("siemens", "S")
    .replace(/^gn$/, "g");
}
