import { extremes } from "../../numerics/extremes";
import { averagesOf, logSpectrum, turnSpectrum, type LogSpectrum } from "./log-spectrum";
import { ratesDiffer } from "../channel";
import type { Signal } from "./reconcile";

export const [SHORTEST_SEGMENT, SEGMENTS_PER_RECORDING, FEWEST_AVERAGES] = [32, 16, 6];
const [LONGEST_SEGMENT, LONGEST_FINE_SEGMENT, COARSE_SEGMENT] = [4096, 32_768, 64];
/** Records up to this long, and this alike in length, may each be one averaged turn. */
const [LONGEST_TURN, LENGTH_TOLERANCE] = [16_384, 0.02];

export type Resolution = "coarse" | "medium" | "fine";
/** Hz between bins. With `turn`, the fine spectrum is that of a whole record of about so many samples. */
export type Resolutions = Record<Resolution, number> & { turn?: { samples: number; rate: number } };
export type Spectra = { coarse: LogSpectrum; medium: LogSpectrum; fine?: LogSpectrum };

/** The medium one is the finest at which the shortest reference is still averaged well. Suspects have no say. */
export function resolutionsFor(signals: Signal[], mayBeTurns: boolean): Resolutions | undefined {
  const [rate, fastest] = extremes(signals.map((signal) => signal.rate));
  const [samples, longest] = extremes(signals.map((signal) => (signal.samples.length * rate) / signal.rate));
  const segmentOf = (parts: number): number => 2 ** Math.floor(Math.log2(samples / parts));
  const segment = Math.min(LONGEST_SEGMENT, segmentOf(SEGMENTS_PER_RECORDING));
  if (segment < SHORTEST_SEGMENT) return undefined;
  const averaged = { coarse: rate / Math.min(COARSE_SEGMENT, segment), medium: rate / segment };
  const areAlike = !ratesDiffer(rate, fastest) && longest <= samples * (1 + LENGTH_TOLERANCE);
  return mayBeTurns && areAlike && samples <= LONGEST_TURN
    ? { ...averaged, fine: rate / samples, turn: { samples: Math.round(samples), rate } }
    : { ...averaged, fine: rate / Math.min(LONGEST_FINE_SEGMENT, segmentOf(2)) };
}

export function fineSpectrum(signal: Signal, { fine, turn }: Resolutions, pace: number): LogSpectrum | undefined {
  if (!turn) return averagesOf(signal, fine) >= 2 ? logSpectrum(signal, fine, pace) : undefined;
  const excess = signal.samples.length / turn.samples - 1;
  if (ratesDiffer(signal.rate, turn.rate) || excess < -LENGTH_TOLERANCE) return undefined;
  const samples = excess > 2 * LENGTH_TOLERANCE ? signal.samples.subarray(0, turn.samples) : signal.samples;
  return turnSpectrum({ ...signal, samples });
}

export function spectraOf(signal: Signal, resolutions: Resolutions, pace: number): Spectra {
  return {
    coarse: logSpectrum(signal, resolutions.coarse, pace),
    medium: logSpectrum(signal, resolutions.medium, pace),
    fine: fineSpectrum(signal, resolutions, pace),
  };
}
