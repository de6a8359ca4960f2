import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { traffic } from "@/engineering/elevator/traffic";
import { prumo, scratchFolder } from "../support/prumo";
import { gearboxCsv, LOADS } from "../support/signals";

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test("a failed check is a result: it exits 0, in JSON or in either language", () => {
  const input = file(
    "input.json",
    Buffer.from(`\uFEFF${JSON.stringify({ ...traffic.example, population: 900 })}`, "utf16le"),
  );
  const { status, json } = prumo(["run", "elevator.traffic", input, "--json"]);
  expect(status).toBe(0);
  expect(json).toMatchObject({
    method: "elevator.traffic",
    values: { requiredCapacity: 90 },
    checks: { capacity: { status: "fail" } },
    warnings: [],
  });
  expect(prumo(["run", "elevator.traffic", input, "--lang", "pt-BR"]).stdout).toMatch(/Não atende.*40,08 < 90/);
});

test.each([
  [() => ["run", "elevator.nothing", "x.json"], "method", /no method/],
  [() => ["run", "elevator.traffic", join(folder, "absent.json")], "input", /does not exist/],
  [() => ["run", "elevator.traffic", file("broken.json", '{\n"a": 1,\n}')], "input", /at line 3/],
  [
    () => [
      "run",
      "elevator.traffic",
      file("door.json", JSON.stringify({ ...traffic.example, door: { type: "side" } })),
    ],
    "door.width",
    /required/,
  ],
  [() => ["read", file("bad.csv", "a;b\n1,5;2\n1,5;?\n")], "file", /Line 3, column 2/],
  [() => ["read", folder], "file", /folder/],
  [() => ["detect", "--suspect", "x.csv"], "reference", /required/],
  [() => ["read", "x.csv", "--nonsense"], "arguments", /nonsense/],
])("bad input %# exits 2 and names its field", (args, field, message) => {
  expect(prumo([...args(), "--json"])).toMatchObject({
    status: 2,
    json: { error: { field, message: expect.stringMatching(message) } },
  });
});

test("methods gives an input schema and an example", () => {
  const { json } = prumo(["methods", "elevator.traffic", "--json"]);
  expect(json.input.properties.speed).toMatchObject({ title: "Rated speed", unit: "m/s" });
  expect(json.example).toEqual(traffic.example);
});

test("read summarises each channel, and takes the rate from the time column", () => {
  expect(prumo(["read", file("t.csv", "t (ms);a (g)\n0;3,0\n2;-4,0\n"), "--json"]).json).toEqual({
    channels: [{ name: "a", unit: "g", samples: 2, sampleRate: 500, first: 3, mean: -0.5, rms: Math.sqrt(12.5) }],
    warnings: [],
  });
});

test("detect answers in the order given", () => {
  const references = LOADS.map((load) => file(`h${load}.csv`, gearboxCsv(load, load)));
  const suspects = [file("z.csv", gearboxCsv(1, 30, 1)), file("a.csv", gearboxCsv(2, 30))];
  const { json } = prumo([
    "detect",
    "--reference",
    ...references,
    "--suspect",
    ...suspects,
    "--rate",
    "10240",
    ...["--teeth", "23,37", "--speed", "1500 rpm"],
    "--json",
  ]);
  expect(json.results).toMatchObject([
    { file: suspects[0], verdict: "damaged", gear: "pinion" },
    { file: suspects[1], verdict: "healthy" },
  ]);
  expect(json.results[0].score).toBeGreaterThan(json.results[0].threshold);
});
