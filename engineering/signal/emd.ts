import { extremes } from "../numerics/extremes";
import { subtract } from "./subtract";

export type EmdOptions = { modes: number; siftings: number };
/** The fastest mode is first. The modes and the residual add up to the signal. */
export type EmpiricalModes = { modes: Float64Array[]; residual: Float64Array };

/** Extrema are knots 1 to `count`; knots 0 and `count + 1` are the signal's ends. */
type Knots = { places: Int32Array; values: Float64Array; count: number };
type Scratch = { slopes: Float64Array; factors: Float64Array };

/** Of the signal's size: a remainder that varies less is rounding. */
const NEGLIGIBLE = 1e-12;
/** Across a longer gap a spline's slopes are limited, or in a silence it would swing to many times the signal's range. */
const LONG_GAP = 32;
/** In ranges of the signal per gap. */
const STEEPEST = 3;

/** A flat top, as of a clipped signal, is one extremum at its middle. */
function findExtrema(signal: Float64Array, maxima: Knots, minima: Knots): void {
  maxima.count = minima.count = 0;
  let direction = 0;
  let levelSince = 0;
  for (let at = 1; at < signal.length; at++) {
    const rise = signal[at] - signal[at - 1];
    if (rise === 0) continue;
    if (rise > 0 ? direction <= 0 : direction >= 0) {
      if (direction) {
        const knots = direction > 0 ? maxima : minima;
        knots.places[++knots.count] = (levelSince + at - 1) >> 1;
        knots.values[knots.count] = signal[at - 1];
      }
      direction = rise > 0 ? 1 : -1;
    }
    levelSince = at;
  }
}

/** An envelope ends on the line through its last two extrema, followed for one gap at most, or else on the signal. */
function closeEnds({ places, values, count }: Knots, signal: Float64Array, outer: typeof Math.max): void {
  places[count + 1] = signal.length - 1;
  for (const [end, near, far] of [
    [0, 1, 2],
    [count + 1, count, count - 1],
  ]) {
    const reach = Math.min(1, (places[end] - places[near]) / (places[near] - places[far]));
    const extended = count > 1 ? values[near] + reach * (values[near] - values[far]) : values[near];
    values[end] = outer(extended, signal[places[end]]);
  }
}

/** The natural cubic spline's slope at each knot, by the Thomas algorithm. */
function solveSlopes({ places, values, count }: Knots, { slopes, factors }: Scratch): void {
  let before = 1 / (places[1] - places[0]);
  let pullBefore = 3 * (values[1] - values[0]) * before * before;
  factors[0] = 0.5;
  slopes[0] = pullBefore / (2 * before);
  for (let k = 1; k <= count + 1; k++) {
    const after = k > count ? 0 : 1 / (places[k + 1] - places[k]);
    const pullAfter = k > count ? 0 : 3 * (values[k + 1] - values[k]) * after * after;
    const pivot = 1 / (2 * (before + after) - before * factors[k - 1]);
    factors[k] = after * pivot;
    slopes[k] = (pullBefore + pullAfter - before * slopes[k - 1]) * pivot;
    before = after;
    pullBefore = pullAfter;
  }
  for (let k = count; k >= 0; k--) slopes[k] -= factors[k] * slopes[k + 1];
}

function subtractHalfSpline(signal: Float64Array, knots: Knots, slopes: Float64Array, steepest: number): void {
  const { places, values, count } = knots;
  for (let k = 0; k <= count; k++) {
    const start = places[k];
    const gap = places[k + 1] - start;
    let leaving = slopes[k] * gap;
    let arriving = slopes[k + 1] * gap;
    if (gap > LONG_GAP) {
      leaving = Math.max(-steepest, Math.min(steepest, leaving));
      arriving = Math.max(-steepest, Math.min(steepest, arriving));
    }
    const rise = values[k + 1] - values[k];
    const step = 1 / gap;
    const a = 0.5 * values[k];
    const b = 0.5 * leaving;
    const c = 1.5 * rise - leaving - 0.5 * arriving;
    const d = 0.5 * (leaving + arriving) - rise;
    for (let at = 0; at < gap; at++) {
      const t = at * step;
      signal[start + at] -= a + t * (b + t * (c + t * d));
    }
  }
  signal[signal.length - 1] -= 0.5 * values[count + 1];
}

/**
 * Empirical mode decomposition (Huang et al., 1998) with a fixed number of siftings. It gives fewer modes than asked
 * when the remainder no longer oscillates.
 */
export function emd(samples: Float64Array, options: EmdOptions, progress?: (share: number) => void): EmpiricalModes {
  const [lowest, highest] = extremes(samples);
  const most = (samples.length >> 1) + 3;
  const [maxima, minima] = [0, 1].map(() => ({
    places: new Int32Array(most),
    values: new Float64Array(most),
    count: 0,
  }));
  const scratch = { slopes: new Float64Array(most), factors: new Float64Array(most) };

  /** Takes away the mean of the two envelopes, unless there are too few extrema to draw them. */
  function sift(mode: Float64Array): boolean {
    findExtrema(mode, maxima, minima);
    if (maxima.count + minima.count < 3) return false;
    closeEnds(maxima, mode, Math.max);
    closeEnds(minima, mode, Math.min);
    for (const knots of [maxima, minima]) {
      solveSlopes(knots, scratch);
      subtractHalfSpline(mode, knots, scratch.slopes, STEEPEST * (highest - lowest));
    }
    return true;
  }

  const residual = samples.slice();
  const modes: Float64Array[] = [];
  while (modes.length < options.modes) {
    const [least, greatest] = extremes(residual);
    if (!(greatest - least > NEGLIGIBLE * Math.max(-lowest, highest))) break;
    const mode = residual.slice();
    let done = 0;
    while (done < options.siftings && sift(mode)) {
      done++;
      progress?.((modes.length + done / options.siftings) / options.modes);
    }
    if (!done) break;
    subtract(residual, mode);
    modes.push(mode);
  }
  return { modes, residual };
}
