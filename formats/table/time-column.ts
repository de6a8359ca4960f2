import { median } from "@/engineering/numerics/statistics";
import { unitLike } from "@/engineering/units/unit";
import type { Heading } from "./headings";

const TIME_NAME =
  /^(t|tout|times?|tempos?|zeit|temps|tiempo|time[ _]?stamps?|instante|secs?|seconds?|segundos?|millis|micros|elapsed|x_value)$/i;
const TIME_WORD = /(^|[ _])(time|tempo|elapsed)([ _]|\d*$)/i;
const UNIT_BY_NAME: [RegExp, string][] = [
  [/^(s|secs?|seconds?([ _]elapsed)?|segundos?)$/i, "s"],
  [/^(ms|millis|milliseconds|milissegundos)$/i, "ms"],
  [/^(us|micros)$/i, "us"],
];
/** Seconds since 1970 are between these from 2001 to 2096. */
const [EARLIEST_EPOCH, LATEST_EPOCH] = [1e9, 4e9];

function stepsOf(values: number[]): number[] {
  return values.slice(1).map((value, at) => value - values[at]);
}

export function risesEvenly(values: number[]): boolean {
  const steps = stepsOf(values);
  const step = steps.length > 2 ? median(steps) : 0;
  return step > 0 && steps.every((other) => Math.abs(other / step - 1) < 0.2);
}

export function countsRows(values: number[], { mayJump = false } = {}): boolean {
  return values.every(Number.isInteger) && stepsOf(values).every((step) => step === 1 || (mayJump && step > 1));
}

/** The unit of time that a heading states. */
export function timeUnitOf({ name, unit }: Heading): string | undefined {
  const stated = unit?.toLowerCase() ?? UNIT_BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  return stated && unitLike(stated, "s") ? stated : undefined;
}

/** Seconds, unless the stamp is a date counted from 1970 in a smaller unit. */
export function likelyTimeUnit(stamp: number): string {
  const isDate = (_: string, at: number): boolean =>
    stamp / 1000 ** at > EARLIEST_EPOCH && stamp / 1000 ** at < LATEST_EPOCH;
  return ["s", "ms", "us", "ns"].find(isDate) ?? "s";
}

/** `values` are the column's first ones. `isFirst` tells that no other column of numbers stands before it. */
export function looksLikeTime(heading: Heading, values: number[], isFirst: boolean): boolean {
  const { name, unit } = heading;
  const steps = stepsOf(values);
  const rises =
    steps.filter((step) => step >= 0).length >= 0.9 * steps.length && (!steps.length || steps.some((step) => step > 0));
  const named = TIME_NAME.test(name);
  if (timeUnitOf(heading)) return (named && name !== "T") || (rises && (isFirst || named || TIME_WORD.test(name)));
  // A lone T may be a temperature or a torque.
  if (named && name.length > 1) return !unit || rises;
  if (unit) return false;
  if (name === "t" || TIME_WORD.test(name)) return rises;
  // Stamps rounded to few digits are uneven, but stay near their straight line.
  const span = values[values.length - 1] - values[0];
  const straight = (value: number, at: number): boolean =>
    Math.abs((value - values[0]) / span - at / steps.length) < 0.02;
  const even =
    risesEvenly(values) || (values.length > 50 && steps.every((step) => step >= 0) && values.every(straight));
  return isFirst && even && (named || (/^(x|x-axis|0|unnamed: 0)?$/i.test(name) && !values.every(Number.isInteger)));
}
