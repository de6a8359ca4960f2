import { rms } from "../numerics/statistics";
import { withoutMean } from "./spectrum";

/** The mean of ((x − x̄)/σ)^order, which for order 4 is 3 in Gaussian noise. Undefined for a constant signal. */
export function standardMoment(samples: Float64Array, order: 3 | 4): number | undefined {
  const centred = withoutMean(samples);
  const deviation = rms(centred);
  if (!deviation) return undefined;
  let sum = 0;
  for (const sample of centred) {
    const z = sample / deviation;
    sum += z * z * z * (order === 4 ? z : 1);
  }
  return sum / samples.length;
}

/** The place of the sample that is farthest from zero. */
export function peakPlace(samples: Float64Array): number {
  let place = 0;
  for (let at = 1; at < samples.length; at++) if (Math.abs(samples[at]) > Math.abs(samples[place])) place = at;
  return place;
}
