import { folded } from "./identity";
import type { DateOrder } from "./options";

const DAY = 86_400_000;
const MONTHS = [
  "janeiro january",
  "fevereiro february",
  "marco march",
  "abril april",
  "maio may",
  "junho june",
  "julho july",
  "agosto august",
  "setembro september",
  "outubro october",
  "novembro november",
  "dezembro december",
].map((names) => names.split(" "));
const TIME = /(?:t|,? (?:as |at )?)\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|[+-]\d\d:?\d\d)?$/;
const WEEKDAY = /^(?:(?:seg|ter|qua|qui|sex|sab|dom|mon|tue|wed|thu|fri|sat|sun)[a-z-]*\.?,? )/;

function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1880 && year < 2200 ? date.toISOString().slice(0, 10) : undefined;
}

/** A spreadsheet's count of days. Below 61 it is a time of day, an empty formula, or its false February of 1900. */
export function serialDate(serial: number): string | undefined {
  if (serial < 61 || serial > 109_574) return undefined;
  return new Date(Date.UTC(1899, 11, 30) + Math.floor(serial + 1e-8) * DAY).toISOString().slice(0, 10);
}

/** What the text means under each order. A year of two digits is the last such year up to `latestYear`. */
export function dateReadings(text: string, latestYear: number): Record<DateOrder, string | undefined> {
  const plain = folded(text).replace(TIME, "").replace(WEEKDAY, "");
  const either = (date?: string): Record<DateOrder, string | undefined> => ({ dmy: date, mdy: date });
  if (/^\d{5}([.,]\d+)?$/.test(plain)) return either(serialDate(parseInt(plain)));

  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(plain)?.slice(1);
  const parts = compact ?? plain.replace(/\b(de|of)\b|(?<=\d)(st|nd|rd|th|o)\b/g, "").split(/[-/., ]+/);
  if (parts.length !== 3) return either();
  const named = parts.findIndex((part) => /^[a-z]{3,}$/.test(part));
  const numbers = parts.map((part, at) => {
    if (at === named) return MONTHS.findIndex((names) => names.some((name) => name.startsWith(part))) + 1;
    return /^\d+$/.test(part) ? Number(part) : NaN;
  });
  const [first, second, third] = numbers;
  if (/^\d{4}$/.test(parts[0])) return either(named === 2 ? undefined : isoDate(first, second, third));
  if (!/^(\d\d){1,2}$/.test(parts[2])) return either();
  const year = parts[2].length === 2 ? latestYear - ((latestYear - third) % 100) : third;
  const readings = { dmy: isoDate(year, second, first), mdy: isoDate(year, first, second) };
  return named < 0 ? readings : either(named ? readings.dmy : readings.mdy);
}
