import { refuse } from "@/engineering/input-error";
import { mean, median } from "@/engineering/numerics/statistics";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";

/** The straight line through all stamps, which their rounding barely moves, and how far they stray from it. */
function fitStep(times: Float64Array): { step: number; stray: number } {
  const n = times.length;
  const [middle, centre] = [(n - 1) / 2, mean(times)];
  let moment = 0;
  for (let i = 0; i < n; i++) moment += (i - middle) * (times[i] - centre);
  const step = moment / ((n * (n * n - 1)) / 12);
  let stray = 0;
  for (let i = 0; i < n; i++) stray = Math.max(stray, Math.abs(times[i] - centre - (i - middle) * step));
  return { step, stray };
}

/** The shortest figure that the stamps cannot tell from the fitted rate: 12800, not 12800.003. */
function tidied(rate: number, uncertainty: number): number {
  for (let digits = 1; digits < 12; digits++) {
    const rounded = Number(rate.toPrecision(digits));
    if (Math.abs(rounded / rate - 1) <= uncertainty) return rounded;
  }
  return rate;
}

/** `times` are seconds. `lineOf` gives the file's line of a row. */
export function sampleRateOf(times: Float64Array, lineOf: (row: number) => number, warnings: Text[]): number | null {
  const steps = times.subarray(1).map((time, at) => time - times[at]);
  const backward = steps.findIndex((step) => step < 0);
  if (backward >= 0) refuse("file", fill(text.timeGoesBack, { line: lineOf(backward + 1) }));
  const span = times[times.length - 1] - times[0];
  if (!(span > 0)) return null;

  const { step, stray } = fitStep(times);
  // Stamps with too few digits repeat, then jump by their last digit.
  const tick = steps.includes(0) ? median(steps.filter((one) => one > 0)) : 0;
  const usual = tick ? Math.max(tick, step) : median(steps);
  const gap = steps.findIndex((one) => one > 1.5 * usual);
  if (stray <= 0.6 * Math.max(step, tick) && (gap < 0 || usual < 0.9 * step))
    return tidied(1 / step, stray / span + 1e-12);

  const even = gap < 0 || tick ? step : mean(steps.filter((one) => one <= 1.5 * usual));
  const rate = tidied(1 / even, 1e-6);
  warnings.push(
    fill(gap < 0 ? text.unevenTime : text.timeGap, { line: lineOf(gap + 1), rate: { value: rate, unit: "Hz" } }),
  );
  return rate;
}
