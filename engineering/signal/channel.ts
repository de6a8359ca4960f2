/** One measured signal, in the file's own unit. What the file does not say is null. */
export type Channel = { name: string; unit: string | null; sampleRate: number | null; samples: Float64Array };

export type Recording = { name: string; channels: Channel[] };

const RATE_TOLERANCE = 1e-3;

/** An unknown rate differs from none. */
export function ratesDiffer(first: number | null, second: number | null): boolean {
  return first !== null && second !== null && Math.abs(first / second - 1) > RATE_TOLERANCE;
}

export function isFlat(samples: Float64Array): boolean {
  return samples.every((sample) => sample === samples[0]);
}
