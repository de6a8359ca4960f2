import { describe, expect, test } from "vitest";
import { plotLayout } from "@/engineering/figures/plot";
import { PRINT_PALETTE, serializeSvg } from "@/engineering/figures/svg";
import { isInputError } from "@/engineering/input-error";
import { findMethod } from "@/engineering/registry";
import { SIGNAL_METHODS } from "@/engineering/signal/methods";
import { RPM } from "@/engineering/units/unit-table";
import { expectClose } from "../../support/machine-sheets";
import { refusedAt } from "../../support/refused";
import { largestGap, noise, sampled, sumOf, tone } from "../../support/waves";

const RATE = 10_000;
const hz = (frequency, amplitude, phase) => tone(frequency / RATE, amplitude, phase);
const channel = (samples, more = {}) => ({ name: "a", unit: "g", sampleRate: RATE, samples, ...more });

/** `files` holds, by reference, one channel's samples or a list of channels. */
function run(name, input, files) {
  const recordings = Object.entries(files).map(([reference, own]) => [
    reference,
    { name: `${reference}.csv`, channels: Array.isArray(own) ? own : [channel(own)] },
  ]);
  const long = {};
  const offer = (path, numbers) => (long[path] = numbers);
  const sheet = findMethod(`signal.${name}`).run({ file: "x", ...input }, undefined, offer, new Map(recordings));
  return { ...sheet.values, long, sheet };
}

describe("a spectrum", () => {
  const x = sampled(
    10_007,
    sumOf(() => 9, hz(1234.56, 3), hz(3000.3, 0.5)),
  );

  test.each(["hann", "hamming", "blackman", "flat-top", "rectangular"])(
    "under a %s window finds tones between bins",
    (window) => {
      const { peaks, acRms } = run("spectrum", { window }, { x });
      expectClose(peaks[0].frequency, 1234.56, 1e-5);
      expectClose(peaks[0].amplitude, 3, 1e-3);
      expectClose(acRms, Math.sqrt((9 + 0.25) / 2), 1e-3);
      expect(peaks.find(({ frequency }) => Math.abs(frequency - 3000.3) < 0.02).amplitude).toBeCloseTo(0.5, 2);
    },
  );

  test("averages power over segments and repeats", () => {
    const [one, seven] = [1, 7].map((size) => sampled(2000, hz(500, size)));
    const { long, averages, noiseBandwidth } = run(
      "spectrum",
      { segment: 1000, repeats: ["seven"] },
      { x: one, seven },
    );
    expect([averages, long.frequencies[50]]).toEqual([6, 500]);
    expectClose(noiseBandwidth, 15);
    expectClose(long.amplitudes[50], 5);
    expectClose(long.power[50], 12.5);
    expectClose(long.density[50], 12.5 / 15);
  });
});

test("a spectrogram follows a chirp, and its figure keeps a burst of one frame", () => {
  const x = sampled(
    100_003,
    (at) => Math.cos((Math.PI * 400 * at * at) / RATE ** 2) + (Math.abs(at - 20_000) < 64 ? hz(4375, 5)(at) : 0),
  );
  const { long, peakTime, peakFrequency, sheet } = run("spectrogram", { segment: 128 }, { x });
  for (const frame of [200, 700, 1500]) {
    const column = long[`amplitudes.${frame}`];
    expect(Math.abs(long.frequencies[column.indexOf(Math.max(...column))] - 400 * long.times[frame])).toBeLessThan(40);
  }
  expect([peakTime, peakFrequency]).toEqual([expect.closeTo(2, 2), 4375]);
  const { columns } = sheet.plots[0].heatMap;
  expect(columns.length).toBe(200);
  expect(Math.max(columns[39][56], columns[40][56])).toBe(0);
});

