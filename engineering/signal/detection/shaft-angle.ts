import { extremes } from "../../numerics/extremes";
import { mean, median } from "../../numerics/statistics";
import { powerSpectrum } from "../power-spectrum";
import type { Signal } from "./reconcile";
import { roughCycles } from "./rough-cycles";
import { floorOf, placeOfLargest } from "./series";

/** The teeth of the pinion and of the gear, and the pinion's nominal speed in rad/s. */
export type Gearing = { teeth: number[]; speed: number };
/** The pinion's mean speed in rad/s, and the turns that it has made at equal steps of time from the first sample. */
export type ShaftAngle = { speed: number; step: number; turns: Float64Array };

/** An induction motor slips this far from its plate's speed. */
export const SPEED_TOLERANCE = 0.05;
export const FEWEST_TURNS = 4;
export const USABLE_SHARE = 0.45;
const [MOST_HARMONICS, MOST_TRACKED, TURNS_PER_SEGMENT, BLOCKS_PER_TURN] = [24, 6, 16, 16];
/** In turns of the slower shaft. The longer window is for a mesh too faint for the shorter. */
const WINDOWS = [
  { turns: 3, leastSteadiness: 0.4 },
  { turns: 8, leastSteadiness: 0.2 },
];
/** Of the harmonics' weight: with this share followed, no other way is tried. */
const ENOUGH_FOLLOWED = 0.8;
/** Against the numbers of a true mesh's harmonics sharing a factor by chance. */
const LEAST_ODDS = 25;
/** A harmonic's power over the floor beside it: noise alone stays under this. */
const LEAST_PROMINENCE = 12;

type Harmonic = { number: number; prominence: number };

export const turnsPerSecond = (speed: number): number => speed / (2 * Math.PI);

/** Whether the signal holds a few turns of the slower shaft, and is fast enough for the mesh. */
export function canShowTeeth({ samples, rate }: Signal, { teeth, speed }: Gearing): boolean {
  const mesh = teeth[0] * turnsPerSecond(speed);
  const turns = (mesh * samples.length) / rate / Math.max(...teeth);
  return turns * (1 - SPEED_TOLERANCE) >= FEWEST_TURNS && mesh * (1 + SPEED_TOLERANCE) < USABLE_SHARE * rate;
}

/** The power at any frequency, over the floor beside it. */
function prominenceOf(
  { samples, rate }: Signal,
  mesh: number,
  teeth: number,
): { at(hertz: number): number; bin: number } {
  const longest = Math.min(samples.length / 2, (TURNS_PER_SEGMENT * teeth * rate) / mesh);
  const segment = 2 ** Math.floor(Math.log2(longest));
  const density = powerSpectrum(samples, rate, segment);
  const bin = rate / segment;
  const least = 1e-8 * mean(density);
  const floor = floorOf(density, Math.max(16, mesh / bin / 2));
  return {
    bin,
    at(hertz) {
      const below = Math.floor(hertz / bin);
      return (density[below] + (hertz / bin - below) * (density[below + 1] - density[below])) / (floor[below] + least);
    },
  };
}

/** The comb of harmonics, near the nominal mesh frequency, that stands highest over the floor on all channels. */
function findMesh(
  signals: Signal[],
  { teeth, speed }: Gearing,
  tolerance: number,
): { mesh: number; signal: Signal; found: Harmonic[] } {
  const nominal = teeth[0] * turnsPerSecond(speed);
  const spectra = signals.map((signal) => {
    const fitting = Math.floor((USABLE_SHARE * signal.rate) / nominal / (1 + SPEED_TOLERANCE));
    const numbers = Array.from({ length: Math.min(MOST_HARMONICS, fitting) }, (_, at) => at + 1);
    return { numbers, ...prominenceOf(signal, nominal, Math.max(...teeth)) };
  });
  const step = Math.min(...spectra.map(({ bin, numbers }) => bin / numbers.length / 4));
  const reach = Math.ceil((tolerance * nominal) / step);
  const meshAt = (place: number): number => nominal * (1 + tolerance * (place / reach - 1));
  const height = ({ numbers, at }: (typeof spectra)[number], mesh: number): number =>
    numbers.reduce((sum, number) => sum + Math.log1p(at(number * mesh) / LEAST_PROMINENCE), 0);
  const heights = Float64Array.from({ length: 2 * reach + 1 }, (_, place) =>
    spectra.reduce((sum, one) => sum + height(one, meshAt(place)), 0),
  );
  const mesh = meshAt(placeOfLargest(heights));
  const best = placeOfLargest(spectra.map((one) => height(one, mesh)));
  const found = spectra[best].numbers
    .map((number) => ({ number, prominence: spectra[best].at(number * mesh) }))
    .filter(({ prominence }) => prominence > LEAST_PROMINENCE);
  return { mesh, signal: signals[best], found };
}

/**
 * By how many mesh cycles one harmonic runs ahead of `cycles`, at the start of each block of samples. `steadiness` is
 * its least amplitude over its usual one: where a harmonic fades, its phase may slip a cycle, and the count a tooth.
 */
