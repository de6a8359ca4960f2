import { mean, rms, standardDeviation, studentQuantile } from "../../numerics/statistics";
import type { LogSpectrum } from "./log-spectrum";

/** Damage may change the whole spectrum, or only raise a few lines such as sidebands. */
export const INDICATORS = ["broad", "narrow"] as const;
export type Indicator = (typeof INDICATORS)[number];
type ByIndicator<Value> = Record<Indicator, Value>;

/** The chance that a healthy recording exceeds one indicator's bound. */
export const FALSE_ALARM = 0.02;
const NARROW_SHARE = 0.01;
/** Keeps the bound off the scores of references that happen to agree almost exactly. */
const LEAST_DEVIATION = 0.005;

export type ChannelBaseline = {
  centre: Float64Array;
  lowest: Float64Array;
  highest: Float64Array;
  /** The distance in dB of a typical reference from the others. */
  typical: ByIndicator<number>;
  distance(spectrum: LogSpectrum): ByIndicator<number>;
  heldOut: ByIndicator<number>[];
};

/** A one-sided prediction bound on the logarithm of the references' held-out scores. */
export type Bound = { heldOut: number[]; centre: number; deviation: number; quantile: number; threshold: number };
export type Baseline = { channels: ChannelBaseline[]; bounds: ByIndicator<Bound> };

function byIndicator<Value>(make: (indicator: Indicator) => Value): ByIndicator<Value> {
  return { broad: make("broad"), narrow: make("narrow") };
}

function distances(residual: Float64Array, scale: number): ByIndicator<number> {
  const largest = residual
    .map(Math.abs)
    .sort()
    .subarray(-Math.ceil(NARROW_SHARE * residual.length));
  // Never zero, so that its logarithm exists.
  return { broad: scale * rms(residual) + 1e-9, narrow: scale * rms(largest) + 1e-9 };
}

function channelBaseline(references: LogSpectrum[], bins: number): ChannelBaseline {
  const n = references.length;
  const perBin = (reduce: (levels: number[]) => number): Float64Array =>
    Float64Array.from({ length: bins }, (_, k) => reduce(references.map(({ levels }) => levels[k])));
  const centre = perBin(mean);
  const residual = ({ levels }: LogSpectrum): Float64Array => centre.map((level, k) => levels[k] - level);

  // A shorter recording scatters more. Distances are scaled to what they would be at the references' length.
  const total = (mean(references.map((one) => rms(residual(one)) ** 2)) * n) / (n - 1);
  const fromLength = mean(references.map(({ variance }) => variance));
  const fromMachine = Math.max(0, total - fromLength);
  const usual = fromMachine + fromLength;
  const scale = ({ variance }: LogSpectrum, others: number): number =>
    Math.sqrt(usual / (fromMachine + variance + usual / others));

  // A reference lies n/(n − 1) times as far from the mean of the others as from the mean of all.
  const heldOut = references.map((one) => distances(residual(one), (scale(one, n - 1) * n) / (n - 1)));
  return {
    centre,
    lowest: perBin((levels) => Math.min(...levels)),
    highest: perBin((levels) => Math.max(...levels)),
    typical: byIndicator((indicator) => Math.exp(mean(heldOut.map((one) => Math.log(one[indicator]))))),
    distance: (spectrum) => distances(residual(spectrum), scale(spectrum, n)),
    heldOut,
  };
}

function predictionBound(heldOut: number[]): Bound {
  const logs = heldOut.map(Math.log);
  const n = logs.length;
  const [centre, deviation] = [mean(logs), Math.max(standardDeviation(logs), LEAST_DEVIATION)];
  const quantile = studentQuantile(1 - FALSE_ALARM, n - 1);
  return {
    heldOut,
    centre,
    deviation,
    quantile,
    threshold: Math.exp(centre + quantile * deviation * Math.sqrt(1 + 1 / n)),
  };
}

/**
 * `spectra[channel][reference]`. A recording's score is that of its most changed channel, since a fault shows best
 * on the sensor nearest to it; each reference is scored the same way, so the bound pays for that choice.
 */
export function baselineOf(spectra: LogSpectrum[][], bins: number): Baseline {
  const channels = spectra.map((references) => channelBaseline(references, bins));
  const score = (indicator: Indicator, reference: number): number =>
    Math.max(...channels.map(({ heldOut, typical }) => heldOut[reference][indicator] / typical[indicator]));
  return {
    channels,
    bounds: byIndicator((indicator) => predictionBound(spectra[0].map((_, at) => score(indicator, at)))),
  };
}
