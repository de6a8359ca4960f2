import type { z } from "zod";
import type { rotorFields } from "./model";
import type { GivenModel } from "./simulate";

type RotorInput = z.input<z.ZodObject<typeof rotorFields>>;
type ShaftInput = RotorInput["shafts"][number];

function evenElements(count: number, length: string, diameter: string): ShaftInput["elements"] {
  return Array.from({ length: count }, () => ({ length, diameter }));
}

function bearingsAt(nodes: number[], kyy: number, kzz: number, damping: number): ShaftInput["bearings"] {
  return nodes.map((node) => ({ node, kyy, kzz, cyy: damping, czz: damping }));
}

/** A published 36/56 gearbox: its gears, bearings and damping. Its shafts and disks were not given, and are assumed. */
export const GEARBOX = {
  speed: "833.3 rpm",
  material: { youngsModulus: "200 GPa", shearModulus: "80 GPa", density: "7800 kg/m^3" },
  shaftDamping: "3e-5 s",
  shafts: [
    {
      elements: evenElements(4, "100 mm", "20 mm"),
      disks: [{ node: 1, mass: 0.59, diametralInertia: 0.00023, polarInertia: 0.00041 }],
      bearings: bearingsAt([0, 4], 1e8, 1e8, 150),
    },
    {
      elements: evenElements(4, "100 mm", "30 mm"),
      disks: [
        { node: 1, mass: 1.43, diametralInertia: 0.00125, polarInertia: 0.0024 },
        { node: 3, mass: 3, diametralInertia: 0.004, polarInertia: 0.0075 },
      ],
      bearings: bearingsAt([0, 4], 1e7, 1e7, 150),
    },
  ],
  mesh: {
    nodes: [1, 1],
    teeth: [36, 56],
    module: "2 mm",
    pressureAngle: "20 deg",
    lineOfAction: "20 deg",
    dampingRatio: 0.03,
    faceWidth: "20 mm",
    bores: ["20 mm", "30 mm"],
  },
} satisfies RotorInput;

const AT_FIRST_BEARING = { shaft: 0, node: 0, quantity: "acceleration" } as const;

/** Models to start from, each an input of `rotor.response`. */
export const STARTS = {
  gearbox: {
    ...GEARBOX,
    mesh: { ...GEARBOX.mesh, crack: { gear: "pinion", depth: "1.6 mm", angle: "45 deg" } },
    ...{ torque: "8.545 N*m", timeStep: "2 µs", antiAliasing: true, duration: "1.2 s", discard: "0.5 s" },
    probes: [{ ...AT_FIRST_BEARING, direction: "z" }],
  },
  // A published test bench: its gears, bearings and material. Its shafts, and so the gears' bores, are assumed.
  bench: {
    speed: "300 rpm",
    material: { youngsModulus: "193 GPa", shearModulus: "77.2 GPa", density: "8000 kg/m^3" },
    shafts: [
      {
        elements: evenElements(4, "25 mm", "12 mm"),
        disks: [{ node: 2, mass: 0.089, diametralInertia: 1.5e-5, polarInertia: 2.9e-5 }],
        bearings: bearingsAt([0, 4], 2.6e7, 8.8e7, 330),
      },
      {
        elements: evenElements(4, "25 mm", "20 mm"),
        disks: [{ node: 2, mass: 0.226, diametralInertia: 9.7e-5, polarInertia: 1.9e-4 }],
        bearings: bearingsAt([0, 4], 2.6e7, 8.8e7, 330),
      },
    ],
    mesh: {
      ...{ nodes: [2, 2], teeth: [25, 40], module: "2 mm", pressureAngle: "20 deg", lineOfAction: "20 deg" },
      ...{ dampingRatio: 0.05, faceWidth: "6 mm", bores: ["12 mm", "20 mm"] },
      crack: { gear: "pinion", depth: "1.5 mm", angle: "85 deg" },
    },
    ...{ torque: "3.54 N*m", timeStep: "2 µs", antiAliasing: true, duration: "1.6 s", discard: "0.2 s" },
    probes: [{ ...AT_FIRST_BEARING, direction: "y" }],
  },
  singleShaft: {
    speed: "1800 rpm",
    material: GEARBOX.material,
    shafts: [
      {
        elements: evenElements(6, "100 mm", "25 mm"),
        disks: [{ node: 3, mass: 5, diametralInertia: 0.013, polarInertia: 0.025 }],
        bearings: bearingsAt([0, 6], 1e7, 1e7, 500),
        unbalances: [{ node: 3, amount: "100 g*mm" }],
      },
    ],
    ...{ timeStep: "50 µs", duration: "1 s" },
    probes: [{ shaft: 0, node: 3, direction: "z", quantity: "displacement" }],
  },
} satisfies Record<string, GivenModel>;
