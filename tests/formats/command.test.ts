import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { prumo, scratchFolder } from "../support/prumo";
import { pack, wav } from "./files";

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function read(bytes, ...flags) {
  const path = join(folder, "recording.csv");
  writeFileSync(path, bytes);
  return prumo(["read", path, "--json", ...flags]);
}

test("prumo read knows a format by its content, whatever the file is called", () => {
  expect(read(wav(pack("i2", [16384, -16384]))).json).toEqual({
    channels: [{ name: "ch1", unit: null, samples: 2, sampleRate: 8000, first: 0.5, mean: 0, rms: 0.5 }],
    warnings: [],
  });
});

test("flags correct a reading, and a bad cell exits with 2", () => {
  const corrected = read("0,3\n2,-3\n", "--delimiter", ",", "--time-column", "1", "--time-unit", "ms");
  expect(corrected.json.channels).toMatchObject([{ sampleRate: 500, rms: 3 }]);
  expect(read("a;b\n1,5;2\n2,5;x\n", "--lang", "pt-BR")).toMatchObject({
    status: 2,
    json: { error: { field: "file", message: "Linha 3, coluna 2 (b): “x” não é um número." } },
  });
});
