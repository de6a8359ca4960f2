import { refuse } from "@/engineering/input-error";
import { median } from "@/engineering/numerics/statistics";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";

/** The straight line through all stamps, which their rounding barely moves, and how far they stray from it. */
function fitStep(times: Float64Array): { step: number; stray: number } {
  const [n, origin] = [times.length, times[0]];
  const middle = (n - 1) / 2;
  let [sum, moment, stray] = [0, 0, 0];
  for (let i = 0; i < n; i++) {
    sum += times[i] - origin;
    moment += (i - middle) * (times[i] - origin);
  }
  const step = moment / ((n * (n * n - 1)) / 12);
  for (let i = 0; i < n; i++) stray = Math.max(stray, Math.abs(times[i] - origin - sum / n - (i - middle) * step));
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

const SAMPLED_STEPS = 10_000;

/** The usual step, and the last digit of stamps that have too few: those repeat, then jump by it. */
function usualSteps(stamps: Float64Array): { usual: number; tick: number } {
  const stride = Math.ceil(stamps.length / SAMPLED_STEPS);
  const steps: number[] = [];
  for (let i = 1; i < stamps.length; i += stride) steps.push(stamps[i] - stamps[i - 1]);
  // With a fixed count of significant digits, the coarsest stamps are the last.
  const last: number[] = [];
  for (let i = stamps.length - 1; i > 0 && last.length < 5; i--)
    if (stamps[i] > stamps[i - 1]) last.push(stamps[i] - stamps[i - 1]);
  return { usual: median(steps), tick: steps.includes(0) ? median(last) : 0 };
}

/** `lineOf` gives the file's line of a row. Nothing as long as the stamps is allocated: they may be millions. */
export function sampleRateOf(
  stamps: Float64Array,
  secondsPerUnit: number,
  lineOf: (row: number) => number,
  warnings: Text[],
): number | null {
  for (let i = 1; i < stamps.length; i++)
    if (stamps[i] < stamps[i - 1]) refuse("file", fill(text.timeGoesBack, { line: lineOf(i) }));
  const span = stamps[stamps.length - 1] - stamps[0];
  const { step, stray } = fitStep(stamps);
  if (!(span > 0 && step > 0 && Number.isFinite(span + step + 1 / (step * secondsPerUnit)))) return null;

  const { usual, tick } = usualSteps(stamps);
  const longest = 1.5 * (tick ? Math.max(tick, step) : usual);
  let [gap, gaps, lost] = [0, 0, 0];
  for (let i = 1; i < stamps.length; i++) {
    if (stamps[i] - stamps[i - 1] <= longest) continue;
    gap ||= i;
    gaps++;
    lost += stamps[i] - stamps[i - 1];
  }
  if (stray <= 0.6 * Math.max(step, tick) && (!gap || longest < 1.35 * step))
    return tidied(1 / (step * secondsPerUnit), stray / span + 1e-12);

  const even = gap && lost < span ? (span - lost) / (stamps.length - 1 - gaps) : step;
  // Where steps are often long, they are a sensor's jitter and not lost samples.
  const hasGaps = gaps > 0 && gaps <= Math.max(1, stamps.length / 50);
  const rate = tidied(1 / ((hasGaps ? even : step) * secondsPerUnit), 1e-6);
  warnings.push(
    fill(hasGaps ? text.timeGap : text.unevenTime, { line: lineOf(gap), rate: { value: rate, unit: "Hz" } }),
  );
  return rate;
}
