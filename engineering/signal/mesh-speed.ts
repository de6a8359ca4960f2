import { fastLength, realTransform } from "../numerics/fourier";
import { median } from "../numerics/statistics";
import { canShowTeeth, shaftAngle } from "./detection/shaft-angle";
import { summit, valueBetween } from "./interpolate";
import { withoutMean } from "./spectrum";
import { windowWeights } from "./windows";

const MOST_HARMONICS = 6;
/** Noise alone gives a line in about one search out of e to this power. */
const RARITY = 12;
const NOISE_BINS = 100;
/** Of the spectrum's highest power. Below it is leakage from other lines, which in a clean signal outdoes the noise. */
const FAINTEST = 1e-8;
const FEWEST_TRACKED = 6;
/** The share by which the highest point of a line that wanders may lie from its middle. */
const MOST_BLUR = 0.01;

function paddedPower(samples: Float64Array, padded: number): Float64Array {
  const signal = new Float64Array(padded);
  const weights = windowWeights("hann", samples.length);
  signal.set(withoutMean(samples).map((sample, at) => sample * weights[at]));
  const terms = realTransform(padded).forward(signal);
  return new Float64Array(terms.length / 2).map((_, k) => terms[2 * k] ** 2 + terms[2 * k + 1] ** 2);
}

/** In cycles a sample, the frequency within the share `range` of `nominal` whose harmonics are strongest, if one of them stands out of the noise. */
export function findMeshLine(samples: Float64Array, nominal: number, range: number): number | undefined {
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
  const isClear = orders.some((order) => {
    const near = power.subarray(Math.max(0, order * from - NOISE_BINS), order * to + NOISE_BINS);
    const noise = (median(near) / Math.LN2) * (Math.log(near.length) + RARITY);
    return powerAt(order * best) > Math.max(noise, faintest);
  });
  return isClear ? best / padded : undefined;
}

/** Where each whole turn starts and the last one ends, in samples, at a steady `period`. */
export function steadyTurns(length: number, period: number): number[] {
  return Array.from({ length: Math.floor((length + 0.5) / period) + 1 }, (_, turn) => turn * period);
}

/** As `steadyTurns`, but following the mesh's phase as the speed wanders. Undefined when that cannot be done. */
export function trackedTurns(samples: Float64Array, mesh: number, range: number, teeth: number): number[] | undefined {
  const gearing = { teeth: [teeth], speed: (2 * Math.PI * mesh) / teeth };
  const signal = { samples, rate: 1, gain: 1 };
  if ((mesh * samples.length) / teeth < FEWEST_TRACKED || !canShowTeeth(signal, gearing)) return undefined;
  const angle = shaftAngle([signal], gearing, Math.min(range, MOST_BLUR));
  if (!angle) return undefined;
  const { turns, step } = angle;
  const marks = [0];
  for (let at = 0; ;) {
    while (at < turns.length - 2 && turns[at + 1] < marks.length) at++;
    const place = step * (at + (marks.length - turns[at]) / (turns[at + 1] - turns[at]));
    if (!(place <= samples.length + 0.5)) return marks;
    marks.push(place);
  }
}
