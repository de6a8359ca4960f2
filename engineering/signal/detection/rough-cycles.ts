import { valueBetween } from "../interpolate";
import { withoutMean } from "../spectrum";
import { windowWeights } from "../windows";
import { coefficientsOf, placeOfLargest, powerOfTwoFrom, powersOf } from "./series";

/** The share by which the speed may leave its usual value within a recording. */
const MOST_WANDER = 0.02;
const [BLOCKS_PER_FRAME, BLOCKS_PER_HOP, TRIES_PER_BIN] = [24, 8, 8];

/**
 * The mesh cycles at the start of each block of samples, from where its harmonics lie in short spectra. Less exact than
 * their phase, but not lost when the speed wanders. `mesh` is in cycles a sample.
 */
export function roughCycles(samples: Float64Array, mesh: number, numbers: number[], block: number): Float64Array {
  const length = BLOCKS_PER_FRAME * block;
  const weights = windowWeights("hann", length);
  const padded = new Float64Array(powerOfTwoFrom(2 * length));
  const step = 1 / (TRIES_PER_BIN * length * Math.max(...numbers));
  const reach = Math.ceil((MOST_WANDER * mesh) / step);
  const tries = Float64Array.from({ length: 2 * reach + 1 }, (_, at) => mesh + (at - reach) * step);

  const found: number[] = [];
  for (let first = 0; first + length <= samples.length; first += BLOCKS_PER_HOP * block) {
    padded.set(withoutMean(samples.subarray(first, first + length)).map((sample, at) => sample * weights[at]));
    const powers = powersOf(coefficientsOf(padded));
    const amplitudeAt = (frequency: number): number =>
      Math.sqrt(Math.max(0, valueBetween(powers, frequency * padded.length)));
    const heights = tries.map((own) => numbers.reduce((sum, number) => sum + amplitudeAt(number * own), 0));
    found.push(tries[placeOfLargest(heights)]);
  }

  const cycles = new Float64Array(Math.ceil(samples.length / block) + 1);
  for (let at = 1; at < cycles.length; at++) {
    const frame = (at - 0.5 - BLOCKS_PER_FRAME / 2) / BLOCKS_PER_HOP;
    const below = Math.max(0, Math.min(found.length - 2, Math.floor(frame)));
    cycles[at] = cycles[at - 1] + block * (found[below] + (frame - below) * (found[below + 1] - found[below]));
  }
  return cycles;
}
