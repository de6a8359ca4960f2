import { extremes } from "../../numerics/extremes";
import { mean, rms } from "../../numerics/statistics";
import type { Gauge } from "./gauge";
import { DECIBELS_PER_NEPER, type LogSpectrum } from "./log-spectrum";
import type { Resolution, Spectra } from "./resolutions";
import { coefficientsOf, floorOf, powerOfTwoFrom, powersOf } from "./series";

/**
 * In dB, what a sound machine may drift though its references do not show it: each bin's standard deviation, and the
 * whole spectrum's change.
 */
export type Drift = { bin: number; whole: number };

const [LEAST_DEVIATIONS, LEAST_COMB, FEWEST_SIDEBANDS] = [4, 4.5, 48];
/** A bin's scatter starts from that of all bins, which weighs as much as this many references. */
const PRIOR_WEIGHT = 3;
const [NARROW_SHARE, FEW_BINS, FLOOR_WIDTH] = [0.01, 2, 64];
const [FEWEST_FOR_GROUPS, FEWEST_FOR_HALVES] = [9, 24];

/** Sums over references, from which some can be taken out again. */
type Sums = { count: number; levels: Float64Array; squares: Float64Array };

function added({ count, levels, squares }: Sums, spectra: Float64Array[], sign: 1 | -1): Sums {
  const sums = { count: count + sign * spectra.length, levels: levels.slice(), squares: squares.slice() };
  for (const spectrum of spectra) {
    for (let k = 0; k < levels.length; k++) {
      sums.levels[k] += sign * spectrum[k];
      sums.squares[k] += sign * spectrum[k] * spectrum[k];
    }
  }
  return sums;
}

function sumsOf(spectra: Float64Array[], bins: number): Sums {
  return added({ count: 0, levels: new Float64Array(bins), squares: new Float64Array(bins) }, spectra, 1);
}

/**
 * What is left out with each reference: of many, the third or the half most like it. Records of one day or load vouch for each
 * other, and a threshold from leaving out one alone would not allow for another day.
 */
function leftOutWith(spectra: Float64Array[], bins: number): number[][] {
  const n = spectra.length;
  if (n < FEWEST_FOR_GROUPS) return spectra.map((_, at) => [at]);
  const apart = spectra.map(() => new Float64Array(n));
  for (const [i, one] of spectra.entries()) {
    for (const [j, other] of spectra.slice(0, i).entries()) {
      let sum = 0;
      for (let k = 0; k < bins; k++) sum += (one[k] - other[k]) ** 2;
      apart[i][j] = apart[j][i] = sum;
    }
  }
  return apart.map((row) =>
    [...row.keys()].sort((a, b) => row[a] - row[b]).slice(0, Math.floor(n / (n < FEWEST_FOR_HALVES ? 3 : 2))),
  );
}

/** A distance, from the references that `sums` hold; `excess` is the variance that a shorter recording adds. */
type Distance = (levels: Float64Array, sums: Sums, excess: number) => number;

type Measure = [indicator: Gauge["indicator"], least: number, Distance];

/** In dB over the whole spectrum, scaled to what it would be at the references' length and from very many of them. */
function wholeDistance(all: Sums): Distance {
  const usual = mean(scatterOf(all)) / (all.count - 1) + Number.MIN_VALUE;
  return (levels, { count, levels: totals }, excess) =>
    rms(totals.map((total, k) => levels[k] - total / count)) / Math.sqrt(1 + 1 / count + excess / usual);
}

function scatterOf({ count, levels, squares }: Sums): Float64Array {
  return squares.map((square, k) => Math.max(0, square - levels[k] ** 2 / count));
}

/**
 * `pooled` is the share of a bin's variance that is taken from all bins. It stays the same when references are left out,
 * or their distances would be smaller than those of other healthy recordings.
 */
type Scatter = { drift: number; pooled: number };

/** Each bin's change in its own standard deviations: a steady line tells more than a restless one. */
function deviationsOf(levels: Float64Array, sums: Sums, excess: number, { drift, pooled }: Scatter): Float64Array {
  const { count } = sums;
  const deviations = scatterOf(sums);
  const prior = pooled * mean(deviations);
  for (let k = 0; k < deviations.length; k++) {
    const variance = ((1 - pooled) * deviations[k] + prior) / (count - 1) + drift ** 2;
    deviations[k] = (levels[k] - sums.levels[k] / count) / Math.sqrt(variance * (1 + 1 / count) + excess);
  }
  return deviations;
}

