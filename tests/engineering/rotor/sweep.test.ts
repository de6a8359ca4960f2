import { expect, test } from "vitest";
import { validate } from "@/engineering/method/validate";
import { mean, rms } from "@/engineering/numerics/statistics";
import { findMethod } from "@/engineering/registry";
import { STARTS } from "@/engineering/rotor/examples";
import { inputFor, parseModel, readModelFile } from "@/engineering/rotor/model-inputs";
import { resample } from "@/engineering/rotor/resample";
import { recordResponse } from "@/engineering/rotor/sensor";
import { pointInput, sweptValues, typedValues } from "@/engineering/rotor/sweep";
import { computePoint } from "@/engineering/rotor/sweep-point";
import { refusedAt } from "../../support/refused";

const { gearbox, singleShaft } = STARTS;
const QUICK = { ...gearbox, timeStep: "5 µs", duration: "1 s" };
const bytesOf = (value, encoding = "utf8", mark = "") => Buffer.from(mark + JSON.stringify(value), encoding);

test.each([1, 2.5, 19.53125])(
  "resampling by %d keeps a tone below 0.4 of the rate and stops those above 0.5",
  (stride) => {
    const tone = (cycles) =>
      Float64Array.from({ length: 400 * stride }, (_, at) => Math.cos((2 * Math.PI * cycles * at) / stride));
    for (const cycles of [0, 0.013, 0.25, 0.4]) {
      const errors = resample(tone(cycles), stride).map((own, k) => own - Math.cos(2 * Math.PI * cycles * (k + 32)));
      expect(rms(errors)).toBeLessThan(1e-4);
    }
    for (const cycles of [0.5, 0.61, 1.003, 7.3].filter((own) => own <= stride / 2)) {
      expect(rms(resample(tone(cycles), stride))).toBeLessThan(1e-4);
    }
  },
);

test("the indicators of a whirling disk are those of a sine", () => {
  const [{ indicators, spectrum }] = computePoint(singleShaft).probes;
  expect(indicators.kurtosis).toBeCloseTo(1.5, 6);
  expect(indicators.peakToPeak / indicators.rms).toBeCloseTo(2 * Math.SQRT2, 3);
  const highest = Math.max(...spectrum.y);
  expect(spectrum.x[spectrum.y.indexOf(highest)]).toBeCloseTo(30, 2);
  expect(highest / 1e6 / indicators.rms).toBeCloseTo(Math.SQRT2, 3);
  expect(indicators.sidebandRatio).toBeNull();
});

test("sidebands grow with the crack, and stand at whole turns of the cracked gear", () => {
  const model = { ...QUICK, mesh: { ...QUICK.mesh, crack: { gear: "gear", depth: 0, angle: "45 deg" } } };
  const probes = [0, 1e-3, 2e-3].map((depth) => computePoint(pointInput(model, "crackDepth", depth)).probes[0]);
  const [sound, shallow, deep] = probes.map(({ indicators }) => indicators.sidebandRatio);
  expect(shallow).toBeGreaterThan(2 * sound);
  expect(deep).toBeGreaterThan(2 * shallow);
  const { x, y, meshOrder } = probes[2].sidebands[0];
  const peaks = x.filter((_, at) => y[at] > y[at - 1] && y[at] > y[at + 1]);
  expect(peaks).toHaveLength(21);
  for (const [at, order] of peaks.entries()) expect(order).toBeCloseTo(meshOrder + ((at - 10) * 36) / 56, 1);
});

test("a point carries the method's warnings, and says when it cannot resolve sidebands", () => {
  const { warnings, probes } = computePoint({ ...QUICK, timeStep: "20 µs", duration: "0.6 s" });
  expect(warnings.map(({ en }) => en).join()).toMatch(/too coarse.*tell the sidebands apart/);
  expect(probes[0].indicators.sidebandRatio).toBeNull();
});

test("noise has the share asked for, and repeats only with its seed and stream", () => {
  const record = (noise, seed, stream) =>
    recordResponse(parseModel(singleShaft), { sampleRate: 5000, noise, seed }, stream)[0].samples;
  const [clean, noisy] = [record(0, 1), record(0.2, 1)];
  expect(rms(noisy.map((own, at) => own - clean[at])) / rms(clean, mean(clean))).toBeCloseTo(0.2, 2);
  expect(record(0.2, 1)).toEqual(noisy);
  expect(record(0.2, 2)[0]).not.toBe(noisy[0]);
  expect(record(0.2, 1, 1)[0]).not.toBe(noisy[0]);
});

test.each([
  ["0; 0,5;1,6", "pt-BR", [0, 5e-4, 1.6e-3]],
  ["1.6, 0, 0.5,  ", "en", [0, 5e-4, 1.6e-3]],
  ["0 500 µm 1,6", "pt-BR", [0, 5e-4, 1.6e-3]],
])("the depths %j are read in %s", (typed, locale, values) => {
  expect(sweptValues(gearbox, "crackDepth", typedValues(typed, "crackDepth", locale))).toEqual(values);
});

test.each([
  [gearbox, "crackDepth", ["1 mm", 0.001], "values"],
  [gearbox, "crackDepth", ["1 kg"], "values"],
  [gearbox, "speed", [0], "values"],
  [gearbox, "speed", [], "values"],
  [gearbox, "speed", Array.from({ length: 25 }, (_, at) => at + 1), "values"],
  [{ ...gearbox, duration: 100, discard: 99 }, "speed", [1, 2, 3, 4, 5], "values"],
  [singleShaft, "torque", [1], "over"],
  [singleShaft, "crackDepth", [0], "over"],
])("a sweep that cannot be made is refused (%#)", (model, over, values, field) => {
  expect(refusedAt(() => sweptValues(model, over, values)).field).toBe(field);
});

test.each(Object.keys(STARTS))("the %s model gives each method an input that it takes, and is read back", (name) => {
  const model = STARTS[name];
  for (const id of ["rotor.modes", "rotor.response", "gear.mesh-stiffness"]) {
    const input = inputFor(id, model);
    if (id.startsWith("gear") && !model.mesh) expect(input).toBeUndefined();
    else validate(findMethod(id).input, input);
  }
  for (const bytes of [
    bytesOf(model, "utf8", "\uFEFF"),
    bytesOf({ input: model }, "utf16le", "\uFEFF"),
    bytesOf(model, "latin1"),
  ]) {
    expect(parseModel(readModelFile(bytes))).toEqual(parseModel(model));
  }
  expect(readModelFile(bytesOf(inputFor("rotor.modes", model)))).not.toHaveProperty("campbell");
});

test("a file that is no model, or has a misspelt input, is refused", () => {
  for (const junk of ["", "{", "null", "[1]", '"shafts"'])
    expect(refusedAt(() => readModelFile(Buffer.from(junk))).field).toBe("");
  expect(refusedAt(() => readModelFile(bytesOf({ ...gearbox, shaftDampng: 1 }))).field).toBe("shaftDampng");
});
