import { sinc } from "./windows";

const [REACH, PHASES] = [12, 4096];
let table: Float64Array | undefined;

/** A sinc under a Blackman window, for each fraction of a sample. */
function weightTable(): Float64Array {
  const weights = new Float64Array((PHASES + 1) * 2 * REACH);
  for (let phase = 0; phase <= PHASES; phase++) {
    const row = weights.subarray(phase * 2 * REACH, (phase + 1) * 2 * REACH);
    for (let tap = 0; tap < row.length; tap++) {
      const distance = tap - REACH + 1 - phase / PHASES;
      const cos = Math.cos((Math.PI * distance) / REACH);
      row[tap] = sinc(distance) * (0.34 + 0.5 * cos + 0.16 * cos * cos);
    }
    const sum = row.reduce((total, weight) => total + weight);
    for (let tap = 0; tap < row.length; tap++) row[tap] /= sum;
  }
  return weights;
}

/** The signal between its samples, within 0.1 % up to 0.38 cycles a sample. Past its ends it holds its last value. */
export function valueBetween(samples: Float64Array, place: number): number {
  const weights = (table ??= weightTable());
  const whole = Math.floor(place);
  const last = samples.length - 1;
  if (whole === place && whole >= 0 && whole <= last) return samples[whole];
  const row = Math.round((place - whole) * PHASES) * 2 * REACH;
  let sum = 0;
  for (let tap = 0; tap < 2 * REACH; tap++) {
    sum += weights[row + tap] * samples[Math.max(0, Math.min(last, whole - REACH + 1 + tap))];
  }
  return sum;
}

/** Where a function with one hump is highest within `reach` of `near`. */
export function summit(height: (place: number) => number, near: number, reach: number): number {
  let best = near;
  for (let step = reach / 2; step > reach * 1e-5; step /= 2) {
    best = [best - step, best + step].reduce((one, other) => (height(other) > height(one) ? other : one), best);
  }
  return best;
}
