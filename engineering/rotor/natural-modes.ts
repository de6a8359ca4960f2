import { times, type ComplexVector, type Eigenpair, type Eigensystem } from "../numerics/dense-eigen";
import { dot } from "../numerics/dot";
import { FREEDOMS, freedomsAt, PER_NODE } from "./assemble";
import type { ModalModel } from "./modal-model";
import { speedRatios, type Rotor } from "./model";
import type { System } from "./system";

/** More damped than this, a motion dies within a fraction of a cycle and has no resonance. */
export const MOST_DAMPING = 0.9;
/** An orbit whose minor axis is under about this share of its major one counts as a line. */
const FLAT_ORBIT = 0.005;

export type Whirl = "forward" | "backward" | "mixed" | "planar" | "torsional";

export type NaturalMode = {
  /** Damped, in hertz. */
  frequency: number;
  dampingRatio: number;
  /** Of the shaft that holds most of the kinetic energy, against that shaft's own rotation. */
  whirl: Whirl;
  shaft: number;
  /** The share of the kinetic energy that is in torsion. */
  torsionalShare: number;
  /** Every degree of freedom, at unit modal mass, as the motion Re(shape · e^(iωt)). */
  shape: ComplexVector;
};

export function hertzOf({ im }: Eigenpair): number {
  return im / (2 * Math.PI);
}

export function dampingRatioOf({ re, im }: Eigenpair): number {
  const ratio = -re / Math.hypot(re, im);
  return Math.abs(ratio) < 1e-10 ? 0 : ratio;
}

/** The motions that oscillate, lowest first. */
export function oscillations({ frequencies }: ModalModel, { pairs }: Eigensystem): Eigenpair[] {
  return pairs
    .filter((pair) => pair.im > 1e-5 * frequencies[0] && Math.abs(dampingRatioOf(pair)) < MOST_DAMPING)
    .sort((a, b) => a.im - b.im);
}

/** Turns the phase so that the degree of freedom with the most energy is at its crest. */
function normalised({ re, im }: ComplexVector, energies: number[]): ComplexVector {
  const largest = energies.indexOf(Math.max(...energies));
  const scale = Math.hypot(re[largest], im[largest]) * Math.sqrt(energies.reduce((sum, own) => sum + own));
  const [cos, sin] = [re[largest] / scale, im[largest] / scale];
  return { re: re.map((own, at) => own * cos + im[at] * sin), im: im.map((own, at) => own * cos - re[at] * sin) };
}

function whirlOf(rotor: Rotor, shaft: number, { re, im }: ComplexVector): Whirl {
  const sense = Math.sign(speedRatios(rotor.mesh)[shaft]);
  const nodes = Array.from({ length: rotor.shafts[shaft].elements.length + 1 }, (_, at) =>
    freedomsAt(rotor, shaft, at),
  );
  const reach = rotor.shafts[shaft].elements[0].length;
  const orbit = (y: number, z: number, scale: number): { size: number; area: number } => ({
    size: scale * dot([re[y], im[y], re[z], im[z]], [re[y], im[y], re[z], im[z]]),
    area: scale * sense * (im[y] * re[z] - re[y] * im[z]),
  });
  const [moving, tilting] = [
    nodes.map(({ y, z }) => orbit(y, z, 1)),
    nodes.map((at) => orbit(at.tiltY, at.tiltZ, reach ** 2)),
  ];
  const largestOf = (all: { size: number }[]): number => Math.max(...all.map(({ size }) => size));
  // When every node is a still point of the mode, only the tilts tell its sense.
  const orbits = largestOf(moving) > 1e-6 * largestOf(tilting) ? moving : tilting;
  const telling = orbits.filter(({ size }) => size > 0.04 * largestOf(orbits));
  const forward = telling.some(({ size, area }) => area > FLAT_ORBIT * size);
  const backward = telling.some(({ size, area }) => area < -FLAT_ORBIT * size);
  return forward ? (backward ? "mixed" : "forward") : backward ? "backward" : "planar";
}

export function describeMode(
  rotor: Rotor,
  { mass }: System,
  model: ModalModel,
  pair: Eigenpair,
  speed: number,
): NaturalMode {
  const toNodes = model.shapes.transpose();
  const [re, im] = [pair.vector.re, pair.vector.im].map((part) => times(toNodes, part.slice(model.frequencies.length)));
  const [momentumRe, momentumIm] = [times(mass, re), times(mass, im)];
  const energies = re.map((own, at) => own * momentumRe[at] + im[at] * momentumIm[at]);
  const energyWhere = (counts: (at: number) => boolean): number =>
    energies.reduce((sum, own, at) => sum + (counts(at) ? own : 0), 0);
  const total = energyWhere(() => true);
  const torsionalShare = energyWhere((at) => at % PER_NODE === FREEDOMS.torsion) / total;
  const shaft = energyWhere((at) => at < freedomsAt(rotor, 1, 0).y) >= total / 2 ? 0 : 1;
  const shape = normalised({ re, im }, energies);
  // At rest there is no rotation for an orbit to follow or oppose.
  const whirl = torsionalShare > 0.5 ? "torsional" : speed ? whirlOf(rotor, shaft, shape) : "planar";
  return { frequency: hertzOf(pair), dampingRatio: dampingRatioOf(pair), whirl, shaft, torsionalShare, shape };
}
