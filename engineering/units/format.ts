import type { Locale, Quantity } from "@/messages/text";
import { fromSi, unitSymbol } from "./unit";

const SHOWN_DIGITS = 4;
const formats = new Map<string, Intl.NumberFormat>();

/** Rounds to significant digits, but never rounds away whole units: 12345.6 is 12,346. */
export function formatNumber(value: number, locale: Locale, digits = SHOWN_DIGITS): string {
  const size = Math.abs(value);
  const notation = size !== 0 && (size < 1e-4 || size >= 1e9) ? "scientific" : "standard";
  const whole = notation === "standard" && size >= 10 ** digits;
  const key = `${locale} ${notation} ${whole ? 0 : digits}`;
  let format = formats.get(key);
  if (!format) {
    const rounding = whole ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
    // "1.500" reads as one and a half in one language and as fifteen hundred in the other.
    format = new Intl.NumberFormat(locale, { notation, useGrouping: "min2", ...rounding });
    formats.set(key, format);
  }
  return format.format(value + 0).replace("E", "e");
}

export function formatQuantity({ value, unit }: Quantity, locale: Locale, digits = SHOWN_DIGITS): string {
  const symbol = unitSymbol(unit);
  const gap = symbol === "" || symbol === "°" ? "" : "\u00a0";
  return formatNumber(fromSi(value, unit), locale, digits) + gap + symbol;
}

/** Enough digits to tell two values apart, so a failed check never shows "12 ≥ 12". */
export function digitsToTellApart(first: number, second: number): number {
  let digits = SHOWN_DIGITS;
  while (digits < 10 && first.toPrecision(digits) === second.toPrecision(digits)) digits++;
  return digits < 10 ? digits : SHOWN_DIGITS;
}

/** A calendar date (`2026-02-28`) is the same day in every time zone. */
export function formatDate(date: string, locale: Locale): string {
  return new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" }).format(new Date(date));
}

export function formatInstant(instant: Date, locale: Locale, timeZone: string): string {
  return new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short", timeZone }).format(instant);
}
