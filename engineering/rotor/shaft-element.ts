import { poissonRatioOf, type Rotor, type Shaft } from "./model";

/** Bending matrices act on (deflection, tilt) of both ends in one plane; torsion matrices on both twists. */
export type ElementMatrices = Record<
  "bending" | "translation" | "rotation" | "torsion" | "torsionalInertia",
  number[][]
>;

/** Cowper 1966, for a tube whose inner diameter is `ratio` times the outer. */
export function shearCoefficient(poisson: number, ratio: number): number {
  const squared = (1 + ratio ** 2) ** 2;
  return (6 * (1 + poisson) * squared) / ((7 + 6 * poisson) * squared + (20 + 12 * poisson) * ratio ** 2);
}

/** The pattern of a matrix that does not change when the element is turned end for end. */
function beamMatrix(factor: number, [a, b, c, d, e, f]: number[]): number[][] {
  return [
    [a, b, c, d],
    [b, e, -d, f],
    [c, -d, a, -b],
    [d, f, -b, e],
  ].map((row) => row.map((entry) => factor * entry));
}

function barMatrix(diagonal: number, across: number): number[][] {
  return [
    [diagonal, across],
    [across, diagonal],
  ];
}

/** Nelson's (1980) Timoshenko element, with linear torsion. */
export function shaftElement(element: Shaft["elements"][number], material: Rotor["material"]): ElementMatrices {
  const { length: L, diameter, innerDiameter = 0 } = element;
  const { youngsModulus: E, shearModulus: G, density } = material;
  const area = (Math.PI * (diameter ** 2 - innerDiameter ** 2)) / 4;
  const I = (Math.PI * (diameter ** 4 - innerDiameter ** 4)) / 64;
  const phi = (12 * E * I) / (shearCoefficient(poissonRatioOf(material), innerDiameter / diameter) * G * area * L * L);
  const inPhi = (constant: number, linear: number, square = 0): number => constant + phi * (linear + phi * square);
  const coupling = inPhi(3, -15) * L;
  return {
    bending: beamMatrix((E * I) / ((1 + phi) * L ** 3), [12, 6 * L, -12, 6 * L, (4 + phi) * L * L, (2 - phi) * L * L]),
    translation: beamMatrix((density * area * L) / (840 * (1 + phi) ** 2), [
      ...[inPhi(312, 588, 280), inPhi(44, 77, 35) * L, inPhi(108, 252, 140), -inPhi(26, 63, 35) * L],
      ...[inPhi(8, 14, 7) * L * L, -inPhi(6, 14, 7) * L * L],
    ]),
    rotation: beamMatrix((density * I) / (30 * (1 + phi) ** 2 * L), [
      ...[36, coupling, -36, coupling],
      ...[inPhi(4, 5, 10) * L * L, inPhi(-1, -5, 5) * L * L],
    ]),
    torsion: barMatrix((2 * G * I) / L, (-2 * G * I) / L),
    torsionalInertia: barMatrix((2 * density * I * L) / 3, (density * I * L) / 3),
  };
}
