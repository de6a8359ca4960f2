import { Matrix, solve } from "ml-matrix";
import { modelText as text } from "@/messages/methods/rotor-model";
import { refuse } from "../input-error";
import { eigensystem, symmetricModes, times, type Eigensystem } from "../numerics/dense-eigen";
import { dot } from "../numerics/dot";
import { unitVector, type System } from "./system";

/** Up to this many degrees of freedom, nothing is left out of the modes at one speed or of a response. */
export const COMPLETE_SIZE = 160;
/** A mode is rigid when its strain energy is no more than the rounding of its terms. */
const RIGID = 2e-15;
/** Parts the equal frequencies of a round shaft on round bearings, so that their modes come out distinct. */
const DETUNING = 1e-10;

/** The modes without damping or spin, as rows, lowest first. */
export type UndampedModes = { rigid: number[][]; flexible: number[][] };

/**
 * A system in the coordinates η of some `shapes`, the `rigid` ones first: η″ + (C + Ω·G)·η′ + K·η = inverseMass·f.
 * Its state is the flexible η times their `frequencies`, then every η′, which makes both halves alike in size.
 */
export type ModalModel = Record<"shapes" | "inverseMass" | "damping" | "gyroscopic" | "stiffness", Matrix> & {
  rigid: number;
  frequencies: number[];
};

/** shapes·A·shapesᵀ, for an A that is nearly all zeros. */
function projected(matrix: Matrix, shapes: number[][]): Matrix {
  const images = shapes.map(() => new Float64Array(matrix.rows));
  for (let row = 0; row < matrix.rows; row++) {
    for (let column = 0; column < matrix.columns; column++) {
      const entry = matrix.get(row, column);
      if (entry) for (let at = 0; at < shapes.length; at++) images[at][row] += entry * shapes[at][column];
    }
  }
  const rows = shapes.map((shape) => Float64Array.from(shape));
  return new Matrix(rows.map((shape) => images.map((image) => dot(shape, image))));
}

export function undampedModes({ stiffness, mass }: System): UndampedModes {
  // A little mass added to the stiffness makes it definite, though the shafts turn freely.
  const shift = 1e-8 * Math.min(...stiffness.diag().map((entry, at) => entry / mass.get(at, at)));
  const columns = symmetricModes(Matrix.mul(mass, shift).add(stiffness), mass) ?? refuse("", text.illConditioned);
  const shapes = columns.transpose().to2DArray();
  const magnitudes = Matrix.abs(stiffness);
  const rigid = shapes.findIndex((shape) => {
    const sizes = shape.map(Math.abs);
    return dot(shape, times(stiffness, shape)) > RIGID * dot(sizes, times(magnitudes, sizes));
  });
  return { rigid: shapes.slice(0, rigid), flexible: shapes.slice(rigid) };
}

/** What the modes left out add to the static deflection under each load, made independent of each other. */
function residualShapes(leftOut: number[][], loads: number[][]): number[][] {
  const weights: number[][] = [];
  for (const load of loads) {
    const whole = leftOut.map((shape) => dot(shape, load));
    let rest = whole;
    for (const known of [...weights, ...weights]) {
      const overlap = dot(known, rest);
      rest = rest.map((weight, at) => weight - overlap * known[at]);
    }
    const size = Math.sqrt(dot(rest, rest));
    if (size > 1e-6 * Math.sqrt(dot(whole, whole))) weights.push(rest.map((weight) => weight / size));
  }
  return weights.length ? new Matrix(weights).mmul(new Matrix(leftOut)).to2DArray() : [];
}

/**
 * Keeps the lowest `kept` flexible modes. The others stay only as their static answer to bearings, disks, the mesh
 * and `loads` (Rayleigh-Ritz with residual vectors).
 */
export function modalModel(system: System, modes: UndampedModes, kept: number, loads: number[][] = []): ModalModel {
  const attached = system.attachments.map((at) => unitVector(system.mass.rows, at));
  const forces = [...attached, ...(system.mesh ? [system.mesh.direction] : []), ...loads];
  const chosen = [
    ...modes.rigid,
    ...modes.flexible.slice(0, kept),
    ...residualShapes(modes.flexible.slice(kept), forces),
  ];
  const scales = projected(system.mass, chosen).diag();
  const shapes = chosen.map((shape, at) => shape.map((entry) => entry / Math.sqrt(scales[at])));
  const inverseMass = solve(projected(system.mass, shapes), Matrix.eye(shapes.length));
  const stiffness = projected(system.stiffness, shapes);
  const frequencies = stiffness.diag().slice(modes.rigid.length).map(Math.sqrt);
  if (!Number.isFinite(inverseMass.sum() + dot(frequencies, frequencies))) refuse("", text.illConditioned);
  return {
    shapes: new Matrix(shapes),
    inverseMass,
    damping: inverseMass.mmul(projected(system.damping, shapes)),
    gyroscopic: inverseMass.mmul(projected(system.gyroscopic, shapes)),
    stiffness: inverseMass.mmul(stiffness.add(projected(system.crossStiffness, shapes))),
    rigid: modes.rigid.length,
    frequencies,
  };
}

/** The damped, spinning system's eigenvalues and state vectors. */
export function stateModes(
  { damping, gyroscopic, stiffness, rigid, frequencies }: ModalModel,
  speed: number,
): Eigensystem {
  const flexible = frequencies.length;
  const state = new Matrix(2 * flexible + rigid, 2 * flexible + rigid);
  for (const [at, frequency] of frequencies.entries()) {
    state.set(at, flexible + rigid + at, frequency * (1 + DETUNING * Math.sin(at + 1)));
    for (let row = 0; row < stiffness.rows; row++) {
      state.set(flexible + row, at, -stiffness.get(row, rigid + at) / frequency);
    }
  }
  state.setSubMatrix(Matrix.mul(gyroscopic, -speed).sub(damping), flexible, flexible);
  return eigensystem(state);
}

/** Whether some free motion grows by itself, beyond what rounding explains. */
export function isUnstable({ pairs }: Eigensystem): boolean {
  const largest = Math.max(...pairs.map(({ re, im }) => Math.hypot(re, im)));
  return pairs.some(({ re, im }) => re > 1e-7 * im + 1e-13 * largest);
}
