import { fourierTransform, type Transform } from "../../numerics/fourier";
import { median } from "../../numerics/statistics";

const transforms = new Map<number, Transform>();
const MOST_KEPT = 16;

/** The Fourier transform of real and imaginary parts in turn. Hundreds of recordings share a few lengths. */
export function transformed(input: Float64Array): Float64Array {
  const length = input.length / 2;
  if (transforms.size > MOST_KEPT) transforms.clear();
  if (!transforms.has(length)) transforms.set(length, fourierTransform(length));
  const output = new Float64Array(input.length);
  transforms.get(length)!(output, input);
  return output;
}

/** The transform of real samples, divided by their number. */
export function coefficientsOf(samples: Float64Array): Float64Array {
  const input = new Float64Array(2 * samples.length);
  for (let at = 0; at < samples.length; at++) input[2 * at] = samples[at] / samples.length;
  return transformed(input);
}

/** The sum of complex `coefficients`·e^(ikθ) at `points` equal steps of θ. Higher k fold onto lower ones, exactly. */
export function synthesised(coefficients: Float64Array, points: number): Float64Array {
  const mirrored = new Float64Array(2 * points);
  for (let k = 0; 2 * k < coefficients.length; k++) {
    const at = (points - (k % points)) % points;
    mirrored[2 * at] += coefficients[2 * k];
    mirrored[2 * at + 1] += coefficients[2 * k + 1];
  }
  return transformed(mirrored);
}

export function powersOf(complex: Float64Array): Float64Array {
  const powers = new Float64Array(complex.length / 2);
  for (let k = 0; k < powers.length; k++) powers[k] = complex[2 * k] ** 2 + complex[2 * k + 1] ** 2;
  return powers;
}

export function powerOfTwoFrom(least: number): number {
  return 2 ** Math.ceil(Math.log2(least));
}

export function placeOfLargest(values: ArrayLike<number>): number {
  let place = 0;
  for (let at = 1; at < values.length; at++) if (values[at] > values[place]) place = at;
  return place;
}

/** The floor under a spectrum's lines: medians of stretches of about `width`, joined by straight lines. */
export function floorOf(values: Float64Array, width: number): Float64Array {
  const count = Math.max(1, Math.round(values.length / width));
  const step = values.length / count;
  const medians = Array.from({ length: count }, (_, at) =>
    median(values.subarray(Math.round(at * step), Math.round((at + 1) * step))),
  );
  return values.map((_, k) => {
    const position = Math.min(count - 1, Math.max(0, (k + 0.5) / step - 0.5));
    const below = Math.floor(position);
    return medians[below] + (position - below) * (medians[Math.min(below + 1, count - 1)] - medians[below]);
  });
}

/** The mean of `width` values about each one, round a circle. */
export function circularMean(values: Float64Array, width: number): Float64Array {
  const { length } = values;
  const count = Math.min(length, Math.max(1, Math.round(width)));
  const means = new Float64Array(length);
  let sum = values.subarray(0, count).reduce((total, value) => total + value, 0);
  for (let at = 0; at < length; at++) {
    means[(at + (count >> 1)) % length] = sum / count;
    sum += values[(at + count) % length] - values[at];
  }
  return means;
}
