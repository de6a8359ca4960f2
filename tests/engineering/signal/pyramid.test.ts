import { randomLcg } from "d3-random";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gearCursors } from "@/engineering/signal/gear-cursors";
import { overviewSegment, overviewSpectrum } from "@/engineering/signal/overview-spectrum";
import { pyramidOf, pyramidSize, viewOf } from "@/engineering/signal/pyramid";

function viewer(samples) {
  const all = new Float64Array(pyramidSize(samples.length));
  expect(pyramidOf(samples).reduce((at, level) => (all.set(level, at), at + level.length), 0)).toBe(all.length);
  return async (window) => {
    let read = 0;
    const view = await viewOf(
      async (start, end) => ((read += end - start), all.subarray(start, end)),
      samples.length,
      window,
    );
    return { ...view, read };
  };
}

/** The least and greatest value of each column. */
function columnsOf(positions, valueAt, width) {
  const columns = [];
  for (let at = 0; at < positions.length; at++) {
    const column = (columns[Math.floor(positions[at] / width) - Math.floor(positions[0] / width)] ??= [
      Infinity,
      -Infinity,
    ]);
    column[0] = Math.min(column[0], valueAt(at));
    column[1] = Math.max(column[1], valueAt(at));
  }
  return columns;
}

test("any view holds true samples in order, and the least and greatest of each of its columns", async () => {
  const share = fc.integer({ min: 0, max: 1100 });
  const lengths = fc.oneof(
    fc.integer({ min: 1, max: 1100 }),
    fc.integer({ min: 1, max: 70_000 }),
    fc.constantFrom(64, 1024, 16_384),
  );
  const columnCounts = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 600 }));
  await fc.assert(
    fc.asyncProperty(lengths, fc.nat(), share, share, columnCounts, async (length, seed, first, second, columns) => {
      const random = randomLcg(seed);
      const samples = new Float64Array(length).map(() => Math.round(50 / (random() - 0.5)));
      const [from, to] = [first, second].map((own) => Math.round((own * length) / 1000)).sort((a, b) => a - b);
      const { positions, values, width } = await viewer(samples)({ from, to, columns });
      const inside = Array.from(samples.subarray(from, to), (_, at) => from + at);

      expect(values).toEqual(positions.map((at) => samples[at]));
      expect(positions.every((at, point) => at >= from && at < to && (!point || at > positions[point - 1]))).toBe(true);
      expect(positions.length).toBeLessThanOrEqual(2 * columns + 2);
      expect(width).toBeLessThanOrEqual(1.5 * Math.ceil(inside.length / columns) || 1);
      expect(columnsOf(positions, (at) => values[at], width)).toEqual(
        columnsOf(inside, (at) => samples[inside[at]], width),
      );
    }),
    { numRuns: 200 },
  );
});

test("a peak just inside the view shows, though a greater one lies just outside it", async () => {
  const samples = Object.assign(new Float64Array(2_000_000), { 16_390: 9, 16_391: 5 });
  const { positions, values, read } = await viewer(samples)({ from: 16_391, to: 1_999_999, columns: 50 });
  expect(positions[values.indexOf(Math.max(...values))]).toBe(16_391);
  expect(read).toBeLessThan(1000);
});

test.each([1001, 300_000])("the spectrum of %i samples gives a sine on a bin its amplitude", (length) => {
  const segment = overviewSegment(length);
  const samples = new Float64Array(length).map((_, at) => 7 + 2.5 * Math.sin((2 * Math.PI * 100 * at) / segment + 1));
  const spectrum = overviewSpectrum(samples, segment);
  expect(spectrum[100]).toBeCloseTo(2.5, 9);
  expect(spectrum[0]).toBeCloseTo(0, 9);
});

test("cursors mark the mesh's harmonics, with sidebands at the speed of either gear", () => {
  const at = (gearing) =>
    gearCursors({ speed: 30, harmonics: 2, sidebands: 1, ...gearing }).map(({ frequency }) => frequency);
  expect(at({})).toEqual([30, 60]);
  expect(at({ teeth: 32 })).toEqual([930, 960, 990, 1890, 1920, 1950]);
  expect(at({ teeth: 32, matingTeeth: 80 })).toEqual([948, 960, 972, 1908, 1920, 1932]);
});
