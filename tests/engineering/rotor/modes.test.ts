import { describe, expect, test } from "vitest";
import { GEARBOX } from "@/engineering/rotor/examples";
import { rotorModes } from "@/engineering/rotor/modes";
import { shearCoefficient } from "@/engineering/rotor/shaft-element";
import { refusedAt } from "../../support/refused";
import { STEEL, uniform } from "../../support/rotors";

const { youngsModulus: E, shearModulus: G, density } = STEEL;
const TURN = 2 * Math.PI;
const pins = (...nodes) => nodes.map((node) => ({ node, kyy: 1e15, kzz: 1e15 }));
const run = (shaft, rest = {}) => rotorModes.run({ material: STEEL, speed: 0, count: 12, shafts: [shaft], ...rest });
const hertzOf = ({ values }, torsional) =>
  values.modes.filter(({ whirl }) => (whirl === "torsional") === torsional).map(({ frequency }) => frequency);

/** The exact first frequency of a pinned Timoshenko beam. */
function pinnedBeam(length, diameter, inner) {
  const area = (Math.PI * (diameter ** 2 - inner ** 2)) / 4;
  const I = (Math.PI * (diameter ** 4 - inner ** 4)) / 64;
  const [shear, k] = [shearCoefficient(0.25, inner / diameter) * G, Math.PI / length];
  const [a, b, c] = [(density ** 2 * I) / shear, density * (area + I * k * k * (1 + E / shear)), E * I * k ** 4];
  return Math.sqrt((2 * c) / (b + Math.sqrt(b * b - 4 * a * c))) / TURN;
}

test("Cowper's coefficient has its published limits for a bar and a thin tube", () => {
  expect(shearCoefficient(0.3, 0)).toBeCloseTo(0.886, 3);
  expect(shearCoefficient(0.3, 1)).toBeCloseTo(0.531, 3);
});

test.each([0, 0.06])("a stubby pinned shaft with a bore of %f m converges to Timoshenko's frequency", (inner) => {
  const errors = [2, 4, 8, 16].map((count) => {
    const sheet = run({ elements: uniform(count, 0.6, 0.08, inner), bearings: pins(0, count) });
    return hertzOf(sheet, false)[0] / pinnedBeam(0.6, 0.08, inner) - 1;
  });
  errors.slice(1).forEach((error, at) => expect(Math.abs(error)).toBeLessThan(errors[at] / 3.5));
  expect(errors[3]).toBeLessThan(2e-4);
});

test("a model too large to keep whole still gives the closed forms", () => {
  const sheet = run({ elements: uniform(40, 0.6, 0.08), bearings: pins(0, 40) });
  expect(hertzOf(sheet, false)[0] / pinnedBeam(0.6, 0.08, 0)).toBeCloseTo(1, 4);
  expect(hertzOf(sheet, true)[0] / (Math.sqrt(G / density) / 1.2)).toBeCloseTo(1, 3);
});

test("torsion of a free bar converges with the square of the element's length", () => {
  const errors = [4, 8, 16].map((count) => {
    const sheet = run({ elements: uniform(count, 0.6, 0.08), bearings: pins(0, count) });
    return hertzOf(sheet, true)[0] / (Math.sqrt(G / density) / 1.2) - 1;
  });
  expect(errors[0] / errors[1]).toBeCloseTo(4, 1);
  expect(errors[1] / errors[2]).toBeCloseTo(4, 1);
});

test("two flywheels on a stepped, hollow shaft twist as on two springs in series", () => {
  const disks = [0, 2].map((node) => ({ node, mass: 1, diametralInertia: 1, polarInertia: 1 + node }));
  const sheet = run({
    elements: [...uniform(1, 0.2, 0.02), ...uniform(1, 0.3, 0.03, 0.02)],
    disks,
    bearings: pins(0, 2),
  });
  const stiffness = (G * Math.PI) / 32 / (0.2 / 0.02 ** 4 + 0.3 / (0.03 ** 4 - 0.02 ** 4));
  expect(hertzOf(sheet, true)[0] / (Math.sqrt(stiffness * (1 + 1 / 3)) / TURN)).toBeCloseTo(1, 4);
});

