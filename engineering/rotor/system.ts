import { Matrix } from "ml-matrix";
import { modelText as text } from "@/messages/methods/rotor-model";
import { meshCurve, SAMPLES_PER_MESH, type MeshCurve } from "../gear/mesh-curve";
import { refuse } from "../input-error";
import { mean } from "../numerics/statistics";
import type { Mesh } from "./model";

/** The teeth as a spring and a damper along the line of action: all that changes with time in a rotor. */
export type MeshSpring = {
  /** The teeth's deflection is this vector times the displacements. */
  direction: number[];
  baseRadii: number[];
  polarInertias: number[];
  equivalentMass: number;
  /** One whole cycle at equal steps, to be joined by straight lines. */
  stiffness: Float64Array;
  samplesPerRadian: number;
  meanStiffness: number;
  /** The damping is this times the square root of the stiffness. */
  dampingFactor: number;
  /** Absent when the stiffness was given as a table. */
  curve?: MeshCurve;
};

/** M·q″ + (C + Ω·G)·q′ + (K + crossStiffness)·q = f, with the mesh at its mean stiffness in C and in K. */
export type System = Record<"mass" | "damping" | "gyroscopic" | "stiffness" | "crossStiffness", Matrix> & {
  mesh?: MeshSpring;
  /** The degrees of freedom on which bearings and spinning disks act. */
  attachments: number[];
};

/** A gear's horizontal, vertical and torsional degrees of freedom, and its polar inertia. */
export type GearSeat = { y: number; z: number; torsion: number; polarInertia: number };

export function emptySystem(size: number): System {
  const [mass, damping, gyroscopic, stiffness, crossStiffness] = Array.from(
    { length: 5 },
    () => new Matrix(size, size),
  );
  return { mass, damping, gyroscopic, stiffness, crossStiffness, attachments: [] };
}

export function addBlock(matrix: Matrix, rows: number[], columns: number[], block: number[][], factor = 1): void {
  rows.forEach((row, i) => {
    columns.forEach((column, j) => matrix.set(row, column, matrix.get(row, column) + factor * block[i][j]));
  });
}

export function addDiagonal(matrix: Matrix, at: number, value: number): void {
  matrix.set(at, at, matrix.get(at, at) + value);
}

export function unitVector(size: number, at: number): number[] {
  return Array.from({ length: size }, (_, own) => (own === at ? 1 : 0));
}

export function stiffnessOf(mesh: Mesh): Pick<MeshSpring, "stiffness" | "curve"> & { samplesPerMesh: number } {
  if (mesh.stiffness) {
    if (mesh.crack) refuse("mesh.crack", text.crackWithTable);
    return { stiffness: Float64Array.from(mesh.stiffness), samplesPerMesh: mesh.stiffness.length };
  }
  const needed = <Name extends keyof Mesh>(name: Name): NonNullable<Mesh[Name]> =>
    mesh[name] ?? refuse(`mesh.${name}`, text.needsTeethOrTable);
  const teeth = { faceWidth: needed("faceWidth"), bores: needed("bores") };
  const material = { youngsModulus: needed("youngsModulus"), poissonRatio: needed("poissonRatio") };
  const curve = meshCurve({ ...mesh, ...teeth, ...material }, "mesh.");
  return { stiffness: curve.crack?.turn ?? curve.sound, samplesPerMesh: SAMPLES_PER_MESH, curve };
}

/** Couples two gears as Rao, Shiau and Chang (1998) do, with the mesh damping of Yi et al. (2019). */
export function addMesh(system: System, mesh: Mesh, seats: GearSeat[]): void {
  const { samplesPerMesh, stiffness, curve } = stiffnessOf(mesh);
  const baseRadii = mesh.teeth.map((teeth) => (mesh.module * teeth * Math.cos(mesh.pressureAngle)) / 2);
  const direction = new Array<number>(system.mass.rows).fill(0);
  for (const [index, { y, z, torsion }] of seats.entries()) {
    const sign = index ? -1 : 1;
    direction[y] = sign * Math.sin(mesh.lineOfAction);
    direction[z] = sign * Math.cos(mesh.lineOfAction);
    direction[torsion] = baseRadii[index];
  }
  const polarInertias = seats.map(({ polarInertia }) => polarInertia);
  const equivalentMass = 1 / (baseRadii[0] ** 2 / polarInertias[0] + baseRadii[1] ** 2 / polarInertias[1]);
  const dampingFactor = 2 * mesh.dampingRatio * Math.sqrt(equivalentMass);
  const meanStiffness = mean(stiffness);

  const coupled = seats.flatMap(({ y, z, torsion }) => [y, z, torsion]);
  const block = coupled.map((row) => coupled.map((column) => direction[row] * direction[column]));
  addBlock(system.stiffness, coupled, coupled, block, meanStiffness);
  addBlock(system.damping, coupled, coupled, block, dampingFactor * Math.sqrt(meanStiffness));
  const samplesPerRadian = (samplesPerMesh * mesh.teeth[0]) / (2 * Math.PI);
  system.mesh = {
    ...{ direction, baseRadii, polarInertias, equivalentMass, dampingFactor },
    ...{ stiffness, samplesPerRadian, meanStiffness, curve },
  };
}

/** The mean of a cycle of samples over `width` of them about each one. */
function movingMean(cycle: Float64Array, width: number): Float64Array {
  const sums = new Float64Array(cycle.length + 1);
  cycle.forEach((value, at) => (sums[at + 1] = sums[at] + value));
  function sumUpTo(position: number): number {
    const whole = Math.floor(position);
    const cycles = Math.floor(whole / cycle.length);
    const at = whole - cycles * cycle.length;
    return cycles * sums[cycle.length] + sums[at] + (position - whole) * cycle[at];
  }
  return cycle.map((_, at) => (sumUpTo(at + 0.5 + width / 2) - sumUpTo(at + 0.5 - width / 2)) / width);
}

/** Averages the stiffness twice over a time step, which takes out the harmonics that the steps would fold down. */
export function smoothed(mesh: MeshSpring, turnPerStep: number): MeshSpring {
  const width = Math.max(1, turnPerStep * mesh.samplesPerRadian);
  return { ...mesh, stiffness: movingMean(movingMean(mesh.stiffness, width), width) };
}
