import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { describePackage } from "@/formats/dataset/describe-package";
import { isSafePath } from "@/formats/dataset/manifest";
import { readPackage } from "@/formats/dataset/read-package";
import { problemOf } from "../../support/refused";

const DATA = Buffer.from("a\n1\n2\n");
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

function described(names, data = DATA) {
  const about = {
    testRun: { name: "Sweep", equipment: "Rig", date: "2025-01-01", sampleRate: 10, notes: "" },
    ...{ isReference: false, isSimulated: false, readOptions: {}, calibrations: [], values: ["-2.5", "=1+1"] },
    channels: [{ name: "a", unit: null, samples: 2, sampleRate: null }],
  };
  return describePackage({
    ...{ title: "Ensaio nº 1", description: "", created: "2025-02-03T00:00:00.000Z", number: 2, publisher: "Lab" },
    ...{ authors: ["First author", "Second author"], licence: "CC-BY-4.0", citation: "" },
    columns: [
      { name: "Load", kind: "condition", unit: "%" },
      { name: "path", kind: "label", unit: "" },
    ],
    recordings: names.map((name) => ({ size: data.length, sha256: sha256(data), about: { ...about, name } })),
  });
}

function filesOf(change = () => {}, data = DATA) {
  const { descriptor, index, paths } = described(["a.csv"], data);
  const json = JSON.parse(descriptor);
  change(json);
  return { "datapackage.json": Buffer.from(JSON.stringify(json)), "recordings.csv": index, [paths[0]]: data };
}

function read(zip, limits = { file: 1, total: 2 }) {
  async function* range(start, end) {
    yield zip.subarray(start, end);
  }
  const store = async (bytes) => buffer(bytes).then((whole) => ({ sha256: sha256(whole), size: whole.length }));
  return readPackage({ size: zip.length, read: range }, limits, store, () => {});
}
const problem = async (...given) => (await read(...given).then(() => ({}), problemOf)).message;

test("the descriptor credits the authors, and the table of recordings keeps users' text as text", () => {
  const { descriptor, index } = described(["a.csv"]);
  const { name, citation, resources } = JSON.parse(descriptor);
  expect([name, citation]).toEqual(["ensaio-n-1", "First author; Second author (2025). Ensaio nº 1 (v2). Lab."]);
  expect(resources[0].schema.fields.slice(-2)).toEqual([
    { name: "Load (%)", type: "number" },
    { name: "path-2", type: "string" },
  ]);
  expect(index.toString().split("\r\n")[1]).toBe(`recordings/a.csv,Sweep,2025-01-01,10,false,false,-2.5,"'=1+1"`);
});

test("any names give distinct paths inside the package, and names that the specification allows", () => {
  const awkward = fc.constantFrom(
    "..",
    "../x",
    "A.csv",
    "a.csv",
    "a-2.csv",
    "CON.txt",
    "C:\\x",
    ".",
    "~",
    "recordings",
    "é".repeat(200),
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1 })), { minLength: 1 }), (names) => {
      const { resources } = JSON.parse(described(names).descriptor);
      for (const { name, path } of resources) {
        expect(name).toMatch(/^[-a-z0-9._]+$/);
        expect(isSafePath(path) && path.split("/").length <= 2 && Buffer.byteLength(path) < 255).toBe(true);
      }
      for (const key of ["name", "path"])
        expect(new Set(resources.map((one) => one[key].toLowerCase())).size).toBe(names.length + 1);
    }),
  );
});

test("a package that was unpacked and packed again in a folder reads the same", async () => {
  const again = zipSync({ "My data": filesOf(), __MACOSX: { "._x": DATA } });
  expect(await read(again)).toEqual(await read(zipSync(filesOf())));
});

test.each([
  [
    "a changed file",
    { ...filesOf(), "recordings/a.csv": Buffer.from("a\n1\n3\n") },
    /a.csv does not match its checksum/,
  ],
  ["a missing file", filesOf((json) => (json.resources[1].path = "b.csv")), /lacks the file b.csv/],
  ["an entry outside it", { ...filesOf(), "../x": DATA }, /points outside/],
  ["a path outside it", filesOf((json) => (json.resources[1].path = "../a.csv")), /resources.1.path/],
  ["a URL for a path", filesOf((json) => (json.resources[1].path = "file:a.csv")), /resources.1.path/],
  ["one file listed twice", filesOf((json) => json.resources.push(json.resources[1])), /bad value at “resources”/],
  ["no descriptor", { "a.csv": DATA }, /no datapackage.json/],
  ["a damaged descriptor", { "datapackage.json": DATA }, /is damaged/],
  ["another program's descriptor", filesOf((json) => delete json.prumo), /not made by Prumo/],
  ["a later format", filesOf((json) => (json.prumo.format = 2)), /newer Prumo/],
  ["a file past the limit", filesOf(undefined, Buffer.alloc(2 ** 20 + 1)), /a.csv is over 1 MB/],
  [
    "too many entries",
    Object.fromEntries(Array.from({ length: 4001 }, (_, at) => [at, new Uint8Array()])),
    /more than 4000/,
  ],
])("a zip with %s is refused", async (_, files, message) => {
  expect(await problem(zipSync(files, { level: 0 }))).toMatch(message);
});

test("a package is refused when it unpacks to too much, or to more than it states", async () => {
  expect(await problem(zipSync(filesOf(undefined, Buffer.alloc(2 ** 20))), { file: 1, total: 1 })).toMatch(
    /package is over 1 MB/,
  );
  const zip = Buffer.from(zipSync({ ...filesOf(), "recordings/a.csv": Buffer.alloc(2 ** 21) }));
  zip.writeUInt32LE(DATA.length, zip.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
  expect(await problem(zip)).toMatch(/damaged/);
});

test("a zip that is cut or spoiled anywhere is refused with a cause, or gives the true recording", async () => {
  const zip = Buffer.from(zipSync(filesOf()));
  for (let at = 0; at < zip.length; at += 7) {
    expect(await problem(zip.subarray(0, at))).toMatch(/damaged/);
    const spoiled = await read(Buffer.from(zip).fill(zip[at] ^ 0x55, at, at + 1)).catch(problemOf);
    if (spoiled.files) expect(spoiled).toEqual(await read(zip));
  }
});
