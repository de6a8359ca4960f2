import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { validate } from "@/engineering/method/validate";
import { extremes, thinned } from "@/engineering/numerics/extremes";
import { rotorResponse } from "@/engineering/rotor/response";
import { responseInput, simulateRotor } from "@/engineering/rotor/simulate";
import { GRAVITY } from "@/engineering/units/unit";
import { plainNewmark, worstError } from "../../support/plain-newmark";
import { prumo, scratchFolder } from "../../support/prumo";
import { refusedAt } from "../../support/refused";
import { awkwardGearbox, falseLineShare, STEEL, uniform } from "../../support/rotors";

const EXAMPLE = rotorResponse.example;
const SOUND = { ...EXAMPLE.mesh, crack: undefined };
const run = (change) => rotorResponse.run({ ...EXAMPLE, ...change });
const signals = (change) => simulateRotor(validate(responseInput, { ...EXAMPLE, ...change }));

function errorAgainstPlainNewmark(given) {
  const input = validate(responseInput, given);
  const [ours, plain] = [simulateRotor(input), plainNewmark(input)];
  return Math.max(
    worstError(ours.meshForce, plain.meshForce),
    ...plain.probes.map((own, at) => worstError(ours.probes[at], own)),
  );
}

describe("against plain full-matrix Newmark, with gyroscopic terms and bearing damping", () => {
  test("every step agrees to rounding while all modes are kept", () => {
    expect(errorAgainstPlainNewmark(awkwardGearbox())).toBeLessThan(1e-7);
  });

  test("a model too large to keep whole stays close", () => {
    expect(errorAgainstPlainNewmark({ ...awkwardGearbox(5), duration: 0.0012 })).toBeLessThan(1e-3);
  });

  test("so do rotors with any damping, or none, and with equal frequencies", () => {
    const rotors = fc.record({
      shaftDamping: fc.constantFrom(0, 1e-6, 3e-5, 1e-3),
      damping: fc.constantFrom(0, 150, 1e4, 1e6),
      stiffness: fc.constantFrom(1e5, 1e7, 1e9, 1e12),
      dampingRatio: fc.constantFrom(0, 0.03, 0.5),
      speed: fc.constantFrom(0.01, 30, 1500),
    });
    const property = fc.property(rotors, ({ damping, stiffness, dampingRatio, ...rest }) => {
      const bearings = [0, 4].map((node) => ({ node, kyy: stiffness, kzz: stiffness, cyy: damping, czz: damping }));
      const shafts = EXAMPLE.shafts.map((shaft) => ({ ...shaft, bearings }));
      const mesh = { ...SOUND, dampingRatio, stiffness: [2e8, 4e8, 3e8] };
      const probes = [{ shaft: 0, node: 2, direction: "z", quantity: "displacement" }];
      const input = { ...EXAMPLE, ...rest, shafts, mesh, probes, duration: 0.001, discard: 0 };
      expect(errorAgainstPlainNewmark(input)).toBeLessThan(1e-6);
    });
    fc.assert(property, { numRuns: 25 });
  });
});

test("halving the step quarters the error", () => {
  const stiffness = Array.from({ length: 2000 }, (_, at) => 3e8 - 1e8 * Math.cos((Math.PI * at) / 1000));
  const [finest, ...coarser] = [32, 1, 2, 4].map((split) => {
    const { probes } = signals({
      mesh: { ...SOUND, stiffness },
      timeStep: 2.5e-6 / split,
      duration: 0.02,
      discard: 0.01,
    });
    return [...probes[0].filter((_, at) => at % split === 0)];
  });
  const errors = coarser.map((samples) => worstError(samples, finest));
  expect(errors[0] / errors[1]).toBeGreaterThan(3.5);
  expect(errors[1] / errors[2]).toBeGreaterThan(3.5);
  expect(errors[2]).toBeLessThan(0.01);
});

test("the response settles as the elements shrink", () => {
  const levels = [1, 2, 4].map((fineness) => {
    const input = awkwardGearbox(fineness);
    const mesh = { ...input.mesh, crack: undefined, stiffness: [2e8, 3e8, 4e8, 3e8] };
    return rotorResponse.run({ ...input, mesh, speed: "500 rpm" }).values.probes[1].rms;
  });
  expect(Math.abs(levels[2] - levels[1])).toBeLessThan(Math.abs(levels[1] - levels[0]) / 2);
});

test("under a constant stiffness nothing moves, and each bearing carries its share of the tooth force", () => {
  const probes = [{ shaft: 0, node: 0, direction: "z", quantity: "displacement" }];
  const { values } = run({ mesh: { ...SOUND, stiffness: [3e8] }, probes, discard: 0, duration: 0.01 });
  const force = 8.545 / (0.036 * Math.cos(Math.PI / 9));
  expect(values.peakMeshForce / force).toBeCloseTo(1, 8);
  expect(values.probes[0].peakToPeak).toBe(0);
  expect(values.probes[0].mean / ((-0.75 * force * Math.cos(Math.PI / 9)) / 1e8)).toBeCloseTo(1, 8);
});

