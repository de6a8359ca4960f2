/** The least and the greatest value. Unlike `Math.min(...values)`, it takes millions. */
export function extremes(values: ArrayLike<number>): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < values.length; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > greatest) greatest = values[at];
  }
  return [least, greatest];
}

/** Points to plot for values at equal steps: of each stretch its two extremes, so that no peak is hidden. */
export function thinned(
  values: Float64Array,
  { start = 0, step, scale = 1, stretches = 500 }: { start?: number; step: number; scale?: number; stretches?: number },
): { x: number[]; y: number[] } {
  const length = Math.ceil(values.length / stretches);
  const kept = new Set([0]);
  for (let first = 0; first < values.length; first += length) {
    const stretch = values.subarray(first, first + length);
    const places = extremes(stretch).map((value) => first + stretch.indexOf(value));
    for (const at of places.sort((a, b) => a - b)) kept.add(at);
  }
  const places = [...kept.add(values.length - 1)];
  // A plot is stored with its sheet, and more digits would only make that longer.
  const [least, greatest] = extremes(places.map((at) => values[at]));
  const offsetDigits = Math.floor(Math.log10(Math.max(-least, greatest) / (greatest - least)));
  const digits = 6 + (Number.isFinite(offsetDigits) ? Math.min(4, Math.max(0, offsetDigits)) : 0);
  return {
    x: places.map((at) => Number((start + at * step).toPrecision(10))),
    y: places.map((at) => Number((values[at] * scale).toPrecision(digits))),
  };
}

export function largestAt(values: number[]): number {
  return values.reduce((best, value, at) => (value > values[best] ? at : best), 0);
}
