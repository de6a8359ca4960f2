import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { read } from "./reading";

const SECOND = 1 / 86_400;

test.each([
  ["dd/mm/yyyy hh:mm:ss.000", 46_000.5, SECOND / 4],
  ["[h]:mm:ss.00", 0, SECOND / 4],
  ["mm:ss.00", 0, SECOND / 4],
  ['0.00" s"', 0, 0.25],
  ["0.00 s", 0, 0.25],
])("a time column formatted as %s gives the sample rate", async (format, start, step) => {
  const rows = [3, 1, 4, 1, 5, 9].map((value, at) => [{ value: start + at * step, type: Number, format }, value]);
  const { channels } = await read(await writeWorkbook([["time", "a"], ...rows]).toBuffer());
  expect(channels).toMatchObject([{ name: "a", sampleRate: expect.closeTo(4, 6) }]);
});
