import { parseUnit } from "@/engineering/units/unit";
import { narrowed } from "./cells";

export type Heading = { name: string; unit: string | null };

/** Units of recordings that no calculation takes. */
const OTHER_UNITS =
  /^(counts?|contagens|adc|lsb|bits?|raw|a\.?u\.?|units?|unidades?|dBA?|[µum]T|G|mg|µε|VOLTS?|S|Seconds?)$/;
const BRACKETED = /^(.*?)\s*(?:\((.*)\)|\[(.*)\])$/;
const TIME_WITH_UNIT = /^(t|time|tempo|timestamp|elapsed|elapsed[ _]time)(?: ?[/_,] ?| (?:in |em )?)(\S+)$/i;
const TIME_WITH_SUFFIX = /^(\w*(?:time|tempo|stamp))(?:_|(?=[mun]s$))([mun]?s)$/i;
const NAME_WITH_UNIT = /^(.*?)(?: \/ |(?:^| )(?:in|em) )(\S+)$/;

function isUnit(word: string): boolean {
  // In a recording, t is time and not a tonne, and `h (m)` is a name with its unit and not a product.
  return (
    !/^(\d*|t|t\/.*|\w+ ?\(.*)$/.test(word) &&
    word.length < 24 &&
    (parseUnit(word) !== undefined || OTHER_UNITS.test(word))
  );
}

/** `a1 (m/s²)`, `a1 [g]`, `t/s`, `time_ms` or `tempo em s`. */
export function headingOf(cell: string): Heading {
  const plain = narrowed(cell.slice(0, 200)).normalize("NFC").replace(/\s+/g, " ").trim();
  const [, name, round, square] = BRACKETED.exec(plain) ?? [];
  if (name) return { name, unit: (round ?? square).trim() || null };
  const [, before, after] =
    TIME_WITH_UNIT.exec(plain) ?? TIME_WITH_SUFFIX.exec(plain) ?? NAME_WITH_UNIT.exec(plain) ?? [];
  return after && (isUnit(after) || isUnit(after.toLowerCase()))
    ? { name: before, unit: after }
    : { name: plain, unit: null };
}

export function unitIn(cell = ""): string | null {
  const unit = cell.replace(/^[([](.*)[)\]]$/, "$1").trim();
  return unit === "" || unit === "-" ? null : unit;
}

/** The share of a row's cells that are units, or a dash for none. */
export function shareOfUnits(cells: string[]): number {
  const filled = cells.filter(Boolean);
  return filled.filter((cell) => unitIn(cell) !== cell || isUnit(cell)).length / filled.length;
}
