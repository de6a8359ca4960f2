import type { Point } from "../figures/drawing";

/** In modules: a standard full-depth tooth, without profile shift. */
const ADDENDUM = 1;
const CLEARANCE = 0.25;
const FILLET_CELLS = 200;
const INVOLUTE_CELLS = 400;

/** A spur tooth with its centre line along y and the origin at the gear's centre. */
export type Tooth = {
  teeth: number;
  module: number;
  pressureAngle: number;
  baseRadius: number;
  rootRadius: number;
  tipRadius: number;
  /** Half of the angle that the tooth and its fillets take on the root circle. */
  rootAngle: number;
  /** A roll is the distance from the base circle along the line of action. The involute spans these two. */
  firstRoll: number;
  lastRoll: number;
  isUndercut: boolean;
  /** One flank from root to tip: the fillet, then the involute at equal steps of roll. */
  flank: Point[];
};

export const FLANK_INDEX = { root: 0, fillet: FILLET_CELLS / 2, involute: FILLET_CELLS };

type Involute = Pick<Tooth, "teeth" | "pressureAngle" | "baseRadius">;

/** The involute's point at a roll, and the angle of its normal to the tooth's cross-section. */
export function involuteAt(tooth: Involute, roll: number): { x: number; y: number; loadAngle: number } {
  const { teeth, pressureAngle, baseRadius } = tooth;
  const tangent = roll / baseRadius;
  const loadAngle = tangent - Math.PI / (2 * teeth) - Math.tan(pressureAngle) + pressureAngle;
  const [cos, sin] = [Math.cos(loadAngle), Math.sin(loadAngle)];
  return { x: roll * cos - baseRadius * sin, y: baseRadius * cos + roll * sin, loadAngle };
}

/** Where a roll falls in `flank`, as an index with a fraction. */
export function flankPosition({ firstRoll, lastRoll }: Tooth, roll: number): number {
  return FILLET_CELLS + (INVOLUTE_CELLS * (roll - firstRoll)) / (lastRoll - firstRoll);
}

function rollAt([x, y]: Point, baseRadius: number): number {
  return Math.sqrt(Math.max(0, x * x + y * y - baseRadius ** 2));
}

/** On an undercut tooth, the fillet's parameter where it cuts the involute. */
function undercutEnd(fillet: (gamma: number) => Point, involute: Involute): number {
  let [outside, inside] = [involute.pressureAngle, Math.PI / 2];
  for (let halving = 0; halving < 50; halving++) {
    const gamma = (outside + inside) / 2;
    const roll = rollAt(fillet(gamma), involute.baseRadius);
    if (roll > 0 && fillet(gamma)[0] >= involuteAt(involute, roll).x) outside = gamma;
    else inside = gamma;
  }
  return outside;
}

/** The tooth that a rack with rounded tips generates (Ma et al. 2014). */
export function toothProfile(teeth: number, module: number, pressureAngle: number): Tooth {
  const [sin, cos] = [Math.sin(pressureAngle), Math.cos(pressureAngle)];
  const pitchRadius = (module * teeth) / 2;
  const involute = { teeth, pressureAngle, baseRadius: pitchRadius * cos };
  const rounding = (CLEARANCE * module) / (1 - sin);
  const depth = (ADDENDUM + CLEARANCE) * module - rounding;
  const offset = module * (Math.PI / 4 + (ADDENDUM * sin) / cos) + rounding * cos;

  function fillet(gamma: number): Point {
    const turned = (depth / Math.tan(gamma) + offset) / pitchRadius;
    const reach = depth / Math.sin(gamma) + rounding;
    return [
      pitchRadius * Math.sin(turned) - reach * Math.cos(gamma - turned),
      pitchRadius * Math.cos(turned) - reach * Math.sin(gamma - turned),
    ];
  }

  const isUndercut = pitchRadius * sin < (ADDENDUM * module) / sin;
  const lastGamma = isUndercut ? undercutEnd(fillet, involute) : pressureAngle;
  const tipRadius = pitchRadius + ADDENDUM * module;
  const firstRoll = rollAt(fillet(lastGamma), involute.baseRadius);
  const lastRoll = rollAt([0, tipRadius], involute.baseRadius);
  const flank: Point[] = [];
  for (let at = 0; at < FILLET_CELLS; at++) {
    flank.push(fillet(Math.PI / 2 + ((lastGamma - Math.PI / 2) * at) / FILLET_CELLS));
  }
  for (let at = 0; at <= INVOLUTE_CELLS; at++) {
    const { x, y } = involuteAt(involute, firstRoll + ((lastRoll - firstRoll) * at) / INVOLUTE_CELLS);
    flank.push([x, y]);
  }
  const rootRadius = pitchRadius - (ADDENDUM + CLEARANCE) * module;
  const rootAngle = offset / pitchRadius;
  return { ...involute, module, rootRadius, tipRadius, rootAngle, firstRoll, lastRoll, isUndercut, flank };
}
