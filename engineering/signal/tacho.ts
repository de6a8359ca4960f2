import { extremes } from "../numerics/extremes";

/** Shares of the signal's range. An edge counts once it has passed both, so noise on it makes no second pulse. */
const [LOW, HIGH] = [0.3, 0.7];
/** No shaft changes its speed by this factor from one pulse to the next; a lost or a false pulse does. */
const SUDDEN = 1.4;

/** Where the signal rises through the middle of its range, in samples. */
export function risingEdges(samples: Float64Array): number[] {
  const [least, greatest] = extremes(samples);
  const [low, middle, high] = [LOW, 0.5, HIGH].map((share) => least + share * (greatest - least));
  const edges: number[] = [];
  let isArmed = false;
  let crossing = 0;
  for (let at = 1; at < samples.length; at++) {
    const before = samples[at - 1];
    if (before < low) isArmed = true;
    if (before < middle && samples[at] >= middle) crossing = at - 1 + (middle - before) / (samples[at] - before);
    if (isArmed && samples[at] > high) {
      edges.push(crossing);
      isArmed = false;
    }
  }
  return edges;
}

/** The first edge that comes much too early or too late. */
export function strayEdge(edges: number[]): number | undefined {
  return edges.find((edge, at) => {
    const ratio = (edge - edges[at - 1]) / (edges[at - 1] - edges[at - 2]);
    return at > 1 && (ratio > SUDDEN || ratio < 1 / SUDDEN);
  });
}
