import { ligament, type CrackPath } from "./tooth-crack";
import { flankPosition, involuteAt, type Tooth } from "./tooth-profile";

export type ToothMaterial = { faceWidth: number; youngsModulus: number; poissonRatio: number };

/** Metres of deflection along the line of action per newton. Infinite where a crack leaves no section. */
export type Compliance = { bending: number; shear: number; compression: number; body: number };

/** Sainsot et al. 2004: L*, M*, P* and Q* as A/θ² + B·h² + C·h/θ + D/θ + E·h + F, and the range of that fit. */
const BODY_FIT = [
  [-5.574e-5, -1.9986e-3, -2.3015e-4, 4.7702e-3, 0.0271, 6.8045],
  [60.111e-5, 28.1e-3, -83.431e-4, -9.9256e-3, 0.1624, 0.9086],
  [-50.952e-5, 185.5e-3, 0.0538e-4, 53.3e-3, 0.2895, 0.9236],
  [-6.2042e-5, 9.0889e-3, -4.0964e-4, 7.8297e-3, -0.1472, 0.6904],
];
export const BODY_FIT_RANGE = { ratio: [1.7, 7], rootAngle: [0.01, 0.12] };

const SHEAR_FACTOR = 1.2;
/** In modules. A thinner section counts as none. */
const THINNEST = 1e-3;

function bodyCoefficients(tooth: Tooth, bore: number): number[] {
  const [least, most] = BODY_FIT_RANGE.ratio;
  const h = Math.min(most, Math.max(least, (2 * tooth.rootRadius) / bore));
  // Below its range the 1/θ² terms would make the compliance negative; above it the fit is nearly flat.
  const theta = Math.max(BODY_FIT_RANGE.rootAngle[0], tooth.rootAngle);
  return BODY_FIT.map(([A, B, C, D, E, F]) => A / theta ** 2 + B * h * h + (C * h) / theta + D / theta + E * h + F);
}

/**
 * Running integrals up the tooth, per unit of face width, of 1/I, y/I, y²/I, 1/A and the uncracked 1/A, with y from
 * the root. With them any point of load costs a look-up instead of a quadrature. They end where the section does.
 */
function sectionIntegrals({ flank, module }: Tooth, crack?: CrackPath): number[][] {
  const integrals = [[0, 0, 0, 0, 0]];
  for (let at = 1; at < flank.length; at++) {
    const [below, above] = [flank[at - 1], flank[at]];
    const [whole, middle, height] = [below[0] + above[0], (below[1] + above[1]) / 2, above[1] - below[1]];
    const share = crack ? Math.min(1, Math.max(0, (above[1] - crack.deepest[1]) / height)) : 0;
    const left = crack && share ? ligament(crack, whole / 2, middle) : whole;
    if (left < THINNEST * module) break;
    const flexure = 12 * height * (share / left ** 3 + (1 - share) / whole ** 3);
    const y = middle - flank[0][1];
    const cell = [flexure, y * flexure, y * y * flexure, height * (share / left + (1 - share) / whole), height / whole];
    integrals.push(cell.map((part, which) => integrals[at - 1][which] + part));
  }
  return integrals;
}

/** The potential energy method: the tooth as a cantilever on an elastic ring, loaded at a roll of its involute. */
export function toothCompliance(
  tooth: Tooth,
  bore: number,
  { faceWidth, youngsModulus, poissonRatio }: ToothMaterial,
  crack?: CrackPath,
): (roll: number) => Compliance {
  const integrals = sectionIntegrals(tooth, crack);
  const [L, M, P, Q] = bodyCoefficients(tooth, bore);
  const rigidity = youngsModulus * faceWidth;
  return (roll) => {
    const { x, y, loadAngle } = involuteAt(tooth, roll);
    const [cos, sin, tan] = [Math.cos(loadAngle), Math.sin(loadAngle), Math.tan(loadAngle)];
    const slenderness = (y - x * tan - tooth.rootRadius) / (2 * tooth.rootAngle * tooth.rootRadius);
    const body = (cos * cos * (L * slenderness ** 2 + M * slenderness + P * (1 + Q * tan * tan))) / rigidity;

    const position = flankPosition(tooth, roll);
    const cell = Math.min(Math.floor(position), tooth.flank.length - 2);
    if (cell + 1 >= integrals.length) return { bending: Infinity, shear: Infinity, compression: Infinity, body };
    const upTo = (which: number): number =>
      integrals[cell][which] + (position - cell) * (integrals[cell + 1][which] - integrals[cell][which]);
    const rootArm = (y - tooth.flank[0][1]) * cos - x * sin;
    return {
      bending: (rootArm ** 2 * upTo(0) - 2 * rootArm * cos * upTo(1) + cos * cos * upTo(2)) / rigidity,
      shear: (SHEAR_FACTOR * 2 * (1 + poissonRatio) * cos * cos * upTo(3)) / rigidity,
      compression: (sin * sin * upTo(4)) / rigidity,
      body,
    };
  };
}
