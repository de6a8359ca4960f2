import { fastLength, realTransform } from "../numerics/fourier";
import { median } from "../numerics/statistics";
import { summit, valueBetween } from "./interpolate";
import { withoutMean } from "./spectrum";
import { windowWeights } from "./windows";

/** `frequency` is the mesh's, in cycles a sample. `harmonic` is the one that is best to follow. */
export type MeshLine = { frequency: number; harmonic: number };

const MOST_HARMONICS = 6;
/** Noise alone gives a line in about one search out of e to this power. */
const RARITY = 12;
const NOISE_BINS = 100;
/** Of the spectrum's highest power. Below it is leakage from other lines, which in a clean signal outdoes the noise. */
const FAINTEST = 1e-8;
/** A Hann window over whole turns is blind to the sidebands of the shaft. */
const TRACKED_TURNS = 4;

function paddedPower(samples: Float64Array, padded: number): Float64Array {
  const signal = new Float64Array(padded);
  const weights = windowWeights("hann", samples.length);
  signal.set(withoutMean(samples).map((sample, at) => sample * weights[at]));
  const terms = realTransform(padded).forward(signal);
  return new Float64Array(terms.length / 2).map((_, k) => terms[2 * k] ** 2 + terms[2 * k + 1] ** 2);
}

/** The frequency within the share `range` of `nominal` whose harmonics are strongest, if one of them stands out of the noise. */
export function findMeshLine(samples: Float64Array, nominal: number, range: number): MeshLine | undefined {
  // At twice the length, power is smooth enough between its bins to be interpolated.
  const padded = fastLength(2 * samples.length);
  const power = paddedPower(samples, padded);
  const [from, to] = [1 - range, 1 + range].map((share) => share * nominal * padded);
  const count = Math.max(1, Math.min(MOST_HARMONICS, Math.floor(padded / 2 / to)));
  const orders = Array.from({ length: count }, (_, at) => at + 1);
  const powerAt = (bin: number): number => Math.max(0, valueBetween(power, bin));
  const strength = (bin: number): number => orders.reduce((sum, order) => sum + Math.sqrt(powerAt(order * bin)), 0);

  const step = 0.5 / count;
  let [best, most] = [from, 0];
  for (let bin = from; bin <= to; bin += step) {
    const own = strength(bin);
    if (own > most) [best, most] = [bin, own];
  }
  best = summit((bin) => orders.reduce((sum, order) => sum + powerAt(order * bin), 0), best, 1 / count);
  if (best < from || best > to) return undefined;

  const faintest = FAINTEST * power.reduce((a, b) => Math.max(a, b));
  const clear = orders.filter((order) => {
    const near = power.subarray(Math.max(0, order * from - NOISE_BINS), order * to + NOISE_BINS);
    const noise = (median(near) / Math.LN2) * (Math.log(near.length) + RARITY);
    return powerAt(order * best) > Math.max(noise, faintest);
  });
  const strongest = Math.max(...clear.map((order) => powerAt(order * best)));
  const harmonic = clear.find((order) => powerAt(order * best) >= strongest / 4);
  return harmonic ? { frequency: best / padded, harmonic } : undefined;
}

/** Where each whole turn starts and the last one ends, in samples, at a steady `period`. */
export function steadyTurns(length: number, period: number): number[] {
  return Array.from({ length: Math.floor((length + 0.5) / period) + 1 }, (_, turn) => turn * period);
}

/**
 * As `steadyTurns`, but following the phase of a mesh harmonic as the speed wanders. Undefined when the record is too
 * short for that, or the phase jumps.
 */
export function trackedTurns(samples: Float64Array, line: MeshLine, teeth: number): number[] | undefined {
  const period = teeth / line.frequency;
  const pace = 2 * Math.PI * line.frequency * line.harmonic;
  const length = Math.round(TRACKED_TURNS * period);
  if (length + 2 * period > samples.length) return undefined;
  const signal = withoutMean(samples);
  const weights = windowWeights("hann", length);
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => weights.map((weight, at) => weight * wave(pace * at)));

  // How many turns the shaft has made at the middle of each window, up to a constant.
  const known: { place: number; turns: number }[] = [];
  let phase = 0;
  for (let turn = 0; turn * period + length <= samples.length; turn++) {
    const start = Math.round(turn * period);
    let [re, im] = [0, 0];
    for (let at = 0; at < length; at++) {
      re += signal[start + at] * cos[at];
      im -= signal[start + at] * sin[at];
    }
    const gained = Math.atan2(im, re) - pace * start - phase;
    const jump = Math.atan2(Math.sin(gained), Math.cos(gained));
    if (turn && Math.abs(jump) > 0.75 * Math.PI) return undefined;
    phase += jump;
    const place = start + length / 2;
    known.push({ place, turns: (place + phase / pace) / period });
  }

  const slopeAt = (at: number): number =>
    (known[at + 1].place - known[at].place) / (known[at + 1].turns - known[at].turns);
  const first = known[0].turns - known[0].place / slopeAt(0);
  const marks = [0];
  for (let at = 0; ;) {
    const turns = first + marks.length;
    while (at < known.length - 2 && known[at + 1].turns < turns) at++;
    const place = known[at].place + (turns - known[at].turns) * slopeAt(at);
    if (!(place <= samples.length + 0.5)) return marks;
    marks.push(place);
  }
}
