import { describe, expect, test } from "vitest";
import { lumpedGearbox, NOMINAL_SPEED } from "@/bench/lumped-gearbox";
import { AS_MODELLED, MODEL, playerOf } from "@/bench/simulated-gearbox";
import { seededRandom } from "@/engineering/numerics/random";
import { crackSizer } from "@/engineering/signal/detection/crack-depth";
import { createDetector, detectDamage } from "@/engineering/signal/detection/detect";
import { shaftAngle } from "@/engineering/signal/detection/shaft-angle";
import { detectionViews } from "@/engineering/signal/detection/views";
import { renderText } from "@/engineering/units/render-text";

const [RATE, TEETH, NOMINAL] = [8000, [19, 31], 2 * Math.PI * 25];
const gearing = { teeth: TEETH, speed: NOMINAL };

/** No two teeth of this pinion are alike, and the speed wanders. `weak` adds to the vibration at one tooth of a gear. */
function bench(seed, { pace = 1, weak = [0, 0], teeth = TEETH, seconds = 2 } = {}) {
  const random = seededRandom(seed);
  const errors = Array.from({ length: teeth[0] }, seededRandom(0).normal);
  const start = 1000 * random.uniform();
  const samples = Float64Array.from({ length: seconds * RATE }, (_, at) => {
    const time = at / RATE;
    const meshes = start + teeth[0] * (25 * pace * time + 0.01 * Math.sin(Math.PI * time + seed));
    const tooth = Math.floor(meshes);
    const change = weak.reduce(
      (sum, own, gear) => sum + (tooth % teeth[gear] === 3 ? own : 0),
      0.2 * errors[tooth % teeth[0]],
    );
    const wave = [1, 0.7, 0.5].reduce((sum, size, h) => sum + size * Math.sin(2 * Math.PI * (h + 1) * meshes + h), 0);
    return (1 + change * Math.sin(Math.PI * meshes) ** 2) * wave + 0.1 * random.normal();
  });
  return { name: `r${seed}`, channels: [{ name: "a", unit: "g", sampleRate: RATE, samples }] };
}

const references = [0.97, 0.975, 0.972, 0.98, 0.978, 0.974, 0.976, 0.971].map((pace, seed) => bench(seed, { pace }));
const { judge } = createDetector(references, { gearing });

test("the true speed is found, though it is 3 % low and wanders", () => {
  const { speed, verdict } = judge(bench(20, { pace: 0.973 }));
  expect(speed / NOMINAL).toBeCloseTo(0.973, 4);
  expect(verdict).toBe("healthy");
});

test("a tooth that changed by less than the sound teeth differ is found, and its gear named", () => {
  const results = [
    [0.15, 0],
    [0, 0.15],
  ].map((weak) => judge(bench(21, { pace: 0.975, weak })));
  expect(results).toMatchObject([
    { verdict: "damaged", gear: "pinion" },
    { verdict: "damaged", gear: "gear" },
  ]);
});

test("sound recordings at any start are cleared", () => {
  const flagged = Array.from({ length: 20 }, (_, at) => judge(bench(30 + at, { pace: 0.97 + at / 2000 })));
  expect(flagged.filter(({ verdict }) => verdict !== "healthy").length).toBeLessThanOrEqual(1);
});

test("teeth that could not be examined clear nothing, or say so", () => {
  const suspects = [bench(22, { pace: 0.975 })];
  const wrong = detectDamage({ references, suspects, gearing: { teeth: TEETH, speed: 5.6 * NOMINAL } });
  expect(wrong.results[0].verdict).toBe("inconclusive");
  expect(renderText(wrong.results[0].reason, "en")).toMatch(/mesh was not found in “r0”/);
  const slow = detectDamage({ references, suspects, gearing: { teeth: TEETH, speed: NOMINAL / 20 } });
  expect(renderText(slow.warnings[0], "en")).toMatch(/teeth were not examined/);
});