test.each([
  [{ type: "low-pass", cutoff: 1000 }, [1, 0.5, 0]],
  [{ type: "high-pass", cutoff: 1000 }, [0, 0.5, 1]],
  [{ type: "band-pass", from: 1000, to: 4800 }, [0, 0.5, 1]],
  [{ type: "band-stop", from: 20, to: 1000 }, [0, 0.5, 1]],
])("the filter %o has its gains and no delay", (filter, gains) => {
  const mix = (sizes) =>
    sampled(20_011, sumOf(...[140, 1000, 4000].map((frequency, at) => hz(frequency, sizes[at], 1))));
  expect(largestGap(run("filter", { filter }, { x: mix([1, 1, 1]) }).long.filtered, mix(gains), 5000)).toBeLessThan(
    1e-5,
  );
});

test("an envelope's spectrum shows the modulation of the chosen band alone", () => {
  const modulated = (carrier, pace, depth) => (at) => (2 + hz(pace, depth)(at)) * hz(carrier)(at);
  const x = sampled(
    9973,
    sumOf(() => 5, modulated(3000, 37.3, 0.6), modulated(400, 11, 1.5)),
  );
  const { peakFrequency, peakAmplitude, envelopeMean } = run("envelope", { band: { from: 2500, to: 3500 } }, { x });
  expectClose(peakFrequency, 37.3, 1e-4);
  expectClose(peakAmplitude, 0.6, 1e-3);
  expectClose(envelopeMean, 2, 2e-3);
});

const TEETH = 23;
const order =
  (own, size, phase = 0) =>
  (turns) =>
    size * Math.cos(2 * Math.PI * own * turns + phase);
const mesh = sumOf(order(TEETH, 1), order(2 * TEETH, 0.5, 1), order(3 * TEETH, 0.3, 2));
/** Turns made by a sample, from `shaft` hertz and gaining `gain` hertz a second. */
const turning =
  (shaft, gain = 0) =>
  (at) =>
    (shaft * at) / RATE + (gain / 2) * (at / RATE) ** 2;
const recorded = (wave, turns, length = 30_011) => sampled(length, (at) => wave(turns(at)));
const withNoise = (samples, size, seed) => noise(samples.length, seed).map((own, at) => samples[at] + size * own);
const tacho = (turns, pulses = 1) =>
  channel(
    recorded((own) => Math.sin(2 * Math.PI * pulses * (own - 0.25)), turns),
    { name: "t" },
  );
const NOMINAL = { speed: "1500 rpm", teeth: TEETH };

describe("the speed", () => {
  test("comes from the mesh harmonics under noise as strong as they are", () => {
    const x = withNoise(recorded(mesh, turning(24.71)), 1, 1);
    expectClose(run("speed", NOMINAL, { x }).speed, 24.71 * 60 * RPM, 1e-4);
  });

  test("is followed through a run-up by a tacho", () => {
    const { long } = run("speed", { tacho: { channel: "T", pulses: 3 } }, { x: [tacho(turning(20, 4), 3)] });
    expect(
      largestGap(
        long.speeds,
        long.times.map((time) => 2 * Math.PI * (20 + 4 * time)),
      ),
    ).toBeLessThan(1e-3);
  });

  test("is refused when there is no mesh line, or a pulse is lost", () => {
    for (const x of [noise(30_000, 2), recorded(mesh, turning(27))])
      expect(refusedAt(() => run("speed", NOMINAL, { x })).field).toBe("speed");
    const pulses = tacho(turning(25));
    pulses.samples.fill(-1, 10_000, 10_400);
    expect(refusedAt(() => run("speed", { tacho: { channel: "t" } }, { x: [pulses] })).message).toMatch(
      /missing or false near 1\.05/,
    );
  });
});

