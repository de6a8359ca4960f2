import { modelText as text, type modelSteps } from "@/messages/methods/rotor-model";
import { fill } from "@/messages/text";
import { GEAR_NAMES } from "../gear/mesh-curve";
import { describeTeeth, ENERGY_METHOD } from "../gear/mesh-stiffness";
import type { Source } from "../sheet/sheet";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { MECHANICS } from "../sheet/sources";
import { COMPLETE_SIZE } from "./modal-model";
import { poissonRatioOf, type Mesh, type Rotor } from "./model";
import { rotorDrawing } from "./rotor-drawing";
import type { MeshSpring, System } from "./system";

type ModelSheet = Pick<SheetBuilder<keyof typeof modelSteps, never>, "step" | "found" | "warn" | "assume" | "draw">;

export const FINITE_ELEMENTS: Source = { name: text.rotorSource, basis: "secondary" };

export function describeMesh(mesh: Mesh, spring: MeshSpring, Omega: number, sheet: ModelSheet): void {
  const { teeth, module: m, pressureAngle: alpha, dampingRatio: xi_m } = mesh;
  const [[z_1, z_2], [J_1, J_2]] = [teeth, spring.polarInertias];
  const source = MECHANICS;
  sheet.step("gearSpeed", "Omega_2 = Omega * z_1 / z_2", { Omega, z_1, z_2 }, { source, unit: "rpm" });
  sheet.step("meshFrequency", "f_m = z_1 * Omega / (2 * pi)", { Omega, z_1 }, { source, unit: "Hz" });
  const [r_b_1, r_b_2] = teeth.map((z, at) => {
    const shown = { source, unit: "mm", of: GEAR_NAMES[at] };
    return sheet.step(`gears.${at}.baseRadius`, `r_b_${at + 1} = m * z * cos(alpha) / 2`, { m, z, alpha }, shown);
  });
  const origin = spring.curve ? { source: ENERGY_METHOD, note: text.fromTeeth } : { source, note: text.fromTable };
  const k_m = sheet.found("meanMeshStiffness", "k_m", spring.meanStiffness, { ...origin, unit: "MN/m" });
  const mass = "m_e = J_1 * J_2 / (J_2 * r_b_1 ^ 2 + J_1 * r_b_2 ^ 2)";
  const m_e = sheet.step("equivalentMass", mass, { J_1, J_2, r_b_1, r_b_2 }, { source, unit: "kg" });
  const asDamping = { source: { name: text.dampingSource, basis: "secondary" } as const, unit: "N*s/m" };
  sheet.step("meshDamping", "c_m = 2 * xi_m * sqrt(k_m * m_e)", { xi_m, k_m, m_e }, asDamping);
  if (spring.curve) describeTeeth(spring.curve, sheet);
}

/** The part of a sheet that is about the rotor itself, whatever is then computed on it. */
export function describeRotor(rotor: Rotor, system: System, sheet: ModelSheet): void {
  const { material, shafts, mesh } = rotor;
  const ratio = poissonRatioOf(material);
  if (ratio < 0 || ratio > 0.5) sheet.warn("material.shearModulus", fill(text.oddPoissonRatio, { ratio }));
  for (const [number, { elements, disks }] of shafts.entries()) {
    const masses = elements.map(
      ({ length, diameter, innerDiameter = 0 }) =>
        (material.density * length * Math.PI * (diameter ** 2 - innerDiameter ** 2)) / 4,
    );
    const mass = [...masses, ...disks.map((disk) => disk.mass)].reduce((sum, own) => sum + own);
    const of = fill(text.shaftNumber, { number });
    sheet.found(`shafts.${number}.mass`, "M", mass, { source: MECHANICS, unit: "kg", of, note: text.sumOfParts });
    if (mesh && !disks.some(({ node, polarInertia }) => node === mesh.nodes[number] && polarInertia)) {
      sheet.warn(`mesh.nodes.${number}`, text.noGearDisk);
    }
  }
  sheet.draw(rotorDrawing(rotor));
  sheet.assume(text.beams, text.freeEnds);
  if (system.mass.rows > COMPLETE_SIZE) sheet.assume(fill(text.reduced, { kept: COMPLETE_SIZE }));
  if (mesh && system.mesh) describeMesh(mesh, system.mesh, rotor.speed, sheet);
}
