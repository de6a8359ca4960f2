import { dot } from "../numerics/dot";
import { lowestEigenpairs, roughEigenvalues, type Eigenpair } from "../numerics/sparse-modes";
import { shapesOf, valueAlong } from "./beam-shapes";
import type { Frame } from "./frame-model";
import type { Statics } from "./frame-statics";
import { gather, pencilOf, solverOf, type Deformation } from "./frame-system";
import { addAt, plus, type Vector } from "./vector";

export type Mode = Eigenpair & { frequency: number; movedAt(member: number, xi: number): Vector };

const BUCKLING_FUNCTIONS = 4;

/** Clamping every node can only raise the frequencies, and clamped members have theirs in closed form. */
function clampedBound(deformations: Deformation[], count: number): number {
  const eigenvalue = ({ kind, stiffness, mass }: Deformation, order: number): number =>
    (stiffness / mass) * (kind === "beam" ? ((order + 0.51) * Math.PI) ** 4 : (order * Math.PI) ** 2);
  return deformations
    .toSorted((a, b) => eigenvalue(a, 1) - eigenvalue(b, 1))
    .slice(0, count)
    .flatMap((deformation) => Array.from({ length: count }, (_, at) => eigenvalue(deformation, at + 1)))
    .sort((a, b) => a - b)[count - 1];
}

/** Enough inner functions for the waves that fit in each member at `eigenvalue`, to about 0.1 % in frequency. */
function refine(frame: Frame, deformations: Deformation[], eigenvalue: number): Deformation[] {
  let next = frame.held.length;
  return deformations.map((deformation) => {
    const { kind, stiffness, mass } = deformation;
    const phase = ((eigenvalue * mass) / stiffness) ** (kind === "beam" ? 0.25 : 0.5);
    const isShort = phase < (kind === "beam" ? 1 : 0.15);
    const count = isShort ? 0 : Math.ceil(kind === "beam" ? 0.62 * phase - 0.1 : 0.7 * phase + 0.5);
    next += count;
    return { ...deformation, shapes: shapesOf(kind, count), firstInner: next - count };
  });
}

export function lowestModes(frame: Frame, { deformations: coarse, factor }: Statics, count: number): Mode[] {
  if (!count) return [];
  const rough = roughEigenvalues(pencilOf(frame, coarse), solverOf(coarse, factor), count);
  const fine = refine(frame, coarse, Math.min(rough[count - 1]?.value ?? Infinity, clampedBound(coarse, count)));
  return lowestEigenpairs(pencilOf(frame, fine), solverOf(fine, factor), count, rough[0]).map((pair) => ({
    ...pair,
    frequency: Math.sqrt(pair.value) / (2 * Math.PI),
    movedAt: (member, xi) =>
      frame.members[member].axes.reduce<Vector>(
        (moved, axis, way) => {
          const { functions, size } = fine[4 * member + way].shapes;
          const own = new Float64Array(size);
          gather(fine[4 * member + way], pair.vector, own);
          return plus(
            moved,
            axis,
            functions.reduce((sum, shape, at) => sum + own[at] * valueAlong(shape, xi), 0),
          );
        },
        [0, 0, 0],
      ),
  }));
}

/**
 * By how much the loads can grow before the frame buckles elastically; undefined when nothing is compressed. It errs
 * on the safe side: each member has its largest compression all along, and tension stiffens nothing.
 */
export function bucklingFactor(frame: Frame, { deformations, factor, members }: Statics): number | undefined {
  const rounding =
    1e-9 * members.reduce((most, { stress }, at) => Math.max(most, stress * frame.members[at].section.area), 0);
  let next = frame.held.length;
  const softened = deformations.map((deformation, at): Deformation => {
    const { compression } = members[at >> 2];
    if (deformation.kind === "rod" || compression <= rounding) return { ...deformation, mass: 0 };
    const shapes = shapesOf("beam", BUCKLING_FUNCTIONS);
    next += BUCKLING_FUNCTIONS;
    // The same eigenproblem as vibration, with the geometric stiffness in the place of the mass.
    const mass = compression / frame.members[at >> 2].length;
    return {
      ...deformation,
      shapes: { ...shapes, mass: shapes.geometric },
      mass,
      firstInner: next - BUCKLING_FUNCTIONS,
    };
  });
  if (next === frame.held.length) return undefined;
  const [{ value, error }] = lowestEigenpairs(pencilOf(frame, softened), solverOf(softened, factor), 1);
  return value / (1 + error);
}

/**
 * The amplitude of a node's translation under a harmonic force on it, by frequency: the exact static answer plus
 * what each mode adds to it, so that the modes left out still count with their stiffness.
 */
export function harmonicResponse(
  frame: Frame,
  { deformations, factor }: Statics,
  modes: Mode[],
  { node, force, damping }: { node: number; force: Vector; damping: number },
): (frequency: number) => number {
  const load = new Float64Array(frame.held.length);
  addAt(load, 6 * node, force);
  const shares = modes.map(({ vector, value }) => dot(load, vector) / value);
  solverOf(deformations, factor)(load);
  return (frequency) => {
    const [real, imaginary] = [load.slice(6 * node, 6 * node + 3), new Float64Array(3)];
    for (const [at, mode] of modes.entries()) {
      const ratio = frequency / mode.frequency;
      const [elastic, viscous] = [1 - ratio ** 2, 2 * damping * ratio];
      const size = elastic ** 2 + viscous ** 2;
      for (let axis = 0; axis < 3; axis++) {
        const part = shares[at] * mode.vector[6 * node + axis];
        real[axis] += part * (elastic / size - 1);
        imaginary[axis] -= (part * viscous) / size;
      }
    }
    // The node runs round an ellipse; this is its longer half axis.
    const [a, b] = [dot(real, real), dot(imaginary, imaginary)];
    return Math.sqrt((a + b) / 2 + Math.hypot((a - b) / 2, dot(real, imaginary)));
  };
}