describe("a synchronous average", () => {
  const flaw = order(31, 0.2);
  const wave = sumOf(mesh, flaw, order(1, 0.4));
  const turn = (own, points, start = 0) => sampled(points, (at) => own(start + at / points));

  test("drops another shaft's tone through a run-up, and its residual drops the mesh", () => {
    const turns = turning(20, 2);
    const x = [channel(recorded(sumOf(wave, order(14.5, 1)), turns)), tacho(turns)];
    const { long, pointsPerTurn } = run("synchronous-average", { teeth: TEETH, tacho: { channel: "t" } }, { x });
    expect(largestGap(long.average, turn(wave, pointsPerTurn, 0.25))).toBeLessThan(0.02);
    expect(largestGap(long.residual, turn(flaw, pointsPerTurn, 0.25))).toBeLessThan(0.02);
  });

  test("follows a drift of 1 % without a tacho", () => {
    const { long } = run("synchronous-average", NOMINAL, { x: recorded(wave, turning(24.8, 0.08)) });
    for (const [own, size] of [
      [TEETH, 1],
      [31, 0.2],
      [3 * TEETH, 0.3],
    ])
      expectClose(long.orderAmplitudes[own], size, 2e-3);
  });

  test("lowers noise by the root of its turns", () => {
    const { averageRms, turns } = run("synchronous-average", { speed: "600 rpm" }, { x: noise(100_000, 3) });
    expect(turns).toBe(100);
    expectClose(averageRms, 0.1, 0.07);
  });
});

describe("indicators", () => {
  test("of a sine and of noise have their closed forms, without a rate", () => {
    const sine = run("indicators", {}, { x: [channel(sampled(1000, tone(0.01, 2)), { sampleRate: null })] });
    for (const [name, wanted] of Object.entries({
      rms: Math.SQRT2,
      crestFactor: Math.SQRT2,
      kurtosis: 1.5,
      peakToPeak: 4,
    }))
      expectClose(sine[name], wanted);
    expectClose(run("indicators", {}, { x: noise(100_000, 4) }).kurtosis, 3, 0.02);
  });

  test("FM4 drops the first sidebands, and NA4 grows over the earlier residuals", () => {
    const gear = (size) => recorded(sumOf(mesh, order(TEETH + 1, size), order(37, size)), turning(25));
    const exact = { ...NOMINAL, speedRange: 0 };
    const alone = run("indicators", exact, { x: gear(0.3) });
    // One tone has a kurtosis of 3/2, and two equal ones 9/4.
    expectClose(alone.fm4, 1.5, 1e-6);
    expectClose(alone.na4, 2.25, 1e-6);
    const later = run("indicators", { ...exact, earlier: ["old"] }, { x: gear(0.3), old: gear(0.1) });
    expectClose(later.na4, 2.25 * (0.09 / 0.05) ** 2, 1e-6);
    expect(run("indicators", exact, { x: gear(0) })).toMatchObject({ fm4: null, na4: null });
  });
});

describe("the difference from a reference", () => {
  const bump = (centre, width) => (place) => 0.8 * Math.exp(-(((place - centre) / width) ** 2));

  test("is what was added, after a delay of no whole number of samples", () => {
    const wave = sumOf(...[311.7, 587.1, 1409.9, 2203.3, 97.77].map((frequency, at) => hz(frequency, 1, at)));
    const x = sampled(4001, (at) => wave(at - 123.4) + bump(2000, 2)(at));
    const result = run("difference", { reference: "h" }, { x, h: sampled(3989, wave) });
    expectClose(result.delay, 123.4 / RATE, 1e-4);
    expectClose(result.differencePeak, 0.8, 0.01);
    expect(result.peakTime).toBe(0.2);
  });

  test("is zero for a copy, even of a periodic signal", () => {
    const x = recorded(mesh, turning(25), 5000);
    expect(run("difference", { reference: "x" }, { x })).toMatchObject({
      delay: 0,
      differenceRms: expect.closeTo(0, 12),
    });
  });

  test("finds the tooth at another speed and start angle, and warns without the gear", () => {
    const wave = sumOf(mesh, order(1, 0.3));
    const x = recorded((turns) => wave(turns) + bump(0.4, 0.004)(turns % 1), turning(24.8));
    const h = recorded((turns) => wave(turns + 0.3), turning(25.2));
    const { shiftAngle, peakAngle, long, sheet } = run("difference", { reference: "h", ...NOMINAL }, { x, h });
    expectClose(shiftAngle, 2 * Math.PI * 0.3, 1e-3);
    expectClose(peakAngle, 2 * Math.PI * 0.4, 0.01);
    const { length } = long.difference;
    expect(
      largestGap(
        long.difference,
        sampled(length, (at) => bump(0.4, 0.004)(at / length)),
      ),
    ).toBeLessThan(0.02);
    expect([sheet.warnings, sheet.checks]).toEqual([[], []]);
    expect(run("difference", { reference: "h" }, { x, h }).sheet.warnings).toMatchObject([{ field: "reference" }]);
  });
});

