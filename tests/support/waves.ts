import { seededRandom } from "@/engineering/numerics/random";

export const sampled = (length, wave) => Float64Array.from({ length }, (_, at) => wave(at));

export const noise = (length, seed) => Float64Array.from({ length }, seededRandom(seed).normal);

/** `frequency` is in cycles a sample. */
export function tone(frequency, amplitude = 1, phase = 0) {
  return (at) => amplitude * Math.cos(2 * Math.PI * frequency * at + phase);
}

export function sumOf(...waves) {
  return (at) => waves.reduce((sum, wave) => sum + wave(at), 0);
}

/** Leaves out `margin` samples at each end. NaN if the lengths differ or a sample is NaN. */
export function largestGap(got, wanted, margin = 0) {
  let gap = got.length === wanted.length ? 0 : NaN;
  for (let at = margin; at < got.length - margin; at++) gap = Math.max(gap, Math.abs(got[at] - wanted[at]));
  return gap;
}
