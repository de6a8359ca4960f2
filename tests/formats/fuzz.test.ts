import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { problemOf } from "../support/refused";
import { interleave, join, lvm, mat4, mat5, npy, pack, tdms, uff58, wav } from "./files";
import { read } from "./reading";

const A = Array.from({ length: 12 }, (_, at) => Math.round(60 * Math.sin(at + 1)) / 64);
const B = A.toReversed();
const ROWS = A.map((a, at) => [at / 100, a, B[at]].map((value) => value.toFixed(6)));
const CSV = `t (s),a,b\n${ROWS.join("\n")}\n`;
const NPY = npy("<f8", [12, 2], pack("f8", interleave(A, B)));

function matFile(options) {
  const { file, numbers, struct, cell, words } = mat5(options);
  return file(struct("s", { a: numbers("", A), unit: words("", "g"), c: cell("", [numbers("", B)]) }), numbers("b", B));
}

function tdmsFile() {
  const { segment, object, index, daqmx } = tdms();
  const scale = {
    "NI_Scale[1]_Scale_Type": "Linear",
    "NI_Scale[1]_Linear_Slope": 2,
    "NI_Scale[1]_Linear_Y_Intercept": 0,
  };
  return join(
    segment([object("/'g'/'a'", index(10, 6), { wf_increment: 0.1 }), object("/'g'/'b'", index(10, 6))], pack("f8", A)),
    segment(null, pack("f8", B), { interleaved: true }),
    segment([object("/'g'/'c'", daqmx(3, 0, 2), scale)], pack("i2", [1, 2, 3, 4, 5, 6])),
  );
}

const FILES = {
  csv: join(CSV),
  "oscilloscope csv": join(
    `X,CH1,Start,Increment,\nSequence,Volt,0,1e-3\n${A.map((a, at) => `${at},${a.toFixed(6)},\n`).join("")}`,
  ),
  gzip: gzipSync(CSV),
  mat4: join(mat4("a", [12, 1], A), mat4("b", [12, 1], B, { code: "f4" })),
  mat5: matFile({ little: false }),
  mat7: matFile({ compressed: true }),
  npy: NPY,
  "npy of records": npy("[('a', '<f4'), ('b', '<f4', (1,))]", [12], pack("f4", interleave(A, B))),
  npz: join(zipSync({ "a.npy": [NPY, { level: 0 }], "b.npy": NPY })),
  wav: wav(pack("f4", interleave(A, B)), { channels: 2, size: 4, coding: 3, extensible: true }),
  tdms: tdmsFile(),
  uff: join(uff58("a", A), uff58("b", B, { binary: "little" })),
  lvm: lvm([{ names: ["a", "b"], Samples: [12, 12], Delta_X: ["0.01", "0.01"], rows: ROWS }]),
};

/** The reading, or undefined for a refusal. Any other error fails the test. */
async function outcome(bytes) {
  const result = await read(bytes).catch((error) => void expect(problemOf(error).message).not.toMatch(/\0|undefined/));
  for (const { name, sampleRate, samples } of result?.channels ?? []) {
    const isSound =
      samples.length && samples.every(Number.isFinite) && (sampleRate ?? 1) > 0 && /^\P{Cc}+$/u.test(name);
    expect(isSound, name).toBe(true);
  }
  expect(result?.warnings.join() ?? "").not.toMatch(/\0/);
  return result;
}

const edit = fc.tuple(
  fc.nat(),
  fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 2 }),
    fc
      .constantFrom("\0\0\0\0", "\xff\xff\xff\xff", "\xff\xff\xff\x7f", "\0\0\0\x01", "999999999", "\n", '"', "-")
      .map((own) => join(own)),
  ),
);

describe.each(Object.entries(FILES))("%s", (_, file) => {
  test("spoilt bytes give sound channels or a message", () =>
    fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
        const bytes = Buffer.from(file);
        for (const [at, patch] of edits) Buffer.from(patch).copy(bytes, at % bytes.length);
        await outcome(bytes);
      }),
      { numRuns: 200 },
    ));

  test("cut anywhere, it gives only samples that were written", async () => {
    const whole = (await read(file)).channels.map(({ samples }) => `${samples},`);
    let readings = 0;
    // The first rows of a text table, alone, do not show that a number was cut.
    for (let length = Math.floor(file.length / 2); length < file.length; length += 3) {
      const result = await outcome(file.subarray(0, length));
      if (result) readings++;
      for (const { name, samples } of result?.channels ?? [])
        expect(
          whole.some((own) => own.startsWith(`${samples},`)),
          `${name} at ${length}`,
        ).toBe(true);
    }
    expect(readings).toBeGreaterThan(10);
  });
});