/** Over the bins that changed most. */
function peakDistance(taken: number, scatter: Scatter): Distance {
  return (...given) =>
    rms(
      deviationsOf(...given, scatter)
        .map(Math.abs)
        .sort()
        .subarray(-taken),
    );
}

/** One tooth raises hundreds of evenly spaced sidebands, each too little to be seen: a peak in the change's cepstrum. */
function combDistance(scatter: Scatter): Distance {
  return (...given) => {
    const deviations = deviationsOf(...given, scatter);
    const padded = new Float64Array(powerOfTwoFrom(2 * deviations.length));
    padded.set(deviations);
    const powers = powersOf(coefficientsOf(padded).subarray(4 * FEWEST_SIDEBANDS, padded.length));
    const ratios = floorOf(powers, 8 * FLOOR_WIDTH).map((floor, k) => (Math.LN2 * powers[k]) / floor || 0);
    return Math.sqrt(Math.max(1, extremes(ratios)[1]));
  };
}

/** A bin of noise that is hardly averaged falls by tens of dB by chance. Adding the floor keeps only what stands out. */
function overFloor(references: LogSpectrum[], bins: number): (levels: Float64Array) => Float64Array {
  const sums = sumsOf(
    references.map(({ levels }) => levels),
    bins,
  );
  const floor = floorOf(sums.levels, FLOOR_WIDTH).map((total) => total / sums.count + 3);
  return (levels) =>
    floor.map((own, k) => own + DECIBELS_PER_NEPER * Math.log1p(Math.exp((levels[k] - own) / DECIBELS_PER_NEPER)));
}

export function spectralGauges(
  references: Spectra[],
  bins: Record<Resolution, number>,
  drift: Drift,
  withComb: boolean,
): Gauge[] {
  function gaugesAt(resolution: Resolution, distancesFor: (all: Sums) => Measure[]): Gauge[] {
    const spectra = references.map((one) => one[resolution]!);
    const count = Math.min(bins[resolution], ...spectra.map(({ levels }) => levels.length));
    const prepare = resolution === "fine" ? overFloor(spectra, count) : (levels: Float64Array): Float64Array => levels;
    const prepared = spectra.map(({ levels }) => prepare(levels));
    const all = sumsOf(prepared, count);
    const usual = mean(spectra.map(({ variance }) => variance));
    const excess = ({ variance }: LogSpectrum): number => Math.max(0, variance - usual);
    const groups = leftOutWith(prepared, count).map((group) => group.map((at) => prepared[at]));
    return distancesFor(all).map(([indicator, least, distance]) => ({
      indicator,
      least,
      heldOut: groups.map((group, at) => distance(prepared[at], added(all, group, -1), excess(spectra[at]))),
      distance({ spectra: { [resolution]: own } }) {
        if (!own) return undefined;
        // A turn of slightly fewer samples lacks the last few bins.
        const levels = all.levels.map((total, k) => own.levels[k] ?? total / all.count);
        return distance(prepare(levels), all, excess(own));
      },
    }));
  }

  const scatter = { drift: drift.bin, pooled: PRIOR_WEIGHT / (references.length - 1 + PRIOR_WEIGHT) };
  const comb: Measure[] = withComb ? [["sidebands", LEAST_COMB, combDistance(scatter)]] : [];
  const narrow = Math.max(FEW_BINS, Math.ceil(NARROW_SHARE * bins.medium));
  return [
    ...gaugesAt("medium", (all) => [
      ["broad", drift.whole, wholeDistance(all)],
      ["narrow", LEAST_DEVIATIONS, peakDistance(narrow, scatter)],
    ]),
    ...gaugesAt("coarse", () => [["bands", LEAST_DEVIATIONS, peakDistance(FEW_BINS, scatter)]]),
    ...gaugesAt("fine", () => [["lines", LEAST_DEVIATIONS, peakDistance(FEW_BINS, scatter)], ...comb]),
  ];
}
