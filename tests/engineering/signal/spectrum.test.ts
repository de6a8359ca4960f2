import { expect, test } from "vitest";
import { fourierTransform } from "@/engineering/numerics/fourier";
import { seededRandom } from "@/engineering/numerics/random";
import { mean, studentQuantile } from "@/engineering/numerics/statistics";
import { channelPlot } from "@/engineering/signal/sheets/figures";
import { powerSpectrum } from "@/engineering/signal/power-spectrum";

test.each([1, 2, 7, 16, 45, 101])("the transform of length %d equals its definition", (length) => {
  const input = Float64Array.from({ length: 2 * length }, seededRandom(length).normal);
  const output = new Float64Array(2 * length);
  fourierTransform(length)(output, input);
  for (let k = 0; k < length; k++) {
    let [real, imaginary] = [0, 0];
    for (let n = 0; n < length; n++) {
      const angle = (-2 * Math.PI * k * n) / length;
      real += input[2 * n] * Math.cos(angle) - input[2 * n + 1] * Math.sin(angle);
      imaginary += input[2 * n] * Math.sin(angle) + input[2 * n + 1] * Math.cos(angle);
    }
    expect(Math.hypot(output[2 * k] - real, output[2 * k + 1] - imaginary)).toBeLessThan(1e-10);
  }
});

test.each([256, 375])("a sine's density, in segments of %d, adds up to half its amplitude squared", (segment) => {
  const samples = Float64Array.from({ length: 4000 }, (_, at) => 5 + 3 * Math.sin((2 * Math.PI * 123.4 * at) / 1000));
  const density = powerSpectrum(samples, 1000, segment);
  expect((density.reduce((sum, power) => sum + power) * 1000) / segment).toBeCloseTo(4.5, 2);
  expect(density.indexOf(Math.max(...density))).toBe(Math.round((123.4 * segment) / 1000));
});

test("white noise has the density 2σ²/rate", () => {
  const samples = Float64Array.from({ length: 100_000 }, seededRandom(1).normal);
  expect(mean(powerSpectrum(samples, 500, 512).subarray(2, -1)) / (2 / 500)).toBeCloseTo(1, 1);
});

test("Student's quantiles are the tabulated ones", () => {
  expect(studentQuantile(0.975, 3)).toBeCloseTo(3.182, 3);
  expect(studentQuantile(0.99, 11)).toBeCloseTo(2.718, 3);
});

test("an overview keeps a peak of one sample", () => {
  const samples = new Float64Array(100_001).fill(9, 54_321, 54_322);
  expect(channelPlot({ name: "a", unit: null, sampleRate: 1, samples }).series[0].x).toContain(54_321);
});
