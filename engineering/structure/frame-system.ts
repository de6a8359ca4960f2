import { frameText as text } from "@/messages/methods/frame";
import { refuse } from "../input-error";
import type { Factor, Pencil, Solver } from "../numerics/sparse-modes";
import { withRefinement } from "../numerics/sparse-refinement";
import { Skyline } from "../numerics/sparse-skyline";
import { shapesOf, type ShapeKind, type Shapes } from "./beam-shapes";
import type { Frame, Member } from "./frame-model";
import { scaled, type Vector } from "./vector";

/**
 * One of the four independent ways in which a member deforms: stretching, bending along its width, bending along its
 * height, and twisting. The amplitude of end function i is `directions[i]` times the three freedoms from `places[i]`;
 * the amplitudes of the inner functions are unknowns of their own, from `firstInner`.
 */
export type Deformation = {
  kind: ShapeKind;
  shapes: Shapes;
  places: number[];
  directions: Vector[];
  firstInner: number;
  stiffness: number;
  mass: number;
};

/** Of the factor: 400 MB, and about a minute. */
const [MOST_ENTRIES, MOST_PRODUCTS] = [5e7, 6e10];

export function deformationsOf(
  { from, to, length: L, axes, section }: Member,
  material: Frame["material"],
): Deformation[] {
  const { youngsModulus: E, poissonRatio, density } = material;
  const [along, width, height] = axes;
  const [a, b, mass] = [6 * from, 6 * to, density * section.area * L];
  const made = (
    kind: ShapeKind,
    places: number[],
    directions: Vector[],
    stiffness: number,
    own = mass,
  ): Deformation => {
    return { kind, shapes: shapesOf(kind, 0), places, directions, firstInner: 0, stiffness, mass: own };
  };
  const bending = (across: Vector, turning: Vector, inertia: number): Deformation =>
    made("beam", [a, a + 3, b, b + 3], [across, turning, across, turning], (E * inertia) / L ** 3);
  const torsion = (E * section.torsionConstant) / (2 * (1 + poissonRatio) * L);
  return [
    made("rod", [a, b], [along, along], (E * section.area) / L),
    bending(width, scaled(height, L), section.inertiaZ),
    bending(height, scaled(width, -L), section.inertiaY),
    made("rod", [a + 3, b + 3], [along, along], torsion, density * (section.inertiaY + section.inertiaZ) * L),
  ];
}

export function gather(
  { shapes, places, directions, firstInner }: Deformation,
  x: Float64Array,
  own: Float64Array,
): void {
  for (let i = 0; i < shapes.ends; i++) {
    const at = places[i];
    const direction = directions[i];
    own[i] = direction[0] * x[at] + direction[1] * x[at + 1] + direction[2] * x[at + 2];
  }
  for (let i = shapes.ends; i < shapes.size; i++) own[i] = x[firstInner + i - shapes.ends];
}

/** Adds a force on function `i` to the frame's vector. */
export function scatter(
  { shapes, places, directions, firstInner }: Deformation,
  i: number,
  force: number,
  x: Float64Array,
): void {
  if (i >= shapes.ends) x[firstInner + i - shapes.ends] += force;
  else for (let axis = 0; axis < 3; axis++) x[places[i] + axis] += force * directions[i][axis];
}

function profileOf({ names, members }: Frame): Int32Array {
  const firstBlocks = Int32Array.from({ length: 2 * names.length }, (_, block) => block & ~1);
  for (const { from, to } of members) {
    const block = 2 * Math.max(from, to);
    firstBlocks[block + 1] = firstBlocks[block] = Math.min(firstBlocks[block], 2 * Math.min(from, to));
  }
  const total = (power: number): number =>
    firstBlocks.reduce((sum, first, block) => sum + (block - first + 1) ** power, 0);
  if (9 * total(1) > MOST_ENTRIES || 13.5 * total(2) > MOST_PRODUCTS) refuse("members", text.tooEntangled);
  return firstBlocks;
}

/** K − shift·M with the inner functions eliminated, last first. Their rows keep what a solve needs. */
function condensed({ shapes, stiffness, mass }: Deformation, shift: number): number[] | undefined {
  const { size, ends } = shapes;
  const matrix: number[] = [];
  for (let at = 0; at < size * size; at++)
    matrix.push(stiffness * shapes.stiffness[at] - shift * mass * shapes.mass[at]);
  for (let k = size - 1; k >= ends; k--) {
    const pivot = matrix[k * size + k];
    if (!pivot) return undefined;
    for (let i = 0; i < k; i++) {
      for (let j = 0; j < k; j++) matrix[i * size + j] -= (matrix[k * size + i] * matrix[k * size + j]) / pivot;
    }
  }
  return matrix;
}

