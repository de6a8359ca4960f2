import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { prumo, scratchFolder } from "../support/prumo";
import { largestGap, sampled, sumOf, tone } from "../support/waves";

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));
const samples = sampled(1001, sumOf(tone(0.01), tone(0.2)));
writeFileSync(join(folder, "tones.csv"), `a\n${samples.join("\n")}\n`);

function run(input, ...flags) {
  writeFileSync(join(folder, "input.json"), JSON.stringify(input));
  return prumo(["run", "signal.vmd", join(folder, "input.json"), "--json", ...flags]);
}

test("a recording is found beside the input file, and its modes go only to --out", () => {
  const out = join(folder, "out.json");
  const { json } = run({ file: "tones.csv", rate: "1 kHz", modes: 2 }, "--out", out);
  expect(json.values).toMatchObject({
    samples: 1001,
    centreFrequencies: [expect.closeTo(10, 0), expect.closeTo(200, 0)],
  });
  expect(json.values.modes).toBeUndefined();
  const { modes, residual } = JSON.parse(readFileSync(out, "utf8")).values;
  expect(
    largestGap(
      residual.map((rest, at) => rest + modes[0][at] + modes[1][at]),
      samples,
    ),
  ).toBeLessThan(1e-12);
});

test.each([
  ["nowhere.csv", "file"],
  ["tones.csv", "rate"],
])("%s is refused at %s", (file, field) => {
  expect(run({ file })).toMatchObject({ status: 2, json: { error: { field } } });
});