function leadOf(
  samples: Float64Array,
  cycles: Float64Array,
  block: number,
  number: number,
  reach: number,
): { lead: Float64Array; steadiness: number } {
  const blocks = cycles.length - 1;
  const [real, imaginary] = [new Float64Array(blocks), new Float64Array(blocks)];
  const offset = mean(samples);
  for (let at = 0; at < blocks; at++) {
    const [angle, turn] = [cycles[at], (cycles[at + 1] - cycles[at]) / block].map((own) => -2 * Math.PI * number * own);
    const [stepCos, stepSin] = [Math.cos(turn), Math.sin(turn)];
    let [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let i = at * block; i < Math.min((at + 1) * block, samples.length); i++) {
      real[at] += (samples[i] - offset) * cos;
      imaginary[at] += (samples[i] - offset) * sin;
      const next = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = next;
    }
  }
  const window = Float64Array.from({ length: 2 * reach }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / (2 * reach)) ** 2);
  const phases = new Float64Array(blocks + 1);
  const last = blocks - 1 - reach;
  const amplitudes: number[] = [];
  for (let at = reach; at <= last; at++) {
    let [re, im] = [0, 0];
    for (let i = 0; i < window.length; i++) {
      re += window[i] * real[at - reach + i];
      im += window[i] * imaginary[at - reach + i];
    }
    amplitudes.push(Math.hypot(re, im));
    const phase = Math.atan2(im, re) / (2 * Math.PI);
    phases[at] = phase - Math.round(phase - phases[at - 1]);
  }
  // The window does not fit at the ends, where the speed is taken to stay as it was.
  const span = Math.min(reach, last - reach);
  for (let at = 0; at < reach; at++)
    phases[at] = phases[reach] + ((at - reach) * (phases[reach + span] - phases[reach])) / span;
  for (let at = last + 1; at <= blocks; at++)
    phases[at] = phases[last] + ((at - last) * (phases[last] - phases[last - span])) / span;
  const middle = median(phases);
  return {
    lead: phases.map((phase) => (phase - middle) / number),
    steadiness: extremes(amplitudes)[0] / median(amplitudes),
  };
}

/** Harmonics 6, 12 and 18 alone are those of a line that a wrong nominal speed happens to fit. */
function areOfAnotherLine(harmonics: Harmonic[]): boolean {
  const { length } = harmonics;
  const divides = (factor: number): boolean => harmonics.every(({ number }) => number % factor === 0);
  const factors = Array.from({ length: MOST_HARMONICS }, (_, at) => at + 1);
  return length > 1 && factors.some((factor) => divides(factor) && factor ** length > LEAST_ODDS);
}

const weightOf = ({ number, prominence }: Harmonic): number => number ** 2 * prominence;

/** `weight` is that of the harmonics that could be followed. */
type Followed = { cycles: Float64Array; weight: number };

/** Corrects a guess of the mesh cycles by each harmonic that can be followed, the most precise first. */
function followed(
  guess: Float64Array,
  harmonics: Harmonic[],
  leadOver: (cycles: Float64Array, number: number) => Float64Array | undefined,
): Followed {
  const left = harmonics.toSorted((a, b) => weightOf(b) - weightOf(a));
  let [cycles, weight] = [guess, 0];
  for (let at = 0; at < left.length; at++) {
    const lead = leadOver(cycles, left[at].number);
    if (!lead) continue;
    const own = weightOf(left.splice(at, 1)[0]);
    weight += own;
    cycles = cycles.map((before, block) => before + (lead[block] * own) / weight);
    // Those that were blurred may be clear now.
    at = -1;
  }
  return { cycles, weight };
}

/**
 * The shaft's angle from the phase of the mesh harmonics, without a tachometer (Bonnardot et al. 2005). Nothing, when no
 * mesh stands out near the nominal speed, or none of its harmonics can be followed from start to end.
 */
export function shaftAngle(signals: Signal[], gearing: Gearing, tolerance = SPEED_TOLERANCE): ShaftAngle | undefined {
  const { mesh, signal, found } = findMesh(signals, gearing, tolerance);
  if (!found.length || areOfAnotherLine(found)) return undefined;
  const { samples, rate } = signal;
  const block = Math.ceil((Math.max(...gearing.teeth) * rate) / mesh / BLOCKS_PER_TURN);
  const blocks = Math.ceil(samples.length / block);
  const tracked = found.toSorted((a, b) => b.prominence - a.prominence).slice(0, MOST_TRACKED);
  const enough = tracked.reduce((sum, one) => sum + weightOf(one), 0) * ENOUGH_FOLLOWED;

  function* attempts(): Generator<Followed> {
    const steady = Float64Array.from({ length: blocks + 1 }, (_, at) => (at * block * mesh) / rate);
    const numbers = tracked.map(({ number }) => number);
    let rough: Float64Array | undefined;
    for (const { turns, leastSteadiness } of WINDOWS) {
      const reach = Math.min((BLOCKS_PER_TURN * turns) / 2, Math.floor(blocks / 4));
      const leadOver = (cycles: Float64Array, number: number): Float64Array | undefined => {
        const { lead, steadiness } = leadOf(samples, cycles, block, number, reach);
        return steadiness > leastSteadiness ? lead : undefined;
      };
      yield followed(steady, tracked, leadOver);
      yield followed((rough ??= roughCycles(samples, mesh / rate, numbers, block)), tracked, leadOver);
    }
  }
  let best: Followed | undefined;
  for (const attempt of attempts()) {
    if (attempt.weight > (best?.weight ?? 0)) best = attempt;
    if (attempt.weight > enough) break;
  }
  if (!best) return undefined;
  const { cycles } = best;
  const turns = cycles.map((own) => (own - cycles[0]) / gearing.teeth[0]);
  const step = block / rate;
  return { speed: (2 * Math.PI * turns[blocks]) / (blocks * step), step, turns };
}
