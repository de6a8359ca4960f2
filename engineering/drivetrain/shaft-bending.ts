export type PointLoad = { at: number; force: number };

/** One plane of a shaft on two bearings. `slope` and `deflection` are still to be divided by E·I. */
export type Bending = {
  reactions: [number, number];
  /** Of the forces left of `x`; with `past`, those at `x` too. */
  shear(x: number, past: boolean): number;
  moment(x: number): number;
  slope(x: number): number;
  deflection(x: number): number;
};

/** By Macaulay's brackets, so overhangs are no special case. */
export function bendingOf([a, b]: readonly [number, number], loads: PointLoad[]): Bending {
  const reactionAt = (own: number, other: number): number =>
    -loads.reduce((sum, { at, force }) => sum + force * (at - other), 0) / (own - other);
  const reactions: [number, number] = [reactionAt(a, b), reactionAt(b, a)];
  const forces = [...loads, { at: a, force: reactions[0] }, { at: b, force: reactions[1] }];
  const brackets = (x: number, power: number): number =>
    forces.reduce((sum, { at, force }) => sum + force * Math.max(0, x - at) ** power, 0);
  const tilt = (brackets(b, 3) - brackets(a, 3)) / (6 * (b - a));
  return {
    reactions,
    shear: (x, past) => forces.reduce((sum, { at, force }) => (at < x || (past && at === x) ? sum + force : sum), 0),
    moment: (x) => brackets(x, 1),
    slope: (x) => brackets(x, 2) / 2 - tilt,
    deflection: (x) => (brackets(x, 3) - brackets(a, 3)) / 6 - tilt * (x - a),
  };
}
