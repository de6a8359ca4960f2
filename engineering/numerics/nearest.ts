/** The index of the value closest to `target`; of equally close ones, the first. */
export function nearest(values: number[], target: number): number {
  return values.reduce(
    (best, value, at) => (Math.abs(value - target) < Math.abs(values[best] - target) ? at : best),
    0,
  );
}
