import { floorOf, placeOfLargest, powerOfTwoFrom, powersOf, synthesised } from "./series";
import type { TurnAverage } from "./turn-average";

/** What a turn holds besides the mesh and the healthy gear's own pattern, and the variance expected of each order. */
export type Residual = { teeth: number; orders: Float64Array; variance: Float64Array; harmonics: Float64Array };

/** Unbalance and misalignment. */
const LOW_ORDERS = 3;
const FLOOR_WIDTH = 32;

const isResidual = (order: number, teeth: number): boolean => order > LOW_ORDERS && order % teeth !== 0;

/** The complex amplitudes of the mesh harmonics, from 0. */
export function harmonicsOf({ teeth, orders }: Pick<TurnAverage, "teeth" | "orders">): Float64Array {
  const count = Math.ceil(orders.length / 2 / teeth);
  return Float64Array.from({ length: 2 * count }, (_, at) => (at < 2 ? 0 : orders[2 * teeth * (at >> 1) + (at % 2)]));
}

function rotated(orders: Float64Array, turns: number): Float64Array {
  const result = new Float64Array(orders.length);
  for (let at = 0; at < orders.length; at += 2) {
    const [cos, sin] = [Math.cos(Math.PI * at * turns), Math.sin(Math.PI * at * turns)];
    result[at] = orders[at] * cos - orders[at + 1] * sin;
    result[at + 1] = orders[at] * sin + orders[at + 1] * cos;
  }
  return result;
}

/** Of `points` equal shares of a cycle, the one by which to rotate `own` so that it agrees best with `target`. */
function bestShift(own: Float64Array, target: Float64Array, points: number, weight: (k: number) => number): number {
  const cross = new Float64Array(Math.min(own.length, target.length));
  for (let at = 0; at < cross.length; at += 2) {
    cross[at] = weight(at / 2) * (own[at] * target[at] + own[at + 1] * target[at + 1]);
    cross[at + 1] = weight(at / 2) * (own[at + 1] * target[at] - own[at] * target[at + 1]);
  }
  return placeOfLargest(synthesised(cross, points).filter((_, at) => at % 2 === 0)) / points;
}

/** Recordings start at any angle. The mesh tells where in a tooth, and the gear's own pattern tells at which tooth. */
function aligned(average: TurnAverage, target: Float64Array): Float64Array {
  const { teeth, orders, noise } = average;
  const harmonics = harmonicsOf(average);
  const points = powerOfTwoFrom(64 * harmonics.length);
  const inTooth = bestShift(harmonics, harmonicsOf({ teeth, orders: target }), points, () => 1) / teeth;
  const weight = (k: number): number => (isResidual(k, teeth) ? 1 / noise[k] : 0);
  return rotated(orders, inTooth + bestShift(rotated(orders, inTooth), target, teeth, weight));
}

/** The residual's envelope at equal steps over one turn. */
export function envelopeOf({ orders, teeth }: Residual): Float64Array {
  return powersOf(synthesised(orders, powerOfTwoFrom(8 * teeth))).map((power) => 2 * Math.sqrt(power));
}

export type Pattern = { residualOf(average: TurnAverage): Residual; heldOut(reference: number): Residual };

/** No two teeth of a real gear are alike. What all references share is taken out, so that only a change is left. */
export function healthyPattern(references: TurnAverage[]): Pattern {
  const size = Math.min(...references.map(({ noise }) => noise.length));
  const total = (parts: Float64Array[], length: number): Float64Array => {
    const sums = new Float64Array(length);
    for (const part of parts) for (let at = 0; at < length; at++) sums[at] += part[at];
    return sums;
  };
  const alignAll = (target: Float64Array): Float64Array[] => references.map((one) => aligned(one, target));
  const turns = alignAll(total(alignAll(references[0].orders), 2 * size));
  const sums = total(turns, 2 * size);
  const powers = total(turns.map(powersOf), size);
  const noises = total(
    references.map(({ noise }) => noise),
    size,
  );

  function against(count: number, sum: Float64Array, power: Float64Array, noise: Float64Array): Pattern["residualOf"] {
    // Only orders that stand out of the noise are kept, or the pattern would add the references' noise to a residual.
    const chance = 1 + 2 / Math.sqrt(count);
    const kept = power.map((own, k) => Math.max(0, 1 - (chance * noise[k]) / own));
    const pattern = sum.map((own, at) => (kept[at >> 1] * own) / count);
    const coherent = powersOf(sum);
    const scatter = power.map((own, k) => (own - coherent[k] / count) / (count - 1));
    const unsteady = floorOf(
      scatter.map((own, k) => own - noise[k] / count),
      FLOOR_WIDTH,
    );
    const doubt = scatter.map(
      (own, k) => Math.max(0, unsteady[k], own - (chance * noise[k]) / count) + (kept[k] * own) / count,
    );
    return (average) => {
      const { teeth } = average;
      const own = aligned(average, pattern).subarray(0, 2 * size);
      const variance = average.noise.slice(0, size).map((one, k) => (isResidual(k, teeth) ? one + doubt[k] : Infinity));
      const orders = own.map((value, at) => (isResidual(at >> 1, teeth) ? value - pattern[at] : 0));
      return { teeth, orders, variance, harmonics: harmonicsOf({ teeth, orders: own }) };
    };
  }

  const less = (whole: Float64Array, part: Float64Array): Float64Array => whole.map((own, at) => own - part[at]);
  return {
    residualOf: against(references.length, sums, powers, noises),
    heldOut: (at) =>
      against(
        references.length - 1,
        less(sums, turns[at]),
        less(powers, powersOf(turns[at])),
        less(noises, references[at].noise),
      )(references[at]),
  };
}