test("the views show the one tooth that changed", () => {
  const suspects = [bench(21, { pace: 0.975, weak: [0, 0.4] })];
  const [plots] = detectionViews(detectDamage({ references, suspects, gearing }), references, suspects).values();
  expect(plots.map(({ name }) => name.replace("-r21", "")).join(" ")).toBe(
    "spectrum spectrum-difference firstMode firstMode-difference envelope envelopeSpectrum-difference turn",
  );
  const [sound, own] = plots.at(-1).series.map(({ y }) => Math.max(...y));
  expect(own).toBeGreaterThan(4 * sound);
});

describe("where the low harmonics are lost in noise", () => {
  const lumped = { teeth: [36, 56], speed: NOMINAL_SPEED };

  test.each([1, 2, 3])("the count of turns slips no tooth (seed %d)", (seed) => {
    const [{ samples, sampleRate: rate }] = lumpedGearbox(1, seed, { speedError: 0 }).channels;
    const { turns, step } = shaftAngle([{ samples, rate, gain: 1 }], lumped);
    expect(Math.max(...turns.map((own, at) => Math.abs(36 * own - 500 * step * at)))).toBeLessThan(0.02);
  });

  test("a speed that wanders by 1 % is followed, and a slightly softer tooth found", () => {
    const made = (seed, softer) => lumpedGearbox(1, seed, { seconds: 2, toothScatter: 0.02, wander: 0.01, softer });
    const references = [1, 2, 3, 4, 5, 6].map((seed) => made(seed));
    expect(
      detectDamage({ references, suspects: [made(7), made(8, [0.05, 0])], gearing: lumped }).results,
    ).toMatchObject([{ verdict: "healthy" }, { verdict: "damaged", gear: "pinion" }]);
  });
});

describe("a simulated crack", () => {
  const [sound, cracked] = [0, 1.3e-3].map((depth) => playerOf(AS_MODELLED, { gear: "pinion", depth }));
  const healthy = [1, 2, 3, 4, 5].map((seed) => sound(seed, 0.1));
  const sized = (model) => {
    const options = { gearing: { teeth: [36, 56], speed: MODEL.speed }, sizer: crackSizer(model) };
    return createDetector(healthy, options).judge(cracked(6, 0.1));
  };

  test("is not cleared by miscounted teeth, nor a sound gear by a speed that fits every sixth harmonic", () => {
    const judged = (recording, teeth, speed) => createDetector(healthy, { gearing: { teeth, speed } }).judge(recording);
    expect(judged(cracked(6, 0.1), [35, 56], MODEL.speed).verdict).toBe("damaged");
    expect(judged(sound(6, 0.1), [36, 56], (5 / 6) * MODEL.speed).verdict).toBe("inconclusive");
  }, 60_000);

  test("is sized, with the true depth inside the interval", () => {
    const { gear, crackDepth } = sized(MODEL);
    expect(gear).toBe("pinion");
    expect(Math.abs(crackDepth.estimate - 1.3e-3)).toBeLessThan(0.1e-3);
    expect(crackDepth.low).toBeLessThan(1.3e-3);
    expect(crackDepth.high).toBeGreaterThan(1.3e-3);
  }, 60_000);

  test("keeps its verdict, but has no depth, by a model of another machine", () => {
    const result = sized({ ...MODEL, mesh: { ...MODEL.mesh, faceWidth: 0.005 } });
    expect(result).toMatchObject({ verdict: "damaged", gear: "pinion" });
    expect(result.crackDepth).toBeUndefined();
    expect(renderText(result.depthReason, "en")).toMatch(/does not resemble the references/);
  }, 60_000);

  test("has no depth on another machine that only shares the model's resonance", () => {
    const made = (seed, softer) => lumpedGearbox(1, seed, { seconds: 1, softer });
    const options = { gearing: { teeth: [36, 56], speed: MODEL.speed }, sizer: crackSizer(MODEL) };
    const { judge } = createDetector(
      [1, 2, 3, 4].map((seed) => made(seed)),
      options,
    );
    expect(renderText(judge(made(5, [0.2, 0])).depthReason, "en")).toMatch(/does not resemble the references/);
  }, 60_000);
});
