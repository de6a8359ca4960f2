import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { prumo, scratchFolder } from "../support/prumo";

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));
const file = join(folder, "fleet.csv");
writeFileSync(
  file,
  "Building,Which,Speed (m/min),Last inspection\nExample Court,007,45,03/04/2024\nExample Court,008,fast,\n",
);
const dryRun = (...flags) => prumo(["import", "fleet", file, "--dry-run", ...flags]);

test("a dry run prints the rows in SI, and the problems by line and column", () => {
  expect(dryRun("--json", "--column", "code=2", "--date-order", "mdy")).toMatchObject({
    status: 0,
    json: {
      rows: [{ building: "Example Court", taxId: null, code: "007", speed: 0.75, lastInspection: "2024-03-04" }],
      problems: [{ row: 3, column: "Speed (m/min)", message: "“fast” is not a number." }],
    },
  });
});

test("a person is told which flag answers a question", () => {
  expect(dryRun("--column", "code=2").stdout).toMatch(/2 problems.*--date-order dmy/s);
});

test.each([
  [[], "columns.code"],
  [["--column", "colour=2"], "column"],
  [["--date-order", "ymd"], "dateOrder"],
])("%j is refused at %s", (flags, field) => {
  expect(dryRun("--json", ...flags)).toMatchObject({ status: 2, json: { error: { field } } });
});
