import { inputText } from "@/messages/input";
import { fill, type Locale, type Text } from "@/messages/text";
import { parseUnit, toSi, unitLike, unitSymbol } from "./unit";

const NUMBER_AND_UNIT = /^([+-]?(?:\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[\d.,]+)(?:[eE][+-]?\d+)?)\s*(.*)$/;

function isGrouped(digits: string, mark: string): boolean {
  return new RegExp(`^[+-]?[1-9]\\d{0,2}(\\${mark}\\d{3})+$`).test(digits);
}

/**
 * Reads a number with a decimal comma or point. Only `1.500` and `1,500` are open to doubt: they follow the
 * locale, and without one the mark is decimal.
 */
export function parseDecimal(text: string, locale?: Locale): number | undefined {
  const [, mantissa, exponent = ""] = /^([+-]?[\d.,]+)([eE][+-]?\d+)?$/.exec(text.replaceAll(" ", "")) ?? [];
  if (!mantissa) return undefined;
  const marks = mantissa.replace(/[^.,]/g, "");
  const last = marks.at(-1);
  let plain = mantissa;
  if (last) {
    const groupsHere = locale !== undefined && last === (locale === "en" ? "," : ".") && !exponent;
    if (isGrouped(mantissa, last) && (marks.length > 1 || groupsHere)) plain = mantissa.replaceAll(last, "");
    else {
      const cut = mantissa.lastIndexOf(last);
      const whole = mantissa.slice(0, cut);
      if (marks.length > 1 && !isGrouped(whole, last === "." ? "," : ".")) return undefined;
      plain = `${whole.replace(/[.,]/g, "")}.${mantissa.slice(cut + 1)}`;
    }
  }
  const value = Number(plain + exponent);
  return Number.isFinite(value) ? value : undefined;
}

export function splitQuantity(text: string, locale?: Locale): { number: number; unit: string } | undefined {
  const [, digits, unit] = NUMBER_AND_UNIT.exec(text.replace(/\s+/g, " ").replaceAll("−", "-").trim()) ?? [];
  const number = digits ? parseDecimal(digits, locale) : undefined;
  return number === undefined ? undefined : { number, unit };
}

/** The SI value of `text`, which must carry a unit of the same kind as `like`. */
export function parseQuantity(text: string, like: string): { value: number } | { problem: Text } {
  const parts = splitQuantity(text);
  if (!parts) return { problem: fill(inputText.notANumber, { text }) };
  const unit = unitLike(parts.unit, like);
  if (unit) return { value: toSi(parts.number, unit) };
  const names = { unit: parts.unit, like: unitSymbol(like) };
  if (!parts.unit) return { problem: fill(inputText.unitMissing, names) };
  if (!like) return { problem: fill(inputText.unitUnwanted, names) };
  return { problem: fill(parseUnit(parts.unit) ? inputText.unitWrongKind : inputText.unitUnknown, names) };
}
