import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cosineTransform } from "@/engineering/numerics/cosine-transform";
import { extremes } from "@/engineering/numerics/extremes";
import { realTransform } from "@/engineering/numerics/fourier";
import { emd } from "@/engineering/signal/emd";
import { envelope } from "@/engineering/signal/envelope";
import { modeSpectra } from "@/engineering/signal/mode-spectra";
import { vmd } from "@/engineering/signal/vmd";
import { largestGap, noise, sampled, sumOf, tone } from "../../support/waves";

describe.each([1, 2, 3, 4, 6, 8, 30, 49, 53, 106, 143, 600, 1009, 1024])("at length %d", (length) => {
  const samples = noise(length, length);
  const against = (wave) => samples.reduce((sum, value, n) => sum + value * wave(n), 0);

  test("the real transform equals its definition, and its inverse undoes it", () => {
    const transform = realTransform(length);
    const spectrum = transform.forward(samples);
    const wanted = sampled(2 * (length >> 1) + 2, (at) =>
      against((n) => (at % 2 ? Math.sin : Math.cos)((-2 * Math.PI * (at >> 1) * n) / length)),
    );
    expect(largestGap(spectrum, wanted)).toBeLessThan(1e-10);
    expect(largestGap(transform.inverse(spectrum), samples)).toBeLessThan(1e-13);
  });

  test("so does the cosine transform", () => {
    const transform = cosineTransform(length);
    const terms = transform.forward(samples);
    const wanted = sampled(length, (k) => against((n) => Math.cos((Math.PI * k * (n + 0.5)) / length)));
    expect(largestGap(terms, wanted)).toBeLessThan(1e-10);
    expect(largestGap(transform.inverse(terms), samples)).toBeLessThan(1e-13);
  });
});

test.each([1000, 1001, 1009])("the envelope of a modulated tone of %d samples is its modulation", (length) => {
  const size = (at) => 2 + tone(3 / length)(at);
  const samples = sampled(length, (at) => size(at) * tone(100 / length)(at));
  expect(largestGap(envelope(samples), sampled(length, size))).toBeLessThan(1e-11);
});

const parts = [tone(0.002), tone(0.024, 1 / 4), tone(0.288, 1 / 16)];

test.each([1000, 2003])("VMD parts the three tones of its authors' example, in %d samples", (length) => {
  const { modes, centres } = vmd(sampled(length, sumOf(...parts)), {
    modes: 3,
    alpha: 2000,
    tolerance: 1e-9,
    maxIterations: 500,
  });
  for (const [at, frequency] of [0.002, 0.024, 0.288].entries()) {
    expect(centres[at] / frequency).toBeCloseTo(1, 1.7);
    expect(largestGap(modes[at], sampled(length, parts[at]), 100)).toBeLessThan(2e-3);
  }
});

test("VMD's first iteration is the stated filter, centred on zero", () => {
  const samples = sampled(500, (at) => Math.cos(2 * Math.PI * 0.05 * (at + 0.5)));
  const { modes, centres } = vmd(samples, { modes: 1, alpha: 1200, tolerance: 0, maxIterations: 1 });
  expect(
    largestGap(
      modes[0],
      samples.map((value) => value / (1 + 1200 * 0.05 ** 2)),
    ),
  ).toBeLessThan(1e-12);
  expect(centres[0]).toBeCloseTo(0.05, 12);
});

test("a tolerance of zero runs every iteration, even when nothing changes", () => {
  const options = { modes: 2, alpha: 2000, tolerance: 0, maxIterations: 37 };
  expect(vmd(new Float64Array(99).fill(0.1), options)).toMatchObject({ iterations: 37, centres: [0, 0.25] });
});

test("EMD parts two tones and a trend, the fastest first", () => {
  const waves = [tone(0.0213), tone(0.0031, 2), (at) => at / 2000];
  const { modes } = emd(sampled(5003, sumOf(...waves)), { modes: 2, siftings: 10 });
  for (const at of [0, 1]) expect(largestGap(modes[at], sampled(5003, waves[at]), 1000)).toBeLessThan(0.03);
});

test("a long tone of prime length has its own frequency as centre, and all its power in the bands", () => {
  const [{ centre, bands }] = modeSpectra([sampled(100_003, tone(0.0123, 2))]);
  expect(centre / 0.0123).toBeCloseTo(1, 3);
  expect(bands.reduce((sum, power) => sum + power)).toBeCloseTo(2, 1);
});

test("a clipped tone is its own first mode, and a constant or a ramp has none", () => {
  const clipped = sampled(2001, (at) => Math.max(-0.6, Math.min(0.6, tone(0.013)(at))));
  const options = { modes: 8, siftings: 10 };
  expect(emd(clipped, options).modes.map((mode) => largestGap(mode, clipped) < 1e-12)).toEqual([true]);
  for (const wave of [() => 0.1, (at) => at]) expect(emd(sampled(100, wave), options).modes).toEqual([]);
});

test("modes stay near the signal's size across a long silence", () => {
  const samples = noise(20_000, 1).fill(0, 500, 19_000);
  for (const mode of emd(samples, { modes: 8, siftings: 10 }).modes)
    expect(extremes(mode.map(Math.abs))[1]).toBeLessThan(10);
});

test("any signal is the sum of its empirical modes and residual, and is left as it was", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1, maxLength: 200, size: "max" }), (values) => {
      const samples = Float64Array.from(values);
      const { modes, residual } = emd(samples, { modes: 6, siftings: 5 });
      const sum = residual.map((rest, at) => modes.reduce((total, mode) => total + mode[at], rest));
      expect(largestGap(sum, values)).toBeLessThan(1e-12);
      expect([...samples]).toEqual(values);
    }),
  );
});