test("a shaft without bearings rings as a free beam, and says that it floats", () => {
  const sheet = run({ elements: uniform(12, 2, 0.01) });
  expect(sheet.values.frequencies[0] / ((4.73004 ** 2 / 4 / TURN) * (0.01 / 4) * Math.sqrt(E / density))).toBeCloseTo(
    1,
    3,
  );
  expect(sheet.warnings.map(({ field }) => field)).toEqual(["shafts.0.bearings"]);
});

test("proportional damping gives a bending mode the ratio κ·ω/2, and torsion none", () => {
  const { modes } = run({ elements: uniform(6, 0.6, 0.08), bearings: pins(0, 6) }, { shaftDamping: 1e-5 }).values;
  expect(modes[0].dampingRatio / (1e-5 * Math.PI * modes[0].frequency)).toBeCloseTo(1, 3);
  expect(modes.find(({ whirl }) => whirl === "torsional").dampingRatio).toBe(0);
});

describe("a rigid disk between two springs", () => {
  // Bouncing stays at √(2k/m) = 100 rad/s. Rocking, at 200 rad/s when still, splits with speed and falls through it.
  const [Id, Jp, rocking] = [0.025, 0.02, 1000];
  const rigid = (bearing = {}) => ({
    elements: uniform(2, 0.2, 0.3),
    disks: [{ node: 1, mass: 10, diametralInertia: Id, polarInertia: Jp }],
    bearings: [0, 2].map((node) => ({ node, kyy: 5e4, kzz: 5e4, ...bearing })),
  });
  const light = { material: { ...STEEL, density: 1e-3 }, count: 4 };
  const conical = (speed, sense) => (sense * Jp * speed + Math.sqrt((Jp * speed) ** 2 + 4 * Id * rocking)) / (2 * Id);

  test("whirls backward below its frequency at rest, and forward above", () => {
    const { modes } = run(rigid(), { ...light, speed: 100 }).values;
    expect(modes.slice(2).map(({ whirl }) => whirl)).toEqual(["backward", "forward"]);
    expect((modes[2].frequency * TURN) / conical(100, -1)).toBeCloseTo(1, 4);
    expect((modes[3].frequency * TURN) / conical(100, 1)).toBeCloseTo(1, 4);
  });

  test.each([0, 100])("is followed through the crossing of two modes, starting from %i rad/s", (speed) => {
    const { campbell } = run(rigid(), { ...light, speed, campbell: { maxSpeed: 900, speeds: 19 } }).values;
    const ends = campbell.frequencies.map((track) => track.at(-1) * TURN);
    expect(conical(900, -1)).toBeLessThan(60);
    for (const track of campbell.frequencies.slice(0, 2))
      for (const own of track) expect(own * TURN).toBeCloseTo(100, 1);
    expect(Math.min(ends[2], ends[3]) / conical(900, -1)).toBeCloseTo(1, 3);
    expect(Math.max(ends[2], ends[3]) / conical(900, 1)).toBeCloseTo(1, 3);
  });

  test("has its critical speeds where the closed form puts them, however coarse the diagram", () => {
    const { criticalSpeeds } = run(rigid(), { ...light, speed: 100, campbell: { maxSpeed: 900, speeds: 5 } }).values;
    const exact = [100, 100, Math.sqrt(rocking / (Id + Jp)), Math.sqrt(rocking / (Id - Jp))];
    expect(criticalSpeeds).toHaveLength(4);
    criticalSpeeds.forEach(({ speed }, at) => expect(speed / exact[at]).toBeCloseTo(1, 3));
    expect(criticalSpeeds.slice(2).map(({ whirl }) => whirl)).toEqual(["backward", "forward"]);
  });

  test.each([
    [9000, "pass"],
    [11_000, "fail"],
  ])("loses stability when cross stiffness passes c·ω: %i N/m is a %s", (cross, status) => {
    const sheet = run(rigid({ cyy: 100, czz: 100, kyz: cross, kzy: -cross }), { ...light, speed: 10 });
    expect(sheet.checks).toMatchObject([{ name: "stability", status }]);
  });
});

