import { FIRST_BIN } from "./log-spectrum";
import { floorOf, placeOfLargest } from "./series";

const [REACH, FLOOR_WIDTH] = [0.02, 128];
/** In dB over the floor: noise alone, averaged a few times, does not get this high. */
const LINE_HEIGHT = 10;

function heightsOf(levels: Float64Array): Float64Array {
  return floorOf(levels, FLOOR_WIDTH).map((floor, k) => levels[k] - floor);
}

/**
 * Without teeth to go by, a recording's speed over that of `anchor`: the stretch of its spectrum that best lays its
 * lines on the anchor's. It is 1 when they have few lines in common.
 */
export function paceAgainst(anchor: Float64Array): (levels: Float64Array) => number {
  const heights = heightsOf(anchor);
  const lines = [...heights.keys()].filter((k) => heights[k] > LINE_HEIGHT);
  const steps = Math.ceil(4 * REACH * anchor.length);
  const paceAt = (place: number): number => 1 + REACH * (place / steps - 1);
  function agreement(own: Float64Array, pace: number): number {
    let sum = 0;
    for (const k of lines) {
      const position = (k + FIRST_BIN) * pace - FIRST_BIN;
      const below = Math.max(0, Math.floor(position));
      if (below + 1 < own.length) sum += heights[k] * (own[below] + (position - below) * (own[below + 1] - own[below]));
    }
    return sum;
  }
  return (levels) => {
    const own = heightsOf(levels);
    const agreements = Float64Array.from({ length: 2 * steps + 1 }, (_, place) => agreement(own, paceAt(place)));
    const best = placeOfLargest(agreements);
    return agreements[best] > agreement(heights, 1) / 2 ? paceAt(best) : 1;
  };
}
