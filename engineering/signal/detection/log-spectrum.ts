import { mean } from "../../numerics/statistics";
import { powerSpectrum, segmentCount } from "../power-spectrum";
import type { Signal } from "./reconcile";

/** Levels in dB on a common grid. `variance` is the scatter, in dB², that a finite recording alone gives a bin. */
export type LogSpectrum = { levels: Float64Array; variance: number };

/** The window smears an offset or a drift over the first bins. */
export const FIRST_BIN = 2;
const DECIBELS_PER_NEPER = 10 / Math.LN10;
/** Below this share of the mean density, a bin holds rounding and nothing of the machine. */
const FLOOR = 1e-10;
/** Hann segments that overlap by half count as this many independent ones each (Welch 1967). */
const INDEPENDENCE = 18 / 19;

/** Segments last the same time at any rate, so their bins fall on the same frequencies. */
export function averagesOf({ samples, rate }: Signal, resolution: number): number {
  const segment = Math.round(rate / resolution);
  return segment < 2 ? 0 : segmentCount(samples.length, segment);
}

export function logSpectrum(signal: Signal, resolution: number): LogSpectrum {
  const segment = Math.round(signal.rate / resolution);
  const density = powerSpectrum(signal.samples, signal.rate, segment);
  const floor = FLOOR * mean(density) + Number.MIN_VALUE;
  const averages = INDEPENDENCE * averagesOf(signal, resolution);
  // The logarithm of a mean of K exponential variates is low by 1/2K and has the variance 1/(K − ½).
  const offset = 20 * Math.log10(signal.gain) + DECIBELS_PER_NEPER / (2 * averages);
  const stretch = (resolution * segment) / signal.rate;
  const levels = Float64Array.from({ length: Math.floor((density.length - 2) / stretch) + 1 - FIRST_BIN }, (_, at) => {
    const position = (at + FIRST_BIN) * stretch;
    const below = Math.floor(position);
    const power = density[below] + (position - below) * (density[below + 1] - density[below]);
    return 10 * Math.log10(power + floor) + offset;
  });
  return { levels, variance: DECIBELS_PER_NEPER ** 2 / (averages - 0.5) };
}
