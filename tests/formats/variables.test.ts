import { gzipSync } from "node:zlib";
import { Zip, ZipDeflate, zipSync } from "fflate";
import * as h5 from "h5wasm";
import { describe, expect, test } from "vitest";
import { interleave, join, mat4, mat5, npy, pack } from "./files";
import { channel, read, refusal } from "./reading";

const A = Array.from({ length: 40 }, (_, at) => Math.round(99 * Math.sin(at + 1)) / 4);
const B = A.map((_, at) => ((at * 7) % 23) - 11);
const TIMES = A.map((_, at) => at / 500);
const CUT = expect.stringMatching(/cut short/);

describe.each([true, false])("little-endian: %s", (little) => {
  test("MAT 4 with numbers of two types, text and a rate", async () => {
    const file = join(
      mat4("a", [1, 40], A, { little }),
      mat4("unit", [1, 1], [103], { little, form: 1 }),
      mat4("b", [40, 1], B, { little, code: "i2" }),
      mat4("Fs", [1, 1], [500], { little, code: "f4" }),
    );
    expect(await read(file)).toEqual({
      channels: [channel("a", A, 500, "g"), channel("b", B, 500, "g")],
      warnings: [],
    });
  });

  test.each([false, true])("MAT 5 with structs and cells, compressed: %s", async (compressed) => {
    const { file, numbers, complex, words, cell, struct } = mat5({ little, compressed });
    const sensor = (name, values) => ({ Name: words("", name), Data: numbers("", values), Unit: words("", "m/s²") });
    const { channels, warnings } = await read(
      file(
        struct("bench", {
          rate: numbers("", [25]),
          sr: numbers("", [500]),
          Y: struct("", sensor("mancal", A), sensor("força", B)),
        }),
        cell("runs", [words("", "note"), numbers("", B, [1, 40], "i8"), cell("", [numbers("", A, undefined, "f4")])]),
        numbers("tall", [...A, ...B], [40, 2]),
        numbers("wide", interleave(A, B), [2, 40]),
        complex("z", A, B),
        numbers("none", [], [0, 0]),
      ),
    );
    expect(warnings).toEqual([]);
    expect(channels).toEqual([
      ...[channel("mancal", A, 500, "m/s²"), channel("força", B, 500, "m/s²")],
      ...[channel("runs{2}", B), channel("runs{3}{1}", A)],
      ...[channel("tall 1", A), channel("tall 2", B), channel("wide 1", A), channel("wide 2", B)],
      ...[channel("z.real", A), channel("z.imag", B)],
    ]);
  });
});

describe("MAT 5", () => {
  const { file, numbers, matrix, cell } = mat5();

  test("a time vector gives the rate, and is no channel", async () => {
    const { channels, warnings } = await read(file(numbers("a", A), numbers("t", TIMES), numbers("other", [1, 5])));
    expect(channels).toEqual([channel("a", A, 500), channel("other", [1, 5])]);
    expect(warnings).toEqual([expect.stringMatching(/“t” was read as time in s/)]);
  });

  test("a rate from a doubtful name is reported", async () => {
    expect(await read(file(numbers("a", A), numbers("Ts", [0.002])))).toEqual({
      channels: [channel("a", A, 500)],
      warnings: [expect.stringMatching(/500\sHz, was taken from the variable “Ts”/)],
    });
  });

  test("a matrix cut short keeps its whole rows", async () => {
    const bytes = file(numbers("x", interleave(A, B), [2, 40]));
    expect(await read(bytes.subarray(0, -20))).toEqual({
      channels: [channel("x 1", A.slice(0, 38)), channel("x 2", B.slice(0, 38))],
      warnings: [CUT],
    });
  });

  test("NaN pads a short column, and anywhere else costs its channel", async () => {
    const { channels, warnings } = await read(file(numbers("a", [1, 2, 3, NaN, NaN]), numbers("b", [1, Infinity, 3])));
    expect(channels).toEqual([channel("a", [1, 2, 3])]);
    expect(warnings.join()).toMatch(/“a” holds only NaN from sample 4.*Sample 2 of channel “b” is Infinity/);
    expect(await refusal(file(numbers("b", [1, NaN, 3])))).toMatch(/Sample 2 of channel “b” is NaN/);
  });

  test("what cannot be read is named", async () => {
    expect(await refusal(file(matrix(5, "k", [3, 3])))).toMatch(/“k” was left out: it is a sparse matrix/);
    expect(await refusal(file(numbers("x", A, [2 ** 30, 2 ** 30])))).toMatch(/sizes that it states/);
    expect(await refusal(file(numbers("x", [1])))).toMatch(/no signal/);
    const nested = Array.from({ length: 40 }).reduce((inner) => cell("c", [inner]), numbers("", A));
    expect(await refusal(file(nested))).toMatch(/32 levels/);
    const squeezed = mat5({ compressed: true }).file;
    expect(await refusal(squeezed(pack("u4", [14, 2 ** 31, 0, 0])))).toMatch(/Unpacked, the file is larger/);
    expect(await refusal(squeezed(numbers("x", A)).fill(7, 150, 170))).toMatch(/compressed data is damaged/);
  });
});

