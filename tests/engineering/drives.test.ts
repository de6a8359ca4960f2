import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { speedRatios } from "@/engineering/drivetrain/cardan";
import { spaced } from "@/engineering/figures/plot";
import { findMethod } from "@/engineering/registry";
import { refusedAt } from "../support/refused";
import { changed, expectClose, statuses } from "../support/machine-sheets";

const between = (min, max) => fc.double({ min, max, noNaN: true });

test("power never grows along a drive, and the losses and the output add up to the motor's", () => {
  const pair = {
    driver: fc.integer({ min: 1, max: 20 }),
    driven: fc.integer({ min: 1, max: 90 }),
    efficiency: between(0.3, 1),
  };
  const stage = fc.oneof(
    fc.record({
      type: fc.constantFrom("spur", "chain", "worm", "v-belt"),
      ...pair,
      bearingEfficiency: between(0.9, 1),
    }),
    fc.record({ type: fc.constant("bearing"), efficiency: pair.efficiency }),
    fc.record({ type: fc.constant("gearbox"), pairs: fc.array(fc.record(pair), { minLength: 1, maxLength: 2 }) }),
  );
  fc.assert(
    fc.property(fc.array(stage, { minLength: 1, maxLength: 5 }), (stages) => {
      const { speeds } = findMethod("drivetrain.capacity").run({ motor: { power: 1000, speed: 100 }, stages }).values;
      expect(speeds).toHaveLength(stages.reduce((product, { pairs }) => product * (pairs?.length ?? 1), 1));
      for (const { stages: flows, outputPower, outputTorque } of speeds) {
        for (const [at, { power }] of flows.entries()) expect(power).toBeLessThanOrEqual(flows[at - 1]?.power ?? 1000);
        expectClose(
          flows.reduce((sum, { loss }) => sum + loss, outputPower),
          1000,
        );
        expectClose(flows.at(-1).torque, outputTorque);
      }
    }),
  );
});

describe("a winch's safe load", () => {
  const { rope, brake } = findMethod("winch.rating").example;
  const strong = { rope: { ...rope, breakingForce: "60 kN" }, brake: { ...brake, torque: "400 N*m" } };

  test.each([
    ["rope", {}, 21000 / 5],
    ["brake", { brake: { ...brake, torque: "20 N*m" } }, 200 / 1.5 / 0.057],
    ["layers", strong, 526.9 / 0.057],
    ["motor", { ...strong, rope: { ...strong.rope, length: "7 m" } }, 526.9 / 0.045],
  ])("can be governed by the %s", (governing, changes, pull) => {
    expect(changed("winch.rating", changes).values).toMatchObject({
      governing,
      safeLoad: Math.floor(pull / 9.80665 - 5),
    });
  });

  test("starts a layer just where the one below is full", () => {
    const layers = (length) => changed("winch.rating", { rope: { ...rope, length } }).values.layers;
    const twoLayers = 25 * Math.PI * (0.09 + 0.102);
    expect([layers(twoLayers - 0.01), layers(twoLayers + 0.01)]).toEqual([2, 3]);
  });

  test("warns of sheaves without losses, and of a long rope whose weight is left out", () => {
    const warned = (changes) => changed("winch.rating", changes).warnings.map(({ field }) => field);
    expect(warned({})).toEqual(["drumTorque"]);
    expect(warned({ falls: 4 })).toContain("reevingEfficiency");
    expect(warned({ rope: { ...rope, length: "150 m" } })).toContain("deadLoad");
  });

  test("fails a load above it, and a drum that overflows", () => {
    const sheet = changed("winch.rating", { requiredLoad: "500 kg", rope: { ...rope, length: "45 m" } });
    expect(statuses(sheet)).toMatchObject({ load: "fail", freeboard: "fail" });
  });
});

test("a gear is told to be metric or inch, and an ambiguous or odd one is said to be", () => {
  const identify = (teeth, tipDiameter) => findMethod("gear.identify").run({ teeth, tipDiameter });
  expect(identify(38, "79.9 mm").values).toMatchObject({ module: 0.002, diametralPitch: null });
  expect(identify(40, "3.5 in").values.diametralPitch).toBe(12);
  expect(statuses(identify(14, "16.1 mm"))).toMatchObject({ match: "pass", unique: "pass" });
  expect(statuses(identify(14, "12.75 mm")).unique).toBe("warn");
  expect(statuses(identify(38, "82 mm")).match).toBe("fail");
});

test("an oil in cSt gives the friction of its dynamic viscosity, and a missing input is named", () => {
  const oil = { viscosity: "15 cSt", density: "800 kg/m^3" };
  expectClose(
    changed("gear.efficiency", { viscosity: undefined, oil }).values.friction,
    changed("gear.efficiency").values.friction,
  );
  expect(refusedAt(() => changed("gear.efficiency", { roughness: undefined })).field).toBe("roughness");
});