/** Member by member, so that each one's rounding is in equilibrium by itself, unlike the assembled matrix's. */
function subtractEndForces(
  deformations: Deformation[],
  matrices: number[][],
  x: Float64Array,
  result: Float64Array,
): void {
  const own = scratchFor(deformations);
  for (let at = 0; at < deformations.length; at++) {
    const { size, ends } = deformations[at].shapes;
    gather(deformations[at], x, own);
    for (let i = 0; i < ends; i++) {
      let sum = 0;
      for (let j = 0; j < ends; j++) sum += matrices[at][i * size + j] * own[j];
      scatter(deformations[at], i, -sum, result);
    }
  }
}

/** Solves for the nodes' freedoms alone. Undefined when the matrix is too near to singular. */
export function factorOf(frame: Frame, deformations: Deformation[], shift = 0): Factor | undefined {
  const { held } = frame;
  const skyline = new Skyline(profileOf(frame));
  const matrices: number[][] = [];
  let below = 0;
  for (const deformation of deformations) {
    const { shapes, places, directions } = deformation;
    const matrix = condensed(deformation, shift);
    if (!matrix) return undefined;
    matrices.push(matrix);
    for (let k = shapes.ends; k < shapes.size; k++) below += Number(matrix[k * shapes.size + k] < 0);
    for (let i = 0; i < shapes.ends; i++) {
      for (let j = 0; j < shapes.ends; j++) {
        if (places[j] > places[i]) continue;
        for (let r = 0; r < 3; r++) {
          for (let c = 0; c < 3; c++) {
            const row = places[i] + r;
            const column = places[j] + c;
            if (column > row || held[row] || held[column]) continue;
            skyline.add(row, column, matrix[i * shapes.size + j] * directions[i][r] * directions[j][c]);
          }
        }
      }
    }
  }
  for (let at = 0; at < held.length; at++) if (held[at]) skyline.add(at, at, 1);
  if (!skyline.factorise()) return undefined;
  const solve: Solver = (x) => {
    for (let at = 0; at < held.length; at++) if (held[at]) x[at] = 0;
    skyline.solve(x);
  };
  const refined = withRefinement(held.length, solve, (x, load) => subtractEndForces(deformations, matrices, x, load));
  return refined && { solve: refined, below: below + skyline.negatives.length };
}

function scratchFor(deformations: Deformation[]): Float64Array {
  return new Float64Array(deformations.reduce((most, { shapes }) => Math.max(most, shapes.size), 0));
}

/** `factor` is that of the same shift. */
export function solverOf(deformations: Deformation[], factor: Solver, shift = 0): Solver {
  const refined = deformations.filter(({ shapes }) => shapes.size > shapes.ends);
  const matrices = refined.map((deformation) => condensed(deformation, shift)!);
  const own = scratchFor(refined);
  return (x) => {
    for (let at = 0; at < refined.length; at++) {
      const { size, ends } = refined[at].shapes;
      const matrix = matrices[at];
      for (let k = size - 1; k >= ends; k--) {
        const share = x[refined[at].firstInner + k - ends] / matrix[k * size + k];
        for (let i = 0; i < k; i++) scatter(refined[at], i, -share * matrix[k * size + i], x);
      }
    }
    factor(x);
    for (let at = 0; at < refined.length; at++) {
      const { size, ends } = refined[at].shapes;
      const matrix = matrices[at];
      gather(refined[at], x, own);
      for (let k = ends; k < size; k++) {
        for (let i = 0; i < k; i++) own[k] -= matrix[k * size + i] * own[i];
        x[refined[at].firstInner + k - ends] = own[k] /= matrix[k * size + k];
      }
    }
  };
}

export function pencilOf(frame: Frame, deformations: Deformation[]): Pencil {
  const own = scratchFor(deformations);
  return {
    size: deformations.reduce((size, { shapes }) => size + shapes.size - shapes.ends, frame.held.length),
    timesMass(x, result) {
      result.fill(0);
      for (const deformation of deformations) {
        const { size, mass } = deformation.shapes;
        gather(deformation, x, own);
        for (let i = 0; i < size; i++) {
          let sum = 0;
          for (let j = 0; j < size; j++) sum += mass[i * size + j] * own[j];
          scatter(deformation, i, deformation.mass * sum, result);
        }
      }
    },
    factorAt(shift) {
      const factor = factorOf(frame, deformations, shift);
      return factor && { ...factor, solve: solverOf(deformations, factor.solve, shift) };
    },
  };
}
