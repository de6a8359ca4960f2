export type Curve = readonly (readonly [x: number, y: number])[];

// 35° must not fall off a table that starts at 35° because of how it was turned into radians.
const ROUNDING = 1e-9;

/** Linear between rows. Outside them it gives the nearest row and says so: what to do then is the caller's choice. */
export function interpolate(curve: Curve, x: number): { value: number; outside?: "below" | "above" } {
  const [first, last] = [curve[0], curve[curve.length - 1]];
  if (x < first[0] * (1 - ROUNDING)) return { value: first[1], outside: "below" };
  if (x > last[0] * (1 + ROUNDING)) return { value: last[1], outside: "above" };
  const next = curve.findIndex(([own]) => own >= x);
  if (next <= 0) return { value: (next ? last : first)[1] };
  const [[x0, y0], [x1, y1]] = [curve[next - 1], curve[next]];
  return { value: y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) };
}
