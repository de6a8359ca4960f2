import { realTransform } from "../numerics/fourier";
import { valueBetween } from "./interpolate";

/** Unbalance and misalignment, which say nothing of the teeth. */
const SHAFT_ORDERS = 2;

/** Enough for the slowest turn, so that resampling folds no frequency onto another. */
export function pointsPerTurn(marks: number[]): number {
  return Math.ceil(marks.reduce((most, mark, at) => Math.max(most, at && mark - marks[at - 1]), 0) - 1e-6);
}

/**
 * The mean of the turns between `marks`, which are in samples, each resampled at `points` equal angles. Within a turn
 * the speed changes steadily, as the neighbouring turns suggest.
 */
export function synchronousAverage(samples: Float64Array, marks: number[], points: number): Float64Array {
  const turns = marks.length - 1;
  const lengthOf = (turn: number): number => marks[turn + 1] - marks[turn];
  const average = new Float64Array(points);
  for (let turn = 0; turn < turns; turn++) {
    const [before, after] = [Math.max(0, turn - 1), Math.min(turns - 1, turn + 1)];
    const slowing = after > before ? (lengthOf(after) - lengthOf(before)) / (after - before) : 0;
    const length = lengthOf(turn);
    for (let at = 0; at < points; at++) {
      const share = at / points;
      average[at] += valueBetween(samples, marks[turn] + (length * at) / points + (slowing / 2) * share * (share - 1));
    }
  }
  return average.map((sum) => sum / turns);
}

/** One turn without its mean, the lowest shaft orders, and the mesh harmonics with `sidebands` on each side. */
export function withoutMesh(turn: Float64Array, teeth: number, sidebands: number): Float64Array {
  const transform = realTransform(turn.length);
  const terms = transform.forward(turn);
  for (let order = 0; 2 * order < terms.length; order++) {
    const distance = Math.abs(order - teeth * Math.max(1, Math.round(order / teeth)));
    if (order <= SHAFT_ORDERS || distance <= sidebands) terms.fill(0, 2 * order, 2 * order + 2);
  }
  return transform.inverse(terms);
}
