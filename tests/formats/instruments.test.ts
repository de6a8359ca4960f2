import { unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { interleave, join, lvm, pack, tdms, uff58, wav } from "./files";
import { channel, read, refusal } from "./reading";

const A = [0.5, -0.25, 0.75, -1, 0.125, 0, 0.625];
const B = [-0.5, 0.25, 0, 0.875, -0.125, 0.375, -0.75];
const CUT = expect.stringMatching(/cut short/);
const times = (values, factor) => values.map((value) => value * factor);

describe("WAV", () => {
  const frames = interleave(A, B);
  const threeBytes = join(times(frames, 2 ** 23).map((value) => pack("i4", [value]).subarray(0, 3)));
  test.each([
    [
      "8 bits",
      pack(
        "u1",
        frames.map((value) => 128 + 128 * value),
      ),
      { size: 1 },
    ],
    ["16 bits", pack("i2", times(frames, 2 ** 15)), {}],
    ["24 bits, extensible", threeBytes, { size: 3, extensible: true }],
    ["32 bits, big-endian", pack("i4", times(frames, 2 ** 31), false), { size: 4, mark: "RIFX" }],
    ["single precision, RF64", pack("f4", frames), { size: 4, coding: 3, mark: "RF64" }],
    ["double precision, extensible", pack("f8", frames), { size: 8, coding: 3, extensible: true }],
  ])("%s", async (_, data, options) => {
    const channels = [channel("ch1", A, 8000), channel("ch2", B, 8000)];
    expect(await read(wav(data, { channels: 2, ...options }))).toEqual({ channels, warnings: [] });
  });

  test("G.711's extremes and smallest steps", async () => {
    const decoded = async (coding, ...bytes) =>
      times((await read(wav(Buffer.from(bytes), { size: 1, coding }))).channels[0].samples, 2 ** 15);
    expect(await decoded(6, 0xaa, 0x2a, 0xd5, 0x55)).toEqual([32256, -32256, 8, -8]);
    expect(await decoded(7, 0x80, 0x00, 0xff, 0xfe)).toEqual([32124, -32124, 0, 8]);
  });

  test.each([0, 0xffffffff, 4e9])("a stated size of %i gives the whole frames, with a warning", async (stated) => {
    const file = wav(pack("i2", times(frames, 2 ** 15).slice(0, -1)), { channels: 2, stated });
    expect(await read(file)).toMatchObject({
      channels: [{ samples: A.slice(0, -1) }, { samples: B.slice(0, -1) }],
      warnings: [CUT],
    });
  });

  test("a lossy codec is named", async () => {
    expect(await refusal(wav(Buffer.alloc(8), { coding: 0x11 }))).toMatch(/ADPCM/);
  });
});

describe.each([true, false])("TDMS, little-endian: %s", (little) => {
  const { segment, object, index, strings, daqmx, none, asBefore } = tdms({ little });
  const [a, b] = ["/'Run'/'a'", "/'Run'/'Dr. T''s'"];
  const f8 = (values) => pack("f8", values, little);
  const timed = { wf_increment: 0.002, unit_string: "m/s²" };

  test("segments that add, drop, repeat and interleave channels", async () => {
    const file = join(
      segment([object("/", none, { name: "x" }), object(a, index(10, 1), timed)], f8(A.slice(0, 2))),
      segment([object(b, index(9, 1))], [f8([A[2]]), pack("f4", [B[0]], little)], { isNew: false }),
      segment(null, [f8([A[3]]), pack("f4", [B[1]], little)]),
      segment([object(a, none), object(b, asBefore)], pack("f4", B.slice(2, 4), little), { isNew: false }),
      segment([object(b, index(10, 3)), object(a, index(10, 3))], f8(interleave(B.slice(4), A.slice(4))), {
        interleaved: true,
      }),
    );
    expect(await read(file)).toEqual({ channels: [channel("a", A, 500, "m/s²"), channel("Dr. T's", B)], warnings: [] });
  });

  test("DAQmx counts go through their scales", async () => {
    const scales = {
      NI_Number_Of_Scales: 3,
      "NI_Scale[1]_Scale_Type": "Polynomial",
      "NI_Scale[1]_Polynomial_Coefficients_Size": 2,
      "NI_Scale[1]_Polynomial_Coefficients[0]": 1,
      "NI_Scale[1]_Polynomial_Coefficients[1]": 0.25,
      "NI_Scale[1]_Polynomial_Input_Source": 0,
      "NI_Scale[2]_Scale_Type": "Linear",
      "NI_Scale[2]_Linear_Slope": 0.5,
      "NI_Scale[2]_Linear_Y_Intercept": -0.5,
      "NI_Scale[2]_Linear_Input_Source": 1,
    };
    const strain = { ...scales, ...timed, "NI_Scale[2]_Scale_Type": "Strain", "NI_Scale[2]_Strain_Input_Source": 1 };
    const objects = [object(a, daqmx(7, 0, 4), { ...scales, ...timed }), object(b, daqmx(7, 2, 4), strain)];
    expect(await read(segment(objects, pack("i2", times(interleave(A, B), 8), little)))).toEqual({
      channels: [
        channel("a", A, 500, "m/s²"),
        channel(
          "Dr. T's",
          B.map((value) => 1 + 2 * value),
          500,
        ),
      ],
      warnings: [expect.stringMatching(/Strain scale .* not applied/)],
    });
  });

  test("timestamps give the rate, text is stepped over, and groups name their channels", async () => {
    const stamp = (at) => [BigInt(at) << 58n, 3_800_000_000n];
    const stamps = pack(
      "u8",
      A.flatMap((_, at) => (little ? stamp(at) : stamp(at).reverse())),
      little,
    );
    const objects = [
      object("/'Run'/'note'", strings(1, 6)),
      object("/'Run'/'when'", index(0x44, 7)),
      object(a, index(10, 7)),
    ];
    const file = segment(
      [...objects, object("/'Two'/'a'", index(10, 7))],
      [pack("u4", [2], little), "ok", stamps, f8(A), f8(B)],
    );
    expect(await read(file)).toEqual({
      channels: [channel("Run/a", A, 64), channel("Two/a", B)],
      warnings: [expect.stringMatching(/“note” was left out/)],
    });
  });

  test("a segment that a crash left unfinished gives what it holds, whatever count it states", async () => {
    const file = segment([object(a, index(10, 2 ** 50))], [f8(A), "abc"], { unfinished: true });
    expect(await read(file)).toEqual({ channels: [channel("a", A)], warnings: [CUT] });
  });
});

describe("UFF", () => {
  const units = "    -1\n   164\n         1  SI\n    -1\n";
  const signal = (name, samples, rate = 1000) => channel(name, samples, rate, "m/s²");
  test.each([
    { ordinate: 2 },
    { ordinate: 4, end: "\r\n" },
    { ordinate: 2, binary: "little", end: "\r\n" },
    { ordinate: 4, binary: "big" },
    { axis: [17, "ms"], step: 1 },
  ])("%j", async (options) => {
    const file = join(units, uff58("Mancal", A, options), uff58("NONE", B, options));
    expect(await read(file)).toEqual({ channels: [signal("Mancal", A), signal("7 -Z", B)], warnings: [] });
  });

  test.each([null, "little"])("listed times, and a complex spectrum, binary: %s", async (binary) => {
    const stamps = A.map((_, at) => at / 8);
    const file = join(
      uff58("a", interleave(stamps, A), { even: false, binary }),
      uff58("H", interleave(A, B), { ordinate: 6, axis: [18, "Hz"], binary }),
    );
    expect(await read(file)).toEqual({
      channels: [signal("a", A, 8), signal("H.real", A, null), signal("H.imag", B, null)],
      warnings: [expect.stringMatching(/“H” is not a signal over time/)],
    });
  });

  test.each([null, "little"])("a number that was cut is left out, binary: %s", async (binary) => {
    const file = uff58("a", A, { binary }).subarray(0, -10);
    expect(await read(file)).toEqual({ channels: [signal("a", A.slice(0, -1))], warnings: [CUT] });
  });

  test("what cannot be read is named", async () => {
    expect(await refusal(units)).toMatch(/only datasets 164/);
    expect(await refusal(uff58("a", A).toString("latin1").replace("7.50000E-01", "***********"))).toMatch(
      /Line 14: “\*+”/,
    );
  });

  test("a column of whole numbers that starts with -1 is a table", async () => {
    expect((await read("    -1\n    58\n    12\n    -7\n")).channels).toEqual([channel("ch1", [-1, 58, 12, -7])]);
  });
});

describe("LVM", () => {
  const fixed = (value) => value.toFixed(6);
  const plain = {
    names: ["força", "b\\2C c"],
    Y_Unit_Label: ["N", "g"],
    Delta_X: ["2.000000E-3", "2.000000E-3"],
    rows: A.map((a, at) => ["", fixed(a), fixed(B[at])]),
  };
  const both = [channel("força", A, 500, "N"), channel("b, c", B, 500, "g")];

  test("tabs or commas, decimal commas, special blocks, and segments joined", async () => {
    const special = [["***Start_Special***"], ["ID", "Packet_Notes"], ["***End_Special***"]];
    const parts = [[...plain.rows.slice(0, 3), ...special], plain.rows.slice(3)].map((rows) => ({ ...plain, rows }));
    const withCommas = join(lvm([plain]).toString("latin1").replaceAll(".", ","));
    for (const file of [lvm(parts), lvm([plain], { separator: "," }), withCommas])
      expect(await read(file)).toEqual({ channels: both, warnings: [] });
  });

  test("each channel's own times correct a rounded step, and a slower channel leaves cells empty", async () => {
    const rows = A.map((a, at) => [at / 25_600, a, ...(at < 3 ? [at / 100, B[at]] : ["", ""]), "a remark"]);
    const file = lvm([
      { names: ["a", "X_Value", "b"], Samples: [7, "", 3], Delta_X: ["0.000039", "", "0.010000"], rows },
    ]);
    expect(await read(file)).toEqual({
      channels: [channel("a", A, 25_600), channel("b", B.slice(0, 3), 100)],
      warnings: [],
    });
  });

  test("a last line is kept without its line end, and left out when cut", async () => {
    expect(await read(lvm([plain]).subarray(0, -2))).toEqual({ channels: both, warnings: [] });
    expect(await read(lvm([plain]).subarray(0, -7))).toMatchObject({
      channels: [{ samples: A.slice(0, -1) }, { samples: B.slice(0, -1) }],
      warnings: [expect.stringMatching(/middle of line 17/)],
    });
  });

  test("a bad cell, a hole and a change of rate are named", async () => {
    const withRow = (row) => lvm([{ ...plain, rows: plain.rows.with(2, row) }]);
    expect(await refusal(withRow(["", "1.0", "x"]))).toMatch(/Line 13, column 3 .*“x”/);
    expect(await refusal(withRow(["", "", "1.0"]))).toMatch(/Line 13, column 2 .* empty/);
    expect(await refusal(lvm([plain, { ...plain, Delta_X: ["1", "1"] }]))).toMatch(/sample rate of “força” changes/);
  });
});

describe("xlsx and zip", () => {
  const table = [
    [],
    ["Bancada 3"],
    [null, "tempo (ms)", "a (g)", "b"],
    ...A.map((a, at) => [null, 2 * at, a, String(B[at]).replace(".", ",")]),
  ];
  const workbook = (sheets) =>
    writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

  test("the longest sheet comes first, and others under their names", async () => {
    const { channels, warnings } = await read(
      await workbook({ Notas: [["sem dados"]], Extra: [["c"], [1.234], [2.345]], Dados: table }),
    );
    expect(channels).toEqual([channel("a", A, 500, "g"), channel("b", B, 500), channel("Extra/c", [1.234, 2.345])]);
    expect(warnings).toEqual([
      expect.stringMatching(/“Dados”: .* line 2 .* title/),
      expect.stringMatching(/“Notas”.* left out/),
    ]);
  });

  test("a bad cell is named by sheet, row and column, and a cut workbook is refused", async () => {
    const file = await workbook({ Dados: table.with(5, [null, 4, null, 1]) });
    expect(await refusal(file)).toMatch(/Sheet “Dados”: Line 6, column 3 \(a\): the cell is empty/);
    expect(await refusal(file.subarray(0, file.length / 2))).toMatch(/xlsx file is damaged: it ends before/);
  });

  test("error cells are named, and a far cell does not make a huge sheet", async () => {
    const parts = unzipSync(await workbook({ Dados: [["a"], [1.5], [2.5], [3.5]] }));
    const path = "xl/worksheets/sheet1.xml";
    const edited = (cell) =>
      zipSync({
        ...parts,
        [path]: join(
          join(parts[path])
            .toString()
            .replace(/<c r="A3".*?<\/c>/, cell),
        ),
      });
    expect(await refusal(edited('<c r="A3" t="e"><v>#DIV/0!</v></c>'))).toMatch(/Line 3, column 1 \(a\): “#DIV\/0!”/);
    expect(await refusal(edited('<c r="XFD1048576"><v>1</v></c>'))).toMatch(/workbook is too large/);
  });

  test("phyphox's zip gives each sensor's channels; a zip of several recordings is refused", async () => {
    const csv = (values) =>
      join(`"Time (s)","X (m/s^2)"\n${values.map((value, at) => `${at / 100},${value}\n`).join("")}`);
    const files = { "Accelerometer.csv": csv(A), "Gravity.csv": csv(B) };
    const meta = { "meta/device.csv": join('"property","value"\n') };
    expect((await read(zipSync({ "Raw Data.csv": csv(A), ...meta }))).channels).toEqual([
      channel("X", A, 100, "m/s^2"),
    ]);
    expect((await read(zipSync({ ...files, ...meta }))).channels.map(({ name }) => name)).toEqual([
      "Accelerometer/X",
      "Gravity/X",
    ]);
    expect(await refusal(zipSync(files))).toMatch(/holds 2 files/);
  });

  test.each([
    ["\xd0\xcf\x11\xe0\xa1\xb1", /xls/],
    ["ID3\x03\0", /MP3/],
    [zipSync({ "content.xml": join("<x/>") }), /ods/],
  ])("another format is named", async (bytes, name) => {
    expect(await refusal(join(bytes))).toMatch(name);
  });
});
