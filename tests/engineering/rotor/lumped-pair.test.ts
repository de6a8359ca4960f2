import { expect, test } from "vitest";
import { lumpedPair } from "@/engineering/rotor/lumped-pair";
import { rotorResponse } from "@/engineering/rotor/response";
import { refusedAt } from "../../support/refused";
import { STEEL, uniform } from "../../support/rotors";

const gears = [
  { mass: 0.6, polarInertia: 4e-4, stiffness: 2e7, damping: 500 },
  { mass: 1.4, polarInertia: 2.4e-3, stiffness: 5e7, damping: 900 },
];
const mesh = { teeth: [36, 56], module: 0.002, pressureAngle: "20 deg", lineOfAction: "20 deg", dampingRatio: 0.05 };
const running = { speed: 100, torque: 10, timeStep: 1e-5, duration: 0.3, discard: 0.1, gravity: true };
const probe = { direction: "z", quantity: "displacement" };
const run = (change) => lumpedPair.run({ ...running, gears, probes: [{ gear: "gear", ...probe }], ...change });
const held = gears.map((gear) => ({ ...gear, stiffness: 1e14 }));
const [r1, r2] = [0.036, 0.056].map((radius) => radius * Math.cos(Math.PI / 9));
const natural = Math.sqrt(3e8 * (r1 ** 2 / 4e-4 + r2 ** 2 / 2.4e-3));

test("on rigid supports the pair is one damped oscillator", () => {
  const { frequencies } = run({ gears: held, mesh: { ...mesh, stiffness: [3e8] } }).values;
  expect((2 * Math.PI * frequencies[0]) / (natural * Math.sqrt(1 - 0.05 ** 2))).toBeCloseTo(1, 4);
});

test("it moves as a rotor whose shafts are rigid and weightless", () => {
  const varying = { ...mesh, stiffness: [2e8, 3.5e8, 3.6e8, 2.2e8] };
  const shafts = gears.map(({ mass, polarInertia, stiffness, damping }) => ({
    elements: uniform(2, 0.02, 0.2),
    disks: [{ node: 1, mass, polarInertia, diametralInertia: polarInertia }],
    bearings: [0, 2].map((node) => ({
      node,
      kyy: stiffness / 2,
      kzz: stiffness / 2,
      cyy: damping / 2,
      czz: damping / 2,
    })),
  }));
  const model = { material: { ...STEEL, density: 0.01 }, shafts, mesh: { ...varying, nodes: [1, 1] } };
  const rotor = rotorResponse.run({ ...running, ...model, probes: [{ shaft: 1, node: 1, ...probe }] }).values;
  const pair = run({ mesh: varying }).values;
  expect(pair.peakMeshForce / rotor.peakMeshForce).toBeCloseTo(1, 3);
  for (const figure of ["mean", "alternatingRms"])
    expect(pair.probes[0][figure] / rotor.probes[0][figure]).toBeCloseTo(1, 2);
});

test("meshing at twice the natural frequency is Mathieu's instability, and is refused", () => {
  const parametric = { gears: held, mesh: { ...mesh, dampingRatio: 0.01, stiffness: [2e8, 4e8] }, timeStep: 2e-6 };
  expect(refusedAt(() => run({ ...parametric, speed: (2 * natural) / 36 })).field).toBe("speed");
  expect(run({ ...parametric, speed: (3 * natural) / 36 }).values.dynamicFactor).toBeLessThan(1.5);
});
