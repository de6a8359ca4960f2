import { fourierTransform } from "../numerics/fourier";
import { mean } from "../numerics/statistics";

export function segmentCount(samples: number, segment: number): number {
  return Math.max(0, Math.floor((samples - segment) / (segment >> 1)) + 1);
}

/**
 * One-sided power spectral density by Welch's method: Hann segments that overlap by half, each without its mean.
 * Bin k lies at k · rate / segment.
 */
export function powerSpectrum(samples: Float64Array, rate: number, segment: number): Float64Array {
  const segments = segmentCount(samples.length, segment);
  if (!segments) throw new RangeError(`${samples.length} samples do not fill a segment of ${segment}`);
  const window = Float64Array.from({ length: segment }, (_, i) => 0.5 - 0.5 * Math.cos((2 * Math.PI * i) / segment));
  const transform = fourierTransform(segment);
  const [input, output] = [new Float64Array(2 * segment), new Float64Array(2 * segment)];
  const density = new Float64Array((segment >> 1) + 1);
  for (let at = 0; at < segments; at++) {
    const part = samples.subarray(at * (segment >> 1), at * (segment >> 1) + segment);
    const offset = mean(part);
    for (let i = 0; i < segment; i++) input[2 * i] = (part[i] - offset) * window[i];
    transform(output, input);
    for (let k = 0; k < density.length; k++) density[k] += output[2 * k] ** 2 + output[2 * k + 1] ** 2;
  }
  const scale = 1 / (segments * rate * window.reduce((sum, weight) => sum + weight * weight, 0));
  return density.map((power, k) => power * scale * (k === 0 || 2 * k === segment ? 1 : 2));
}
