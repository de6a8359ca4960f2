import fc from "fast-check";
import { expect, test } from "vitest";
import { meshCurve, SAMPLES_PER_MESH } from "@/engineering/gear/mesh-curve";
import { gearPairInput } from "@/engineering/gear/mesh-inputs";
import { meshStiffness } from "@/engineering/gear/mesh-stiffness";
import { toothCompliance } from "@/engineering/gear/tooth-compliance";
import { severingDepth } from "@/engineering/gear/tooth-crack";
import { FLANK_INDEX, involuteAt, toothProfile } from "@/engineering/gear/tooth-profile";
import { validate } from "@/engineering/method/validate";
import { problemOf, refusedAt } from "../../support/refused";

const DEGREE = Math.PI / 180;
const PAIR = { ...meshStiffness.example, crack: undefined };
const CRACK = { gear: "pinion", depth: "1.6 mm", angle: "45 deg" };
const run = (change) => meshStiffness.run({ ...PAIR, ...change });
const curve = (change) => meshCurve(validate(gearPairInput, { ...PAIR, ...change }));

test.each([12, 17, 25, 200])("the flank of a gear of %i teeth runs unbroken from root to tip", (teeth) => {
  const { flank, isUndercut } = toothProfile(teeth, 1, 20 * DEGREE);
  expect(isUndercut).toBe(teeth < 2 / Math.sin(20 * DEGREE) ** 2);
  expect(Math.hypot(...flank[0])).toBeCloseTo(teeth / 2 - 1.25, 10);
  expect(Math.hypot(...flank.at(-1))).toBeCloseTo(teeth / 2 + 1, 10);
  const steps = flank.slice(1).map(([x, y], at) => Math.hypot(x - flank[at][0], y - flank[at][1]));
  expect(steps[FLANK_INDEX.involute - 1]).toBeLessThan(1.1 * steps[FLANK_INDEX.involute - 2]);
});

test("a tooth is half a pitch thick on the pitch circle", () => {
  const { x, y } = involuteAt(toothProfile(30, 1, 20 * DEGREE), 15 * Math.sin(20 * DEGREE));
  expect(2 * 15 * Math.atan2(x, y)).toBeCloseTo(Math.PI / 2, 12);
});

test("a tooth of even thickness is the textbook's cantilever", () => {
  const real = toothProfile(30, 1, 20 * DEGREE);
  const block = { ...real, flank: real.flank.map(([, y]) => [0.8, y]) };
  const { x, y, loadAngle } = involuteAt(real, 6);
  const [length, cos, sin] = [y - real.flank[0][1], Math.cos(loadAngle), Math.sin(loadAngle)];
  const [E, I, A] = [7, (3 * 1.6 ** 3) / 12, 3 * 1.6];
  const found = toothCompliance(block, 10, { faceWidth: 3, youngsModulus: E, poissonRatio: 0.25 })(6);
  const bending = (cos ** 2 * length ** 3) / 3 - cos * sin * x * length ** 2 + (x * sin) ** 2 * length;
  expect(found.bending / (bending / (E * I))).toBeCloseTo(1, 4);
  expect(found.shear / ((1.2 * cos ** 2 * length) / ((E / 2.5) * A))).toBeCloseTo(1, 4);
  expect(found.compression / ((sin ** 2 * length) / (E * A))).toBeCloseTo(1, 4);
});

test("stiffness goes with face width and modulus, and not with the size of the gears", () => {
  const { mean } = run({}).values;
  expect(run({ faceWidth: "40 mm", youngsModulus: "100 GPa" }).values.mean / mean).toBeCloseTo(1, 10);
  expect(run({ module: "6 mm", bores: ["60 mm", "90 mm"] }).values.mean / mean).toBeCloseTo(1, 6);
});

test("a crack does the same whichever gear drives", () => {
  const swapped = { teeth: [56, 36], bores: ["30 mm", "20 mm"], crack: { ...CRACK, gear: "gear" } };
  expect(run(swapped).values.largestDrop).toBeCloseTo(run({ crack: CRACK }).values.largestDrop, 3);
});

test("a crack weakens bending and shear alone, and only while its teeth are in contact", () => {
  const { crack, sound, soundPair } = curve({ crack: { ...CRACK, gear: "gear", teeth: [3, 56] } });
  const weakened = new Set();
  crack.turn.forEach((stiffness, at) => {
    if (stiffness < sound[at % SAMPLES_PER_MESH]) weakened.add(Math.floor(at / SAMPLES_PER_MESH) + 1);
  });
  expect([...weakened]).toEqual([1, 3, 4, 56]);
  const changed = Object.keys(soundPair).filter((part) => crack.pair[part][500] !== soundPair[part][500]);
  expect(changed).toEqual(["bending", "shear", "total"]);
});

