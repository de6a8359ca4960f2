import { fastLength, realTransform } from "../numerics/fourier";
import { summit, valueBetween } from "./interpolate";
import { withoutMean } from "./spectrum";

/** Two signals of one length, without their means. The first was `lag` samples behind, and begins at its sample `start`. */
export type Aligned = { signal: Float64Array; reference: Float64Array; lag: number; start: number };

/** A periodic signal fits at many lags, and the best of them need not have the highest whole sample. */
const CANDIDATES = 200;
/** Among lags that fit equally well the shortest wins: this is the cost of one as long as the whole search. */
const LAG_COST = 2e-3;

/** Σ signal[n + lag]·reference[n], around a circle of `length`. */
function correlation(signal: Float64Array, reference: Float64Array, length: number): Float64Array {
  const transform = realTransform(length);
  const [a, b] = [signal, reference].map((samples) => {
    const padded = new Float64Array(length);
    padded.set(samples);
    return transform.forward(padded);
  });
  for (let k = 0; k < a.length; k += 2) {
    const real = a[k] * b[k] + a[k + 1] * b[k + 1];
    a[k + 1] = a[k + 1] * b[k] - a[k] * b[k + 1];
    a[k] = real;
  }
  return transform.inverse(a);
}

/** `fitAt` gives a correlation coefficient at whole lags. */
function bestLag(fitAt: (lag: number) => number, from: number, to: number): number {
  const MARGIN = 16;
  const first = from - MARGIN;
  const fits = new Float64Array(to - first + MARGIN + 1).map((_, at) => fitAt(first + at));
  const cost = (at: number): number => (LAG_COST * Math.abs(first + at)) / fits.length;
  const humps: number[] = [];
  for (let at = MARGIN; at < fits.length - MARGIN; at++)
    if (fits[at] > fits[at - 1] && fits[at] >= fits[at + 1]) humps.push(at);
  const highest = humps.sort((a, b) => fits[b] - cost(b) - fits[a] + cost(a)).slice(0, CANDIDATES);
  const fit = (at: number): number => valueBetween(fits, at);
  // A perfect fit at a whole lag, as of a copy, is not left for the interpolation's own error.
  const places = highest.map((at) => (fits[at] > 1 - 1e-12 ? at : summit(fit, at, 1)));
  const merit = (at: number): number => Math.min(1, fit(at)) - cost(at);
  return first + places.reduce((best, at) => (merit(at) > merit(best) ? at : best), -first);
}

function runningEnergy(samples: Float64Array): Float64Array {
  const sums = new Float64Array(samples.length + 1);
  for (let at = 0; at < samples.length; at++) sums[at + 1] = sums[at] + samples[at] ** 2;
  return sums;
}

/** Shifts the reference to where it fits best, with at least half of the shorter record in common. */
export function alignRecords(first: Float64Array, second: Float64Array): Aligned {
  const [signal, reference] = [withoutMean(first), withoutMean(second)];
  const products = correlation(signal, reference, fastLength(signal.length + reference.length));
  const [own, other] = [signal, reference].map(runningEnergy);
  function fitAt(lag: number): number {
    const start = Math.max(0, lag);
    const end = Math.min(signal.length, reference.length + lag);
    if (end <= start) return 0;
    const size = Math.sqrt(own[end] - own[start]) * Math.sqrt(other[end - lag] - other[start - lag]);
    return size > 0 ? products[(lag + products.length) % products.length] / size : 0;
  }
  const common = Math.max(2, Math.ceil(Math.min(signal.length, reference.length) / 2));
  const [from, to] = [common - reference.length, signal.length - common];
  const lag = Math.max(from, Math.min(to, bestLag(fitAt, from, to)));
  const start = Math.max(0, Math.ceil(lag));
  const part = first.subarray(start, Math.floor(reference.length + lag));
  const shifted = part.map((_, at) => valueBetween(reference, start + at - lag));
  return { signal: withoutMean(part), reference: withoutMean(shifted), lag, start };
}

/** Rotates one averaged turn to where it fits another of the same length best. */
export function alignTurns(first: Float64Array, second: Float64Array): Aligned {
  const [signal, reference] = [withoutMean(first), withoutMean(second)];
  const { length } = signal;
  const around = (at: number): number => ((at % length) + length) % length;
  const products = correlation(signal, reference, length);
  const size = Math.sqrt(runningEnergy(signal)[length]) * Math.sqrt(runningEnergy(reference)[length]);
  const lag = bestLag((at) => (size > 0 ? products[around(at)] / size : 0), -(length >> 1), length >> 1);
  const thrice = new Float64Array(3 * length).map((_, at) => reference[around(at)]);
  return { signal, reference: signal.map((_, at) => valueBetween(thrice, length + at - lag)), lag, start: 0 };
}