test.each([
  ["emd", [900, 70]],
  ["vmd", [70, 900]],
])("%s gives its centres in hertz, in its own order", (name, wanted) => {
  const { centreFrequencies, samples, sheet } = run(name, { modes: 2 }, { x: sampled(10_007, sumOf(hz(900), hz(70))) });
  expect(samples).toBe(10_007);
  const { x, y } = sheet.plots[0].series[0];
  expectClose(y.reduce((sum, density) => sum + density) * (x[1] - x[0]), 0.5, 0.05);
  for (const [at, frequency] of wanted.entries()) expectClose(centreFrequencies[at], frequency, 5e-3);
});

test.each([
  ["spectrum", { channel: "b" }, {}, "channel"],
  ["spectrum", { segment: 101 }, {}, "segment"],
  ["spectrum", { repeats: ["other"] }, { unit: "mV" }, "repeats.0"],
  ["difference", { reference: "other" }, { sampleRate: 8000 }, "reference"],
  ["vmd", { file: "other" }, { sampleRate: null }, "rate"],
  ["filter", { filter: { type: "low-pass", cutoff: "5 kHz" } }, {}, "filter.cutoff"],
  ["envelope", { band: { from: 200, to: 100 } }, {}, "band.to"],
  ["synchronous-average", { speed: "60 rpm" }, {}, "speed"],
  ["synchronous-average", { speed: "30000 rpm", teeth: 20 }, {}, "teeth"],
])("%s refuses %o with %o at %s", (name, input, other, field) => {
  const x = noise(100, 5);
  expect(refusedAt(() => run(name, input, { x, other: [channel(x, other)] })).field).toBe(field);
});

test("a given rate replaces the file's, with a warning", () => {
  const { peakFrequency, sheet } = run("spectrum", { rate: "20 kHz" }, { x: sampled(1000, hz(500)) });
  expectClose(peakFrequency, 1000, 1e-6);
  expect(sheet.warnings.map(({ field }) => field)).toEqual(["rate"]);
});

describe.each(SIGNAL_METHODS)("$id", ({ id, example }) => {
  const gear = recorded(mesh, turning(24.7), 4999);
  const awkward = {
    ...Object.fromEntries([1, 2, 3, 5, 17].map((length) => [`${length} samples`, noise(length, length)])),
    zeros: new Float64Array(4999),
    constant: new Float64Array(5000).fill(0.1),
    clipped: gear.map((sample) => Math.max(-0.3, Math.min(0.3, sample))),
    huge: gear.map((sample) => sample * 1e99),
    tiny: gear.map((sample) => sample * 1e-170),
    spike: new Float64Array(4999).fill(1, 2000, 2001),
  };
  const { filter, reference } = example;
  const inputs = [example, { filter, reference }].map((input) => JSON.parse(JSON.stringify({ ...input, file: "x" })));

  test("gives finite numbers or a refusal at a field for awkward signals, and leaves them as they were", () => {
    let results = 0;
    for (const [kind, x] of Object.entries(awkward)) {
      for (const input of inputs) {
        const before = x.slice();
        try {
          const { sheet, long } = run(id.slice("signal.".length), input, { x, "healthy.csv": x });
          const figures = sheet.plots.map((plot) => serializeSvg(plotLayout(plot, "en", PRINT_PALETTE, 600).svg));
          expect(/NaN|Infinity/.test(figures.join()) || JSON.stringify(sheet.plots).includes("null"), kind).toBe(false);
          expect(
            Object.values(long).every((numbers) => numbers.every(Number.isFinite)),
            kind,
          ).toBe(true);
          results++;
        } catch (error) {
          if (!isInputError(error)) throw error;
          expect(error.problems[0].field, kind).not.toBe("");
        }
        expect(largestGap(x, before), kind).toBe(0);
      }
    }
    expect(results).toBeGreaterThan(1);
  });
});
