import { quantityText } from "@/messages/methods/rotor-response";
import { sweepText as text } from "@/messages/rotors";
import { fill, type Text } from "@/messages/text";
import type { Progress } from "../method/method";
import { validate } from "../method/validate";
import { extremes, thinned } from "../numerics/extremes";
import { mean, rms } from "../numerics/statistics";
import { fromSi } from "../units/unit";
import { speedRatios } from "./model";
import { rotorResponse } from "./response";
import { probeUnit } from "./response-sheet";
import { amplitudeSpectrum, floored } from "./signal-plots";
import { probeName, responseInput, type GivenModel, type ResponseInput } from "./simulate";

const [FEWEST_TURNS, MOST_TURNS, LONGEST_SEGMENT] = [4, 12, 1 << 20];
const [SIDEBANDS, SHOWN_SIDEBANDS, MOST_HARMONICS] = [6, 10, 1000];

type Curve = { x: number[]; y: number[] };
/** SI, or bare numbers. Null where the signal cannot tell. */
export type Indicators = { rms: number; peakToPeak: number; kurtosis: number | null; sidebandRatio: number | null };

/** Curves are in `unit`, against milliseconds, hertz and orders of shaft 0 in turn. */
export type ProbeResult = {
  name: Text;
  quantity: Text;
  unit: string;
  indicators: Indicators;
  waveform: Curve;
  spectrum: Curve;
  /** Around the mesh's strongest harmonic, then around each of its first three. */
  sidebands: (Curve & { harmonic: number; meshOrder: number })[];
};
export type PointResult = { warnings: Text[]; probes: ProbeResult[] };

/**
 * The spectrum spans whole turns of the cracked gear, so that every mesh harmonic and sideband falls on a bin and
 * leaks into no other. Sidebands are then `turns` bins apart; zero when too few turns fit.
 */
function segmentOf({ speed, timeStep, mesh }: ResponseInput, samples: number): { length: number; turns: number } {
  const ratio = Math.abs(speedRatios(mesh)[mesh?.crack?.gear === "gear" ? 1 : 0]);
  const perTurn = (2 * Math.PI) / (speed * ratio * timeStep);
  const longest = Math.min(samples, LONGEST_SEGMENT);
  const turns = Math.min(MOST_TURNS, Math.floor((longest + 0.4) / perTurn));
  return turns < FEWEST_TURNS ? { length: longest, turns: 0 } : { length: Math.round(turns * perTurn), turns };
}

/** The RMS of the sidebands nearest to the mesh's harmonics, over that of the harmonics. */
function sidebandRatio(amplitudes: Float64Array, meshBins: number[], turns: number, teeth: number): number | null {
  const offsets = Array.from({ length: Math.min(SIDEBANDS, (teeth - 1) >> 1) }, (_, at) => (at + 1) * turns);
  const sides = meshBins.flatMap((bin) => offsets.flatMap((offset) => [bin - offset, bin + offset]));
  const [ofSides, ofMesh] = [sides, meshBins].map((bins) => Math.hypot(...bins.map((bin) => amplitudes[bin])));
  return ofMesh ? ofSides / ofMesh : null;
}

function probeResult(input: ResponseInput, at: number, samples: Float64Array): ProbeResult {
  const { speed, timeStep, mesh } = input;
  const probe = input.probes[at];
  const [unit, turning] = [probeUnit(probe), speed / (2 * Math.PI)];
  const scale = fromSi(1, unit);
  const { length, turns } = segmentOf(input, samples.length);
  const amplitudes = amplitudeSpectrum(samples.subarray(-length), 1 / timeStep, length);
  const step = 1 / (length * timeStep);

  const teeth = mesh?.teeth[mesh.crack?.gear === "gear" ? 1 : 0] ?? 0;
  const reach = turns * Math.min(SHOWN_SIDEBANDS + 0.5, teeth / 2);
  const meshBins = Array.from({ length: MOST_HARMONICS }, (_, own) => (own + 1) * teeth * turns).filter(
    (bin) => bin && bin + reach < amplitudes.length,
  );
  const strongest = meshBins.reduce((best, bin) => (amplitudes[bin] > amplitudes[best] ? bin : best), meshBins[0]);
  const sidebands = (strongest ? [...new Set([strongest, ...meshBins.slice(0, 3)])] : []).map((bin) => {
    const harmonic = bin / meshBins[0];
    const first = Math.ceil(bin - reach);
    const orders = { start: (first * step) / turning, step: step / turning, scale };
    return {
      harmonic,
      meshOrder: harmonic * (mesh?.teeth[0] ?? 0),
      ...thinned(floored(amplitudes.subarray(first, bin + reach)), orders),
    };
  });

  const [[least, greatest], average] = [extremes(samples), mean(samples)];
  // What is left of a steady signal is rounding.
  const level = greatest - least > 1e-9 * Math.abs(average) ? rms(samples, average) : 0;
  const fourth = samples.reduce((sum, sample) => sum + (sample - average) ** 4, 0) / samples.length;
  const highest = mesh ? Math.max(40 * mesh.teeth[0] * turning, 2 * step * (strongest ?? 0)) : 10 * turning;
  const slowest = turning * Math.min(...speedRatios(mesh).map(Math.abs));
  return {
    ...{ name: probeName(probe), quantity: quantityText[probe.quantity], unit, sidebands },
    indicators: {
      rms: level,
      peakToPeak: level && greatest - least,
      kurtosis: level ? fourth / level ** 4 : null,
      sidebandRatio: level ? sidebandRatio(amplitudes, meshBins, turns, teeth) : null,
    },
    waveform: thinned(samples.subarray(-Math.ceil(2 / slowest / timeStep)), { step: 1e3 * timeStep, scale }),
    spectrum: thinned(floored(amplitudes.subarray(0, Math.ceil(highest / step) + 1)), { step, scale }),
  };
}

/** Runs `rotor.response`, and keeps its warnings and what a sweep overlays. */
export function computePoint(given: GivenModel, progress: Progress = () => {}): PointResult {
  const signals = new Map<string, Float64Array>();
  const sheet = rotorResponse.run(
    given,
    (share) => progress(0.8 * share),
    (path, samples) => signals.set(path, samples),
  );
  const input = validate(responseInput, given);
  const probes = input.probes.map((_, at) => probeResult(input, at, signals.get(`probes.${at}.samples`)!));
  const unresolved =
    input.mesh && !probes[0].sidebands.length ? [fill(text.tooFewTurns, { fewest: FEWEST_TURNS })] : [];
  return { warnings: [...sheet.warnings.map((warning) => warning.text), ...unresolved], probes };
}
