import { EigenvalueDecomposition } from "ml-matrix";
import { frameText as text } from "@/messages/methods/frame";
import { fill } from "@/messages/text";
import { refuse } from "../input-error";
import type { Frame } from "./frame-model";
import { AXES, cross, norm, plus, scaled, type Vector } from "./vector";

/** Supports that are out of line by less than about a millionth of the frame's size count as in line. */
const FREE = 1e-12;

/** How each freedom of a node at `arm` follows the six rigid motions. */
function rigidMotions(arm: Vector): number[][] {
  const units = AXES.map((_, axis) => AXES.map((__, other) => Number(axis === other)) as Vector);
  return [...units.map((unit) => [...unit, ...cross(arm, unit)]), ...units.map((unit) => [0, 0, 0, ...unit])];
}

/**
 * Joints are rigid, so a connected part can only move as a whole. That is decided from the geometry of its supports,
 * which unlike a small pivot does not depend on stiffness or units.
 */
export function refuseMechanism({ names, positions, held }: Frame, part: number[]): void {
  const arms = part.map((node) => plus(positions[node], positions[part[0]], -1));
  const reach = arms.reduce((most, arm) => Math.max(most, norm(arm)), 0);
  const motionsAt = (at: number): number[][] => rigidMotions(scaled(arms[at], 1 / reach));
  const restraint = Array.from({ length: 6 }, () => Array<number>(6).fill(0));
  for (const [at, node] of part.entries()) {
    for (let freedom = 0; freedom < 6; freedom++) {
      if (!held[6 * node + freedom]) continue;
      const row = motionsAt(at)[freedom];
      for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) restraint[i][j] += row[i] * row[j];
    }
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(restraint, { assumeSymmetric: true });
  const least = Math.min(...realEigenvalues);
  if (least > FREE * Math.max(...realEigenvalues)) return;

  const motion = eigenvectorMatrix.getColumn(realEigenvalues.indexOf(least));
  let worst = { size: 0, node: 0, freedom: 0 };
  for (const [at, node] of part.entries()) {
    for (const [freedom, row] of motionsAt(at).entries()) {
      // A node that moves is easier to picture than one that only turns.
      const size = Math.abs(row.reduce((sum, own, i) => sum + own * motion[i], 0)) * (freedom < 3 ? 1 : 1e-3);
      if (size > worst.size) worst = { size, node, freedom };
    }
  }
  const named = { name: names[worst.node], axis: AXES[worst.freedom % 3] };
  refuse("supports", fill(worst.freedom < 3 ? text.freeToMove : text.freeToTurn, named));
}
