import { expect, test } from "vitest";
import { seededRandom } from "@/engineering/numerics/random";
import { detectDamage } from "@/engineering/signal/detection/detect";
import { detectionBlocks } from "@/engineering/signal/detection/report";
import { syntheticGearbox } from "@/engineering/signal/synthetic-gearbox";
import { renderText } from "@/engineering/units/render-text";
import { averagedTurn } from "../../support/averaged-turns";
import { refusedAt } from "../../support/refused";

const gearbox = (seed, load, conditions = {}) => ({
  name: `r${seed}`,
  channels: syntheticGearbox({ seed, load, damage: 0, seconds: 1, ...conditions }),
});
const changed = (recording, change) => ({
  ...recording,
  channels: recording.channels.map((channel, at) => ({ ...channel, ...change(channel, at) })),
});
const scaled = (recording, gain, unit) =>
  changed(recording, (one) => ({ samples: one.samples.map((x) => gain * x), unit: unit ?? one.unit }));
const noise = (seed, length = 4096) => ({
  name: `n${seed}`,
  channels: [
    { name: "a", unit: null, sampleRate: 1000, samples: Float64Array.from({ length }, seededRandom(seed).normal) },
  ],
});

const references = [0, 0.25, 0.5, 0.75, 1].map((load, seed) => gearbox(seed, load));
const [sound, broken] = [gearbox(10, 0.6), gearbox(11, 0.4, { damage: 1 })];
const judge = (suspects, options = {}) => detectDamage({ references, suspects, ...options }).results;
const verdicts = (suspects, options) => judge(suspects, options).map(({ verdict }) => verdict);
const reason = (suspect, options) => renderText(judge([suspect], options)[0].reason, "en");

test("it clears a new load, flags damage, and finds the channel that shows it", () => {
  expect(judge([sound, broken])).toMatchObject([
    { verdict: "healthy" },
    { verdict: "damaged", evidence: { channel: "a1" } },
  ]);
});

test("a machine that has become quieter has changed too", () => {
  expect(verdicts([scaled(sound, 0.5)])).toEqual(["damaged"]);
});

test("a single new line, too small to move the whole spectrum, is found", () => {
  const tone = changed(noise(99, 65_536), ({ samples }) => ({
    samples: samples.map((x, at) => x + 0.15 * Math.sin(at)),
  }));
  const [result] = judge([tone], { references: [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => noise(seed, 65_536)) });
  expect(result).toMatchObject({ verdict: "damaged", evidence: { indicator: expect.stringMatching(/narrow|lines/) } });
});

test("the threshold comes from the references alone, and lies above their own held-out scores", () => {
  const [alone] = judge([sound]);
  expect(judge([broken, gearbox(12, 0.1, { seconds: 2 })]).map(({ threshold }) => threshold)).toEqual([
    alone.threshold,
    alone.threshold,
  ]);
  expect(alone.threshold).toBeGreaterThan(Math.max(...alone.evidence.baseline.bounds.get("broad").heldOut));
});

test.each([
  [4, 4096],
  [8, 4096],
  [8, 2048],
])("with %d references, healthy noise of %d samples raises few false alarms", (count, length) => {
  const results = Array.from({ length: 60 }, (_, trial) => {
    const some = (from, many, samples) =>
      Array.from({ length: many }, (_, at) => noise(100 * trial + from + at, samples));
    return verdicts(some(50, 8, length), { references: some(0, count, 4096) });
  }).flat();
  expect(results.filter((verdict) => verdict !== "healthy").length / results.length).toBeLessThan(0.07);
});

test("fewer than four references, copies not counted, is inconclusive and says why", () => {
  const three = references.slice(0, 3);
  expect(verdicts([sound, broken], { references: three })).toEqual(["inconclusive", "inconclusive"]);
  expect(reason(broken, { references: [...three, ...three] })).toMatch(/There are 3 distinct references. At least 4/);
});

test("nothing is called healthy on weak grounds", () => {
  const deadSensor = changed(sound, ({ samples }, at) => (at ? {} : { samples: samples.map(() => 0) }));
  expect(reason(deadSensor)).toMatch(/constant signal on a1/);
  expect(reason(references[2])).toMatch(/same recording as the reference “r2”/);
  expect(reason(gearbox(13, 0.5, { seconds: 0.05 }))).toMatch(/too short/);
  expect(reason(broken, { references: [...references.slice(1), scaled(references[0], 1000)] })).toMatch(
    /references differ so much/,
  );
  expect(verdicts([scaled(sound, 1e200)])).toEqual(["inconclusive"]);
});

test("other rates, units and channel orders are reconciled", () => {
  const faster = [0, 1].map((damage) => gearbox(14, 0.5, { rate: 25_000, damage }));
  expect(verdicts(faster)).toEqual(["healthy", "damaged"]);
  const [{ score }] = judge([sound]);
  expect(judge([scaled(sound, 1 / 9.80665, "g")])[0].score).toBeCloseTo(score, 6);
  expect(judge([{ ...sound, channels: sound.channels.toReversed() }])[0].score).toBe(score);
});

test("what cannot be reconciled is refused by the file's name", () => {
  const refusal = (change) => refusedAt(() => judge([changed(sound, change)]));
  expect(refusal((_, at) => ({ name: `x${at}` }))).toMatchObject({
    field: "suspect",
    message: expect.stringMatching(/“r10” has the channels x0, x1/),
  });
  expect(refusal(() => ({ unit: "V" })).message).toMatch(/“r10” is in V/);
  expect(refusal(() => ({ sampleRate: null })).field).toBe("rate");
  expect(refusedAt(() => judge([sound], { channel: "a9" })).field).toBe("channel");
});

test("the report's formulas give the very score and threshold of the verdict", () => {
  const detection = detectDamage({ references, suspects: [sound, broken] });
  const steps = detectionBlocks(detection).flatMap((block) => block.steps ?? []);
  const wanted = [...detection.results.map(({ score }) => score), detection.results[0].threshold];
  expect(steps.slice(0, 3).map(({ value }) => value)).toEqual(wanted.map((value) => expect.closeTo(value, 10)));
});

test("averaged turns without a rate, each under its own variable's name, show damage in a single bin on a later day", () => {
  const days = Array.from({ length: 24 }, (_, record) => averagedTurn({ day: record % 2, record }));
  const suspects = [0, 22].flatMap((raised) => [5, 6, 7].map((day) => averagedTurn({ day, raised })));
  const { results, warnings } = detectDamage({ references: days, suspects });
  expect(results.map(({ verdict }) => verdict).join()).toBe("healthy,healthy,healthy,damaged,damaged,damaged");
  expect(results[3].evidence.indicator).toBe("lines");
  expect(warnings.map((one) => renderText(one, "en"))).toEqual([
    expect.stringMatching(/No reference gives its sample rate/),
    expect.stringMatching(/matched by their order/),
  ]);
  const reversed = detectDamage({ references: days.toReversed(), suspects }).results;
  expect(reversed[0].score).toBeCloseTo(results[0].score, 6);
});

test("variables that carry their file's number are matched by the rest of their name, beside saved constants", () => {
  const numbered = (recording, number) => {
    const { name, channels } = changed(recording, ({ name }) => ({ name: `X${100 + number}_${name}` }));
    const speed = { name: `X${100 + number}RPM`, unit: null, sampleRate: null, samples: Float64Array.of(1797) };
    return { name, channels: [speed, ...(number % 2 ? channels.toReversed() : channels)] };
  };
  const [result] = judge([numbered(sound, 9)], { references: references.map(numbered) });
  expect(result.score).toBe(judge([sound])[0].score);
});