test("stiffness falls steadily as a crack deepens, right up to the other flank", () => {
  const cracks = fc.record({
    teeth: fc.integer({ min: 20, max: 90 }),
    angle: fc.integer({ min: 35, max: 90 }).map((degrees) => degrees * DEGREE),
    start: fc.constantFrom("root", "fillet", "involute"),
  });
  const property = fc.property(cracks, ({ teeth, ...shape }) => {
    const limit = severingDepth(toothProfile(teeth, 0.002, 20 * DEGREE), shape);
    let before = curve({ teeth: [teeth, 56], bores: [0.01, 0.03] }).soundPair.total;
    for (const share of [0.01, 0.2, 0.4, 0.499, 0.501, 0.6, 0.8, 0.999]) {
      const crack = { ...shape, gear: "pinion", depth: share * limit };
      const { total } = curve({ teeth: [teeth, 56], bores: [0.01, 0.03], crack }).crack.pair;
      expect(total.every((stiffness, at) => stiffness >= 0 && stiffness <= before[at] * (1 + 1e-9))).toBe(true);
      if (share < 0.7) expect(total[800]).toBeLessThan(before[800]);
      if (share === 0.501) expect(total[800] / before[800]).toBeGreaterThan(0.98);
      before = total;
    }
  });
  fc.assert(property, { numRuns: 15 });
});

test("stiffness does not jump where the bore leaves the range of the body's formula", () => {
  const [inside, outside] = [9.6, 9.55].map((bore) => run({ bores: [bore / 1000, 0.03] }));
  expect(inside.warnings).toEqual([]);
  expect(outside.warnings.map(({ field }) => field)).toEqual(["bores.0"]);
  expect(outside.values.mean / inside.values.mean).toBeCloseTo(1, 2);
});

test("an undercut pinion gets a warning, and loses the contact that its missing involute would have had", () => {
  const { warnings, values } = run({ teeth: [14, 22], bores: ["8 mm", "12 mm"] });
  expect(warnings[0].text.en).toMatch(/undercut/);
  expect(values.contactRatio).toBeGreaterThan(1.4);
  expect(values.contactRatio).toBeLessThan(1.52);
});

test("three pairs share the load when the contact ratio is over two", () => {
  const { values } = run({ teeth: [60, 90], pressureAngle: "14.5 deg" });
  expect(values.contactRatio).toBeGreaterThan(2);
  expect(values.minimum).toBeGreaterThan(1.5 * values.pair.total);
});

test.each([
  ["teeth", { teeth: [10, 60], bores: ["5 mm", "30 mm"] }],
  ["bores.1", { bores: ["20 mm", "110 mm"] }],
  ["crack.teeth.1", { crack: { ...CRACK, teeth: [1, 37] } }],
  ["crack.depth", { crack: { ...CRACK, depth: "5.5 mm" } }],
  ["crack.depth", { crack: { ...CRACK, depth: "30 mm", angle: "3 deg" } }],
  ["pressureAngle", { pressureAngle: 20 }],
])("refuses at %s", (field, change) => {
  expect(refusedAt(() => run(change)).field).toBe(field);
});

test("any pair and crack gives a sheet without NaN, or a refusal at a field", () => {
  const inputs = fc.record({
    teeth: fc.tuple(fc.integer({ min: 5, max: 60 }), fc.integer({ min: 5, max: 400 })),
    pressureAngle: fc.integer({ min: 10, max: 35 }).map((degrees) => `${degrees} deg`),
    bores: fc.constant(["4 mm", "4 mm"]),
    crack: fc.record({
      gear: fc.constantFrom("pinion", "gear"),
      depth: fc.integer({ min: 0, max: 70 }).map((tenths) => tenths / 1e4),
      angle: fc.integer({ min: 1, max: 90 }).map((degrees) => `${degrees} deg`),
      start: fc.constantFrom("root", "fillet", "involute"),
    }),
  });
  const property = fc.property(inputs, (input) => {
    let sheet;
    try {
      sheet = run(input);
    } catch (error) {
      expect(problemOf(error).field).toMatch(/^(teeth|crack.depth)/);
      return;
    }
    expect(JSON.stringify([sheet.plots, sheet.drawings])).not.toMatch(/null/);
    expect(sheet.values.minimum).toBeGreaterThan(1e8);
  });
  fc.assert(property, { numRuns: 60 });
});
