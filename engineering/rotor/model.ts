import type { z } from "zod";
import { modelText as text } from "@/messages/methods/rotor-model";
import { fill, type Text } from "@/messages/text";
import { BOTH_GEARS, crackField, pairFields, toothFields } from "../gear/mesh-inputs";
import { refuse } from "../input-error";
import { count, group, list, quantity, type QuantitySchema } from "../method/fields";

/** In all: the eigenproblem is dense, so its time grows with the cube of this. */
const MOST_ELEMENTS = 120;
export const FASTEST = 1e5;

export const nodeField = count(text.node, { min: 0, max: MOST_ELEMENTS, hint: text.nodeHint });
const gearNode = count(text.gearNode, { min: 0, max: MOST_ELEMENTS });
export const springField = (label: Text): QuantitySchema => quantity(label, "MN/m", { min: 1, max: 1e15 });
export const damperField = (label: Text): QuantitySchema => quantity(label, "N*s/m", { min: 0, max: 1e9 });
const crossSpring = (label: Text): QuantitySchema => quantity(label, "MN/m", { min: -1e15, max: 1e15 });
const crossDamper = (label: Text): QuantitySchema => quantity(label, "N*s/m", { min: -1e9, max: 1e9 });

const element = group(text.element, {
  length: quantity(text.length, "mm", { min: 1e-4, max: 50, likely: [1e-3, 10] }),
  diameter: quantity(text.diameter, "mm", { min: 1e-4, max: 10, likely: [1e-3, 2] }),
  innerDiameter: quantity(text.innerDiameter, "mm", { min: 0 }).optional(),
});

const disk = group(text.disk, {
  node: nodeField,
  mass: quantity(text.mass, "kg", { min: 0, max: 1e7 }),
  diametralInertia: quantity(text.diametralInertia, "kg*m^2", { min: 0, max: 1e8 }),
  polarInertia: quantity(text.polarInertia, "kg*m^2", { min: 0, max: 1e8 }),
});

const bearing = group(text.bearing, {
  node: nodeField,
  kyy: springField(text.kyy),
  kzz: springField(text.kzz),
  cyy: damperField(text.cyy).prefault(0),
  czz: damperField(text.czz).prefault(0),
  kyz: crossSpring(text.kyz).optional(),
  kzy: crossSpring(text.kzy).optional(),
  cyz: crossDamper(text.cyz).optional(),
  czy: crossDamper(text.czy).optional(),
});

const unbalance = group(text.unbalance, {
  node: nodeField,
  amount: quantity(text.amount, "g*mm", { min: 0, max: 1e4, hint: text.amountHint }),
  phase: quantity(text.phase, "deg", { min: -7, max: 7, hint: text.phaseHint }).prefault(0),
});

const shaft = group(text.shaft, {
  elements: list(text.elements, element, { min: 1, max: MOST_ELEMENTS }),
  disks: list(text.disks, disk, { max: 30 }).prefault([]),
  bearings: list(text.bearings, bearing, { max: 12 }).prefault([]),
  unbalances: list(text.unbalances, unbalance, { max: 12 }).optional(),
});

/** The stiffness comes from the table when there is one, and otherwise from the teeth. */
export const meshFields = {
  ...pairFields,
  lineOfAction: quantity(text.lineOfAction, "deg", { symbol: "psi", min: -7, max: 7, hint: text.lineOfActionHint }),
  dampingRatio: quantity(text.dampingRatio, "", { symbol: "xi_m", min: 0, max: 1 }),
  faceWidth: toothFields.faceWidth.optional(),
  youngsModulus: toothFields.youngsModulus.optional(),
  poissonRatio: toothFields.poissonRatio.optional(),
  bores: toothFields.bores.optional(),
  crack: crackField.optional(),
  stiffness: list(text.stiffnessTable, quantity(text.stiffness, "N/m", { min: 1, max: 1e13, likely: [1e5, 1e11] }), {
    min: 1,
    max: 2000,
    hint: text.stiffnessHint,
  }).optional(),
};

/** What every method on a rotor takes. With a mesh, the first shaft carries the pinion and drives the second. */
export const rotorFields = {
  speed: quantity(text.speed, "rpm", { symbol: "Omega", min: 0, max: FASTEST, hint: text.speedHint }),
  material: group(text.material, {
    youngsModulus: toothFields.youngsModulus,
    shearModulus: quantity(text.shearModulus, "GPa", { symbol: "G", min: 1e5, max: 1e12 }),
    density: quantity(text.density, "kg/m^3", { symbol: "rho", min: 1e-3, max: 1e5, likely: [500, 25e3] }),
  }),
  shaftDamping: quantity(text.shaftDamping, "s", {
    symbol: "kappa",
    min: 0,
    max: 0.1,
    likely: [0, 1e-3],
    hint: text.shaftDampingHint,
  }).prefault(0),
  shafts: list(text.shafts, shaft, { min: 1, max: 2 }),
  mesh: group(text.mesh, { nodes: list(text.meshNodes, gearNode, BOTH_GEARS), ...meshFields }).optional(),
};

export type Rotor = z.output<z.ZodObject<typeof rotorFields>>;
export type Shaft = Rotor["shafts"][number];
export type Mesh = Omit<NonNullable<Rotor["mesh"]>, "nodes">;

export function poissonRatioOf({ youngsModulus, shearModulus }: Rotor["material"]): number {
  return youngsModulus / (2 * shearModulus) - 1;
}

/** The teeth are of the shafts' material, unless the mesh gives its own. */
export function withToothMaterial(mesh: Mesh, material: Rotor["material"]): Mesh {
  const { youngsModulus = material.youngsModulus } = mesh;
  const { poissonRatio = Math.min(0.5, Math.max(0, poissonRatioOf(material))) } = mesh;
  return { ...mesh, youngsModulus, poissonRatio };
}

export function checkNode({ elements }: Shaft, node: number, field: string): void {
  if (node > elements.length) refuse(field, fill(text.noSuchNode, { last: elements.length }));
}

export function isSupported({ bearings }: Shaft): boolean {
  return new Set(bearings.map(({ node }) => node)).size >= 2;
}

/** Refuses what no single field can tell. */
export function checkRotor({ shafts, mesh }: Rotor): void {
  if (mesh && shafts.length === 1) refuse("shafts", text.needsSecondShaft);
  if (!mesh && shafts.length === 2) refuse("mesh", text.needsMesh);
  if (shafts.flatMap(({ elements }) => elements).length > MOST_ELEMENTS) {
    refuse("shafts", fill(text.tooManyElements, { most: MOST_ELEMENTS }));
  }
  for (const [index, own] of shafts.entries()) {
    const solid = own.elements.findIndex(({ diameter, innerDiameter = 0 }) => innerDiameter > 0.999 * diameter);
    if (solid >= 0) refuse(`shafts.${index}.elements.${solid}.innerDiameter`, text.noWall);
    for (const kind of ["disks", "bearings", "unbalances"] as const) {
      own[kind]?.forEach(({ node }, at) => checkNode(own, node, `shafts.${index}.${kind}.${at}.node`));
    }
    if (mesh) checkNode(own, mesh.nodes[index], `mesh.nodes.${index}`);
  }
}

/** Each shaft's speed over the first one's. External gears turn in opposite senses. */
export function speedRatios(mesh?: Mesh): number[] {
  return mesh ? [1, -mesh.teeth[0] / mesh.teeth[1]] : [1];
}

/** The distance of each node from the shaft's start. */
export function nodePositions({ elements }: Shaft): number[] {
  let position = 0;
  return [0, ...elements.map(({ length }) => (position += length))];
}