describe("HDF5", () => {
  async function hdf5(write, header = "") {
    const { FS } = await h5.ready;
    const file = new h5.File("/written.h5", "w", { libver: ["earliest", "latest"] });
    const add = (group, name, data, shape, attributes, more = {}) => {
      const dataset = group.create_dataset({ name, data, shape, ...more });
      for (const [key, value] of Object.entries(attributes)) dataset.create_attribute(key, value);
      return dataset;
    };
    write(file, add);
    file.close();
    return join(header && header.padEnd(512, "\0"), FS.readFile("/written.h5"));
  }
  const double = { MATLAB_class: "double" };

  test("MAT 7.3 with a struct, a cell, an empty array and an object", async () => {
    const file = await hdf5((root, add) => {
      const bench = root.create_group("bench");
      add(bench, "acc", Float64Array.from([...A, ...B]), [2, 40], double, { chunks: [1, 20], compression: "gzip" });
      add(bench, "fs", Float64Array.of(500), [1, 1], double);
      add(bench, "unit", Uint16Array.of(103), [1, 1], { MATLAB_class: "char" });
      const item = add(root.create_group("#refs#"), "a", Int16Array.from(B), [40, 1], { MATLAB_class: "int16" });
      add(root, "runs", [item.create_reference()], [1, 1], { MATLAB_class: "cell" });
      add(root, "none", Int32Array.of(0, 0), [2], { ...double, MATLAB_empty: 1 });
      add(root, "table", Int32Array.of(9, 2, 1), [1, 3], { MATLAB_class: "table", MATLAB_object_decode: 3 });
    }, "MATLAB 7.3 MAT-file");
    expect(await read(file)).toEqual({
      channels: [channel("bench.acc 1", A, 500, "g"), channel("bench.acc 2", B, 500, "g"), channel("runs{1}", B)],
      warnings: [expect.stringMatching(/“table” was left out: it is a MATLAB object/)],
    });
    expect(await refusal(file.subarray(0, 520))).toMatch(/HDF5 file is damaged/);
  });

  test("a file cut short keeps its whole chunks, with the rate of its attribute", async () => {
    const long = Array.from({ length: 20_000 }, (_, at) => Math.sin(at));
    const file = await hdf5((root, add) =>
      add(
        root,
        "acc",
        Float64Array.from(long),
        [20_000],
        { sample_rate: 500 },
        { chunks: [1000], compression: "gzip" },
      ),
    );
    expect(await read(file.subarray(0, -2000))).toEqual({
      channels: [channel("acc", long.slice(0, 19_000), 500)],
      warnings: [CUT],
    });
  });
});

describe("numpy", () => {
  const both = [channel("ch1", A), channel("ch2", B)];
  test.each([
    ["rows of samples", npy("<f8", [40, 2], pack("f8", interleave(A, B))), both],
    ["a row per channel", npy(">f4", [2, 40], pack("f4", [...A, ...B], false), { version: 2 }), both],
    ["Fortran's order", npy("<f8", [40, 2], pack("f8", [...A, ...B]), { fortran: true }), both],
    ["64-bit integers", npy("<i8", [40], pack("i8", B)), [channel("ch1", B)]],
    ["half precision", npy("<f2", [3], pack("u2", [0x3c00, 0xc100, 1])), [channel("ch1", [1, -2.5, 2 ** -24])]],
    ["complex numbers", npy("<c8", [40], pack("f4", interleave(A, B))), [channel("real", A), channel("imag", B)]],
    [
      "records",
      npy(
        "[('time', '<m8[ms]'), ('', '|V2'), ('a', '<f4')]",
        [40],
        join(A.map((a, at) => [pack("i8", [2 * at]), "..", pack("f4", [a])])),
      ),
      [channel("a", A, 500)],
    ],
  ])("npy: %s", async (_, file, channels) => {
    expect(await read(file)).toEqual({ channels, warnings: [] });
  });

  test("a shape is not believed beyond the bytes", async () => {
    expect(await read(npy("<f8", [1e14], pack("f8", A)))).toEqual({ channels: [channel("ch1", A)], warnings: [CUT] });
    expect(await refusal(npy("<f8", [1e9, 1e9], pack("f8", A)))).toMatch(/more than 4,?096 channels/);
    expect(await refusal(npy("|O", [3], join("pickle")))).toMatch(/Python objects/);
  });

  const arrays = {
    "fs.npy": npy("<i4", [], pack("i4", [500])),
    "unit.npy": npy("<U1", [], pack("u4", [103])),
    "a.npy": npy("<f8", [40], pack("f8", A)),
  };
  test.each([0, 6])("npz at compression level %i", async (level) => {
    expect(await read(zipSync(arrays, { level }))).toEqual({ channels: [channel("a", A, 500, "g")], warnings: [] });
  });

  test("an npz written as a stream, cut short, spoilt or too large", async () => {
    const parts = [];
    const stream = new Zip((_, part) => parts.push(part));
    for (const [name, bytes] of Object.entries(arrays)) {
      const entry = new ZipDeflate(name);
      stream.add(entry);
      entry.push(bytes, true);
    }
    stream.end();
    expect((await read(join(parts))).channels).toEqual([channel("a", A, 500, "g")]);

    const stored = Buffer.from(zipSync(arrays, { level: 0 }));
    const end = stored.indexOf("PK\x01\x02");
    expect(await read(stored.subarray(0, end - 9))).toEqual({
      channels: [channel("a", A.slice(0, 38), 500, "g")],
      warnings: [CUT],
    });
    expect(await refusal(stored.fill(1, end - 9, end - 8))).toMatch(/checksum/);
    expect(await refusal(Buffer.from(zipSync(arrays)).fill(0x7f, 22, 26))).toMatch(/Unpacked, the file is larger/);
  });

  test("gzip is unpacked once", async () => {
    expect((await read(gzipSync(A.join("\n")))).channels).toEqual([channel("ch1", A)]);
    expect(await refusal(gzipSync(gzipSync("1\n2\n")))).toMatch(/holds another/);
  });
});
