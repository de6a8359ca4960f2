import { mean } from "../../numerics/statistics";
import { powerSpectrum, segmentCount } from "../power-spectrum";
import type { Signal } from "./reconcile";
import { coefficientsOf, powersOf } from "./series";

/** Levels in dB on a common grid. `variance` is the scatter, in dB², that a finite recording alone gives a bin. */
export type LogSpectrum = { levels: Float64Array; variance: number };

/** The window smears an offset or a drift over the first bins. */
export const FIRST_BIN = 2;
export const DECIBELS_PER_NEPER = 10 / Math.LN10;
/** Below this share of the mean density, a bin holds rounding or a filter's stop band, and nothing of the machine. */
const FLOOR = 1e-7;
/** Hann segments that overlap by half count as this many independent ones each (Welch 1967). */
const INDEPENDENCE = 18 / 19;

/** Segments last the same time at any rate, so their bins fall on the same frequencies. */
export function averagesOf({ samples, rate }: Signal, resolution: number): number {
  const segment = Math.round(rate / resolution);
  return segment < 2 ? 0 : segmentCount(samples.length, segment);
}

function levelsOf(density: Float64Array, stretch: number, offset: number): Float64Array {
  const floor = FLOOR * mean(density.subarray(1)) + Number.MIN_VALUE;
  const levels = new Float64Array(Math.max(0, Math.floor((density.length - 2) / stretch) + 1 - FIRST_BIN));
  for (let at = 0; at < levels.length; at++) {
    const position = (at + FIRST_BIN) * stretch;
    const below = Math.floor(position);
    const power = density[below] + (position - below) * (density[below + 1] - density[below]);
    levels[at] = DECIBELS_PER_NEPER * Math.log(power + floor) + offset;
  }
  return levels;
}

/** `pace` is the machine's speed over the nominal one: dividing frequencies by it keeps each order in its bin. */
export function logSpectrum(signal: Signal, resolution: number, pace = 1): LogSpectrum {
  const segment = Math.round(signal.rate / resolution);
  const density = powerSpectrum(signal.samples, signal.rate, segment);
  const averages = INDEPENDENCE * averagesOf(signal, resolution);
  // The logarithm of a mean of K exponential variates is low by 1/2K and has the variance 1/(K − ½).
  const offset = 20 * Math.log10(signal.gain) + DECIBELS_PER_NEPER / (2 * averages);
  const levels = levelsOf(density, (pace * resolution * segment) / signal.rate, offset);
  return { levels, variance: DECIBELS_PER_NEPER ** 2 / (averages - 0.5) };
}

/** Of the whole record without a window: if it is one averaged turn, each order has exactly one bin, at any start. */
export function turnSpectrum({ samples, gain }: Signal): LogSpectrum {
  const powers = powersOf(coefficientsOf(samples).subarray(0, 2 * ((samples.length >> 1) + 1)));
  return { levels: levelsOf(powers, 1, 20 * Math.log10(gain)), variance: 0 };
}