test("a disk on the second shaft whirls against that shaft's own speed and sense", () => {
  const overhung = {
    elements: uniform(3, 0.3, 0.02),
    disks: [{ node: 3, mass: 6, diametralInertia: 0.02, polarInertia: 0.04 }],
    bearings: pins(0, 2),
  };
  const mesh = { ...GEARBOX.mesh, teeth: [20, 40], nodes: [0, 0], stiffness: [1e8] };
  const shafts = [{ elements: uniform(1, 0.1, 0.05), bearings: pins(0, 1) }, overhung];
  const lateral = ({ values }) => values.modes.filter(({ whirl }) => whirl !== "torsional").slice(0, 2);
  const [geared, alone] = [run(null, { shafts, mesh, speed: 800 }), run(overhung, { speed: 400 })].map(lateral);
  expect(geared).toMatchObject([
    { shaft: 1, whirl: "backward" },
    { shaft: 1, whirl: "forward" },
  ]);
  geared.forEach(({ frequency }, at) => expect(frequency / alone[at].frequency).toBeCloseTo(1, 6));
});

test("at each critical speed of a gearbox, the unreduced model has a mode on that order", () => {
  const { criticalSpeeds } = rotorModes.run(rotorModes.example).values;
  expect(new Set(criticalSpeeds.map(({ order }) => order))).toEqual(new Set([1, 36 / 56, 36]));
  for (const { speed, order } of criticalSpeeds.filter((_, at) => at % 2 === 0)) {
    const { frequencies } = rotorModes.run({ ...GEARBOX, speed }).values;
    expect(Math.min(...frequencies.map((own) => Math.abs((own * TURN) / (order * speed) - 1)))).toBeLessThan(2e-5);
  }
});

test("a shear modulus a hundred times too small gets a warning", () => {
  const { warnings } = run(
    { elements: uniform(2, 1, 0.02), bearings: pins(0, 2) },
    { material: { ...STEEL, shearModulus: "0.8 GPa" }, count: 2 },
  );
  expect(warnings.map(({ field }) => field)).toEqual(["material.shearModulus"]);
});

test("a barely turning round rotor on very stiff bearings, whose roots all repeat, is solved", () => {
  const bearings = [0, 1].map((node) => ({ node, kyy: 1e12, kzz: 1e12, cyy: 1e4, czz: 1e4 }));
  const disks = [{ node: 0, mass: 5, diametralInertia: 0.01, polarInertia: 0.02 }];
  const { frequencies } = run({ elements: uniform(1, 0.05, 0.01), disks, bearings }, { speed: 0.001, count: 2 }).values;
  expect(frequencies[1] / frequencies[0]).toBeCloseTo(1, 4);
});

const [first, second] = GEARBOX.shafts;
test.each([
  ["mesh", { mesh: undefined }],
  ["shafts", { shafts: [first] }],
  ["shafts", { shafts: [first, { ...second, elements: uniform(120, 1, 0.02) }] }],
  ["shafts.1.bearings.1.node", { shafts: [first, { ...second, bearings: pins(0, 5) }] }],
  ["shafts.0.elements.0.innerDiameter", { shafts: [{ ...first, elements: uniform(4, 1, 0.02, 0.02) }, second] }],
  ["mesh.nodes.1", { mesh: { ...GEARBOX.mesh, nodes: [1, 9] } }],
  ["mesh.faceWidth", { mesh: { ...GEARBOX.mesh, faceWidth: undefined } }],
  ["mesh.crack", { mesh: { ...GEARBOX.mesh, stiffness: [1e8], crack: { gear: "gear", depth: 0.001, angle: 1 } } }],
  ["mesh.crack.depth", { mesh: { ...GEARBOX.mesh, crack: { gear: "gear", depth: 0.02, angle: 1 } } }],
])("refuses at %s", (field, change) => {
  expect(refusedAt(() => rotorModes.run({ ...GEARBOX, ...change })).field).toBe(field);
});
