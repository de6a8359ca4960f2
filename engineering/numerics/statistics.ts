import jStat from "jstat";

type Numbers = ArrayLike<number>;

export function mean(values: Numbers): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

export function rms(values: Numbers, about = 0): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - about) ** 2;
  return Math.sqrt(sum / values.length);
}

/** Of a sample: divides by n − 1. */
export function standardDeviation(values: Numbers): number {
  return rms(values, mean(values)) * Math.sqrt(values.length / (values.length - 1));
}

export function median(values: Numbers): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function studentQuantile(probability: number, degrees: number): number {
  return jStat.studentt.inv(probability, degrees);
}

/** The chance of a t at least this far from zero, on either side. */
export function studentTails(t: number, degrees: number): number {
  return jStat.ibeta(degrees / (degrees + t * t), degrees / 2, 0.5);
}

export function normalQuantile(probability: number): number {
  return jStat.normal.inv(probability, 0, 1);
}

export function normalShareBelow(z: number): number {
  return jStat.normal.cdf(z, 0, 1);
}
