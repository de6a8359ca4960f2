import { extremes } from "../../numerics/extremes";
import { median } from "../../numerics/statistics";
import { meshEnvelope } from "./burst-size";
import type { Gauge } from "./gauge";
import { circularMean, floorOf, powerOfTwoFrom, powersOf, synthesised } from "./series";
import type { Pattern, Residual } from "./tooth-residual";

/** From and to, as shares of the band: the whole, halves and quarters, which overlap. */
const BANDS = [1, 2, 4].flatMap((parts) =>
  Array.from({ length: 2 * parts - 1 }, (_, at) => [at / (2 * parts), (at + 2) / (2 * parts)]),
);
/** In standard deviations: noise alone seldom gets past this at any tooth of either gear. */
const LEAST_IMPACT = 4.3;
/** Bands are many tries, and less likely to hold a crack. */
const BAND_HANDICAP = 0.6;
const [FLOOR_WIDTH, LONE_LINE] = [48, 6];

/** The most energy within one tooth, of orders taken with these weights, in standard deviations of noise. */
function burstIn({ teeth, orders, variance }: Residual, given: Float64Array): number {
  const weights = given.map((weight, k) => (Number.isFinite(variance[k]) ? weight : 0));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (!total) return 0;
  const whitened = orders.map((own, at) => own * Math.sqrt(weights[at >> 1] / variance[at >> 1] / total));
  const points = powerOfTwoFrom(Math.max(variance.length, 4 * teeth));
  const energy = circularMean(powersOf(synthesised(whitened, points)), points / teeth);
  const ratio = extremes(energy)[1] / Math.max(1, median(energy));
  // Wilson and Hilferty (1931): the cube root of a mean of n exponential variates is nearly normal.
  const n = total ** 2 / weights.reduce((sum, weight) => sum + weight ** 2, 0) / teeth + 0.5;
  return (Math.cbrt(ratio) - 1 + 1 / (9 * n)) * 3 * Math.sqrt(n);
}

/** A burst of any shape: where the mesh itself is loud, or in any band, since a chip rings what the mesh does not. */
function impact(residual: Residual): number {
  const { teeth, variance, harmonics } = residual;
  const floor = floorOf(variance, FLOOR_WIDTH);
  const likeMesh = meshEnvelope(harmonics, teeth, variance.length).map((power, k) => Math.sqrt(power / floor[k]) || 0);
  const bands = BANDS.map(([from, to]) =>
    variance.map((_, k) => Number(k >= from * variance.length && k < to * variance.length)),
  );
  return Math.max(1, burstIn(residual, likeMesh), ...bands.map((band) => burstIn(residual, band) - BAND_HANDICAP));
}

/** One tooth raises many neighbouring orders. An order that stands alone is a line of something else, and is damped. */
function withoutLines(residual: Residual): Residual {
  const { orders, variance } = residual;
  const ratios = powersOf(orders).map((power, k) => power / variance[k]);
  const floor = floorOf(ratios, FLOOR_WIDTH);
  const excess = (k: number): number => ratios[k] / (LONE_LINE * Math.max(1, floor[k] / Math.LN2));
  return { ...residual, variance: variance.map((own, k) => own * Math.max(1, excess(k)) ** 2) };
}

export function toothGauge(pattern: Pattern, references: number, gear: number): Gauge {
  const measure = (residual: Residual): number => impact(withoutLines(residual));
  return {
    indicator: "tooth",
    gear,
    least: LEAST_IMPACT,
    heldOut: Array.from({ length: references }, (_, at) => measure(pattern.heldOut(at))),
    distance: ({ turns }) => turns && measure(pattern.residualOf(turns[gear])),
  };
}