describe("a Jeffcott rotor", () => {
  const jeffcott = (bearing = {}) => ({
    material: { ...STEEL, density: 1e-3 },
    shafts: [
      {
        elements: uniform(2, 0.2, 0.2),
        disks: [{ node: 1, mass: 10, diametralInertia: 0.02, polarInertia: 0.03 }],
        bearings: [0, 2].map((node) => ({ node, kyy: 5e4, kzz: 5e4, cyy: 50, czz: 50, ...bearing })),
        unbalances: [{ node: 1, amount: "1000 g*mm" }],
      },
    ],
    ...{ gravity: true, timeStep: 1e-4, duration: 1 },
    probes: ["y", "z"].map((direction) => ({ shaft: 0, node: 1, direction, quantity: "displacement" })),
  });

  test.each([50, 100, 300])("at %i rad/s circles about its sag at the textbook's radius and lag", (speed) => {
    const { probes } = simulateRotor(validate(responseInput, { ...jeffcott(), speed }));
    const [elastic, viscous] = [1e5 - 10 * speed ** 2, 100 * speed];
    const radius = (1e-3 * speed ** 2) / Math.hypot(elastic, viscous);
    for (const step of [0, 777, 9999]) {
      const angle = speed * step * 1e-4 - Math.atan2(viscous, elastic);
      expect(probes[0][step] / radius).toBeCloseTo(Math.cos(angle), 2);
      expect((probes[1][step] + (10 * GRAVITY) / 1e5) / radius).toBeCloseTo(Math.sin(angle), 2);
    }
  });

  test("has a sheet with no mesh and no warning", () => {
    const { values, warnings } = rotorResponse.run({ ...jeffcott(), material: STEEL, speed: 300 });
    expect(values).not.toHaveProperty("meanMeshForce");
    expect(warnings).toEqual([]);
  });

  test("is refused when its bearings make it unstable", () => {
    expect(refusedAt(() => rotorResponse.run({ ...jeffcott({ kyz: 2e4, kzy: -2e4 }), speed: 300 })).field).toBe(
      "speed",
    );
  });
});

test("the plotted spectrum has sidebands at the pinion's speed, which grow with the crack", () => {
  const turning = 1000 / 60;
  const levels = [0, 0.5, 1.6].map((depth) => {
    const { plots } = run({
      speed: "1000 rpm",
      antiAliasing: true,
      mesh: { ...SOUND, crack: { ...EXAMPLE.mesh.crack, depth: depth / 1000 } },
    });
    const [{ x, y }] = plots.find(({ name }) => name === "probe-1-sidebands").series;
    const carrier = x[y.indexOf(Math.max(...y))];
    return Math.max(...y.filter((_, at) => Math.abs(x[at] - carrier - 3 * turning) < 2));
  });
  expect(levels[1]).toBeGreaterThan(10 * levels[0]);
  expect(levels[2]).toBeGreaterThan(2 * levels[1]);
});

test("smoothing the stiffness clears the lines that sampling its jumps folds between the harmonics", () => {
  const [plain, smooth] = [false, true].map((antiAliasing) => {
    const { probes } = signals({
      speed: "1000.7 rpm",
      mesh: SOUND,
      antiAliasing,
      timeStep: 1e-5,
      duration: 1.2,
      discard: 1,
    });
    return falseLineShare(probes[0], 6e6 / (1000.7 * 36));
  });
  expect(smooth).toBeLessThan(plain / 10);
});

test.each([
  [[], {}],
  [["timeStep"], { timeStep: "30 µs" }],
  [
    ["torque"],
    {
      torque: "0.001 N*m",
      shafts: [{ ...EXAMPLE.shafts[0], unbalances: [{ node: 1, amount: 0.01 }] }, EXAMPLE.shafts[1]],
    },
  ],
])("warns at %j", (fields, change) => {
  const { warnings, checks } = run(change);
  expect(warnings.map(({ field }) => field)).toEqual(fields);
  expect(checks.filter(({ status }) => status === "warn")).toHaveLength(fields.length);
});

test.each([
  ["duration", { duration: "1 h" }],
  ["duration", { duration: "200 s" }],
  ["discard", { discard: "2 s" }],
  ["torque", { torque: undefined }],
  ["speed", { speed: 0 }],
  ["probes.0.node", { probes: [{ ...EXAMPLE.probes[0], node: 5 }] }],
  ["shafts.1.bearings", { shafts: [EXAMPLE.shafts[0], { ...EXAMPLE.shafts[1], bearings: [] }] }],
  ["mesh.crack.depth", { mesh: { ...SOUND, crack: { ...EXAMPLE.mesh.crack, depth: "5.3 mm" } } }],
])("refuses at %s", (field, change) => {
  expect(refusedAt(() => run(change)).field).toBe(field);
});

test("thinning keeps a spike of one sample, in its place", () => {
  const samples = new Float64Array(100_000);
  samples.set([7, -3], 54_321);
  const { x, y } = thinned(samples, { start: 1, step: 0.5 });
  expect(x.length).toBeLessThan(1100);
  expect([x[y.indexOf(7)], x[y.indexOf(-3)]]).toEqual([27_161.5, 27_162]);
});

test("the samples are written by --out alone, and are never in the sheet", () => {
  const [input, out] = ["input.json", "out.json"].map((name) => join(scratchFolder(), name));
  writeFileSync(input, JSON.stringify(EXAMPLE));
  const { json } = prumo(["run", "rotor.response", input, "--json", "--out", out]);
  const written = JSON.parse(readFileSync(out, "utf8"));
  expect(json.values.probes[0]).not.toHaveProperty("samples");
  expect(written).toMatchObject(json);
  expect(written.values.probes[0].samples).toHaveLength(140_000);
  expect(extremes(written.values.meshForce)[1]).toBe(json.values.peakMeshForce);
  expect(JSON.stringify(run({ duration: "5 s" })).length).toBeLessThan(200_000);
});