test("a chain on equal sprockets is two spans and one turn long", () => {
  const { values } = changed("chain.drive", { pitch: "10 mm", teeth: [20, 20], centreDistance: "396 mm", torque: 10 });
  expect(values.links).toBe(100);
  expectClose(values.centreDistance, 0.4);
  expectClose(values.tension, 10 / (0.005 / Math.sin(Math.PI / 20)));
  expect(refusedAt(() => changed("chain.drive", { centreDistance: "100 mm" })).field).toBe("centreDistance");
  expect([18.5, 9000].map((rpm) => statuses(changed("chain.drive", { speed: `${rpm} rpm` })).speed)).toEqual([
    "pass",
    "warn",
  ]);
});

describe("a shaft", () => {
  test("with an overhung load has the textbook reactions, moment, deflection and slope", () => {
    const { values } = changed("shaft.design", {
      length: 0.5,
      supports: [0.4, 0],
      loads: [{ at: 0.5, y: 600, z: -800 }],
    });
    const rigidity = (207e9 * Math.PI * 0.025 ** 4) / 64;
    expectClose(values.reactions[0], 1250);
    expectClose(values.reactions[1], 250);
    expectClose(values.maximumMoment, 100);
    expectClose(values.maximumDeflection, (1000 * 0.01 * 0.5) / (3 * rigidity));
    expectClose(values.bearingSlope, (100 * 0.4) / (3 * rigidity));
  });

  test("at its least diameter has just the safety factor, with the size factor of that diameter", () => {
    fc.assert(
      fc.property(between(100, 2e4), between(0, 500), between(0, 200), (y, torque, alternatingTorque) => {
        const input = { loads: [{ at: 0.1, y }], torque, alternatingTorque, sizeFactor: undefined, reliability: 0.99 };
        const diameter = changed("shaft.design", input).values.minimumDiameter;
        const { values } = changed("shaft.design", { ...input, diameter });
        expectClose(values.fatigueFactor, 5, 2e-3);
        expectClose(values.reliabilityFactor, 0.814, 1e-3);
      }),
      { numRuns: 30 },
    );
  });

  test("never passes where shear, which it does not check, exceeds bending", () => {
    const shearAt = (at) => statuses(changed("shaft.design", { loads: [{ at, y: 1e4 }] })).shear;
    expect([0, 0.007, 0.0075, 0.2].map(shearAt)).toEqual([undefined, "warn", undefined, undefined]);
  });

  test("is sized by yield where that governs, and never passes yield unchecked", () => {
    const twisted = { loads: [], diameter: undefined, torque: 100, kfs: 1, safetyFactor: 2 };
    const sheet = changed("shaft.design", { ...twisted, yieldStrength: 200e6 });
    expectClose(sheet.values.yieldDiameter, Math.cbrt((16 * 2 * Math.sqrt(3) * 100) / (Math.PI * 200e6)));
    expect(statuses(sheet)).toEqual({ fatigue: "pass", yield: "pass" });
    expect(statuses(changed("shaft.design", twisted)).yield).toBe("unknown");
  });
});

test("a roller bearing at its required rating lasts just the required life", () => {
  const roller = { type: "roller", axial: { load: "500 N", x: 0.4, y: 1.5 } };
  const { requiredRating, equivalentLoad } = changed("bearing.life", roller).values;
  expectClose(equivalentLoad, 0.4 * 903.6 + 750);
  const { values } = changed("bearing.life", { ...roller, rating: requiredRating });
  expectClose(values.life, 12000 * 3600);
  expectClose(values.ratingLife, 1e6 * (requiredRating / equivalentLoad) ** (10 / 3));
  expect(statuses(changed("bearing.life", { ...roller, rating: 0.99 * requiredRating })).rating).toBe("fail");
});

test("a bearing passes only with both of its ratings, and may carry thrust alone", () => {
  const slow = { load: "10 kN", speed: "2 rpm", life: "500 h", reliability: 0.9, rating: "4.1 kN" };
  expect(statuses(changed("bearing.life", { ...slow, staticRating: undefined }))).toEqual({
    rating: "pass",
    static: "unknown",
  });
  expect(statuses(changed("bearing.life", { rating: undefined }))).toEqual({ rating: "unknown", static: "pass" });
  expect(changed("bearing.life", { load: 0, axial: { load: 500, x: 0, y: 1 } }).values.equivalentLoad).toBe(500);
  expect(refusedAt(() => changed("bearing.life", { load: 0 })).field).toBe("load");
});

test("a cardan's extremes are those of its speed over a turn, whose mean is the input's", () => {
  fc.assert(
    fc.property(between(0, 0.7), between(0, 0.7), between(-3, 3), (first, second, phase) => {
      const { values } = findMethod("cardan.kinematics").run({ angles: [first, second], phase });
      const ratios = spaced(0, Math.PI, 720)
        .slice(1)
        .map((alpha) => speedRatios(alpha, first, second, phase)[1]);
      expectClose(Math.max(...ratios), values.maximumSpeedRatio, 1e-4);
      expectClose(Math.min(...ratios), values.minimumSpeedRatio, 1e-4);
      expectClose(
        ratios.reduce((sum, own) => sum + own),
        720,
      );
    }),
  );
  expectClose(findMethod("cardan.kinematics").run({ angles: ["60 deg"] }).values.maximumSpeedRatio, 2);
});
