import { rms } from "@/engineering/numerics/statistics";

export const STEEL = { youngsModulus: 200e9, shearModulus: 80e9, density: 7850 };

export function uniform(count: number, length: number, diameter: number, innerDiameter?: number): object[] {
  return Array.from({ length: count }, () => ({ length: length / count, diameter, innerDiameter }));
}

/**
 * A response input with all that makes the equations hard to split: fast overhung disks, stepped and hollow shafts,
 * damped, anisotropic and cross-coupled bearings, weight, unbalance on both shafts and a crack. It has 8·`fineness` elements.
 */
export function awkwardGearbox(fineness = 1): Record<string, unknown> {
  const bearing = { kyy: 3e7, kzz: 8e7, kyz: 1e5, kzy: -5e4, cyy: 900, czz: 2500, cyz: 60, czy: -20 };
  const shaft = (diameter: number, polarInertia: number, phase: number): object => ({
    elements: [...uniform(2 * fineness, 0.16, diameter), ...uniform(2 * fineness, 0.14, 1.2 * diameter, diameter / 2)],
    disks: [
      { node: fineness, mass: 1, diametralInertia: polarInertia / 2, polarInertia },
      { node: 4 * fineness, mass: 3, diametralInertia: 0.006, polarInertia: 0.011 },
    ],
    bearings: [0, 3 * fineness].map((node) => ({ node, ...bearing })),
    unbalances: [{ node: 4 * fineness, amount: "80 g*mm", phase }],
  });
  return {
    ...{
      speed: "3100 rpm",
      material: STEEL,
      shaftDamping: 1e-5,
      shafts: [shaft(0.025, 4e-4, 0.5), shaft(0.03, 2.4e-3, 2)],
    },
    mesh: {
      ...{
        nodes: [fineness, fineness],
        teeth: [36, 56],
        module: 0.002,
        pressureAngle: "20 deg",
        lineOfAction: "50 deg",
      },
      ...{ dampingRatio: 0.05, faceWidth: 0.02, bores: [0.025, 0.03] },
      crack: { gear: "pinion", depth: "2 mm", angle: "60 deg" },
    },
    ...{ torque: 40, gravity: true, timeStep: 1e-5, duration: 0.02 },
    probes: [
      { shaft: 0, node: 0, direction: "z", quantity: "acceleration" },
      { shaft: 1, node: 3 * fineness, direction: "y", quantity: "velocity" },
      { shaft: 1, node: 4 * fineness, direction: "z", quantity: "displacement" },
      { shaft: 0, node: 2 * fineness, direction: "torsion", quantity: "acceleration" },
    ],
  };
}

/** The RMS of what does not repeat every `period` samples, over the whole RMS: the rest after fitting each harmonic. */
export function falseLineShare(samples: Float64Array, period: number): number {
  const length = Math.round(period * Math.floor(samples.length / period));
  const rest = samples.slice(0, length);
  const window = rest.map((_, at) => 1 - Math.cos((2 * Math.PI * at) / length));
  for (let harmonic = 1; harmonic < Math.min(100, period / 2); harmonic++) {
    for (const wave of [Math.cos, Math.sin]) {
      const shape = rest.map((_, at) => wave((2 * Math.PI * harmonic * at) / period));
      const amplitude = (2 * shape.reduce((sum, own, at) => sum + own * window[at] * samples[at], 0)) / length;
      shape.forEach((own, at) => (rest[at] -= amplitude * own));
    }
  }
  return rms(rest) / rms(samples);
}
