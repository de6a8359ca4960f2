import { cosineTransform } from "../numerics/cosine-transform";

/** Frequencies are in cycles a sample. */
export type Band =
  { type: "low-pass" | "high-pass"; cutoff: number } | { type: "band-pass" | "band-stop"; from: number; to: number };

/** The gain of a digital Butterworth filter that is run forward and then backward: one half at each edge. */
export function butterworthGain(band: Band, order: number): (frequency: number) => number {
  const warped = (frequency: number): number => Math.tan(Math.PI * frequency);
  const [low, high] = "cutoff" in band ? [0, warped(band.cutoff)] : [warped(band.from), warped(band.to)];
  const power = band.type === "low-pass" || band.type === "band-pass" ? 2 * order : -2 * order;
  return (frequency) => {
    const own = warped(frequency);
    const distance = (own - (low && (low * high) / own)) / (high - low);
    return 1 / (1 + Math.abs(distance) ** power);
  };
}

/** Applies a gain to the spectrum of the signal mirrored at its ends, so nothing is delayed and no order is unstable. */
export function filtered(samples: Float64Array, gain: (frequency: number) => number): Float64Array {
  const transform = cosineTransform(samples.length);
  const terms = transform.forward(samples.map((sample) => sample - samples[0]));
  terms[0] += samples[0] * samples.length;
  for (let k = 0; k < terms.length; k++) terms[k] *= gain(k / (2 * terms.length));
  return transform.inverse(terms);
}
