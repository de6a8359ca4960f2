import { averagedSpectrum, countSegments, densityOf } from "./spectrum";

export function segmentCount(samples: number, segment: number): number {
  return countSegments(samples, { segment, hop: segment >> 1 });
}

/**
 * One-sided power spectral density by Welch's method: Hann segments that overlap by half, each without its mean.
 * Bin k lies at k · rate / segment.
 */
export function powerSpectrum(samples: Float64Array, rate: number, segment: number): Float64Array {
  return densityOf(averagedSpectrum([samples], { window: "hann", segment, hop: Math.max(1, segment >> 1) }), rate);
}
