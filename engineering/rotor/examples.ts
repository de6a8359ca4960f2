import type { z } from "zod";
import type { rotorFields } from "./model";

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
