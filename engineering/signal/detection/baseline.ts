import { mean, standardDeviation, studentQuantile } from "../../numerics/statistics";
import { FALSE_ALARM, INDICATORS, type Features, type Gauge, type Indicator } from "./gauge";

/** Keeps the bound at least 15 % above a typical reference, however well the references happen to agree. */
export const LEAST_MARGIN = 0.14;
/** From a few scattered references, Student's bound lies so far out that it would clear anything. */
export const MOST_EXCESS = 2;

/** A one-sided prediction bound on the logarithm of the references' held-out scores. */
export type Bound = { heldOut: number[]; centre: number; deviation: number; quantile: number; threshold: number };
export type ChannelGauge = Gauge & { channel: string };
export type Baseline = { gauges: (ChannelGauge & { typical: number })[]; bounds: Map<Indicator, Bound> };

/** One gauge's view of a recording. Above a `share` of 1, the distance is past its limit. */
export type Reading = Pick<ChannelGauge, "indicator" | "channel" | "gear" | "least"> &
  Record<"distance" | "typical" | "limit" | "share", number>;

// Never zero, so that its logarithm exists.
const logOf = (distance: number): number => Math.log(distance + 1e-9);

function predictionBound(heldOut: number[], chance: number): Bound {
  const logs = heldOut.map(logOf);
  const n = logs.length;
  const [centre, deviation] = [mean(logs), standardDeviation(logs)];
  const quantile = studentQuantile(1 - chance, n - 1);
  const margin = Math.max(quantile * deviation * Math.sqrt(1 + 1 / n), LEAST_MARGIN);
  const threshold = Math.min(Math.exp(centre + margin), MOST_EXCESS * Math.max(...heldOut));
  return { heldOut, centre, deviation, quantile, threshold };
}

/**
 * A recording's score is that of its most changed channel and shaft, since a fault shows best on the sensor nearest to
 * it; each reference is scored the same way, so the bound pays for that choice.
 */
export function baselineOf(given: ChannelGauge[]): Baseline {
  const gauges = given.map((gauge) => ({ ...gauge, typical: Math.exp(mean(gauge.heldOut.map(logOf))) }));
  const bounds = new Map<Indicator, Bound>();
  for (const indicator of INDICATORS) {
    const own = gauges.filter((gauge) => gauge.indicator === indicator);
    const scores = own[0]?.heldOut.map((_, at) =>
      Math.max(...own.map(({ heldOut, typical }) => heldOut[at] / typical)),
    );
    if (scores) bounds.set(indicator, predictionBound(scores, FALSE_ALARM[indicator]));
  }
  return { gauges, bounds };
}

/** Every gauge that can read the recording, the one farthest past its limit first. */
export function readingsOf({ gauges, bounds }: Baseline, features: Map<string, Features>): Reading[] {
  const readings = gauges.flatMap((gauge): Reading[] => {
    const { indicator, channel, gear, least, typical } = gauge;
    const distance = gauge.distance(features.get(channel)!);
    if (distance === undefined) return [];
    const limit = Math.max(typical * bounds.get(indicator)!.threshold, least);
    return [{ indicator, channel, gear, least, typical, distance, limit, share: distance / limit }];
  });
  return readings.sort((a, b) => b.share - a.share);
}
