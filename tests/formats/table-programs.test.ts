import { describe, expect, test } from "vitest";
import { channel, read } from "./reading";

const A = [0.5, -1.25, 2.75, 0.125, -3.5, 1.5];
const B = [10.5, 20.25, -30.5, 1234.5, 50.75, -6.5];
const rows = (line) => A.map((a, at) => line(a, B[at], at)).join("\n") + "\n";
const comma = (number) => String(number).replace(".", ",");
const numpy = (number) => number.toExponential(18).replace(/e([+-])(\d)$/, "e$10$2");
const pair = (rate = null, [a, b] = ["a", "b"], [first, second] = [null, null]) => [
  channel(a, A, rate, first),
  channel(b, B, rate, second),
];
const UNNAMED = ["ch1", "ch2"];

describe("read without a warning", () => {
  test.each([
    ["Excel in pt-BR", `tempo (s);a;b\n${rows((a, b, i) => [i / 100, a, b].map(comma).join(";"))}`, pair(100)],
    ["Excel's grouped thousands", `a,b\n${rows((a, b) => `${a},"${b.toLocaleString("en")}"`)}`, pair()],
    ["grouped thousands in pt-BR", `a;b\n${rows((a, b) => `${comma(a)};${b.toLocaleString("pt-BR")}`)}`, pair()],
    ["LibreOffice's quoted decimal commas", `a,b\n${rows((a, b) => `"${comma(a)}","${comma(b)}"`)}`, pair()],
    ["pandas with its index", `,a,b\n${rows((a, b, i) => [i, a, b])}`, pair()],
    ["pandas after a filter", `,a,b\n${rows((a, b, i) => [i * i + 7, a, b])}`, pair()],
    ["pandas saved twice", `,Unnamed: 0,a,b\n${rows((a, b, i) => [i, i, a, b])}`, pair()],
    ["pandas without names", `,0,1\n${rows((a, b, i) => [i, a, b])}`, pair(null, ["0", "1"])],
    ["pandas with dates", `,a,b\n${rows((a, b, i) => [`2024-03-01 10:00:00.00${i}`, a, b])}`, pair(1000)],
    ["pandas with durations", `t,a,b\n${rows((a, b, i) => [`0 days 00:00:00.0${i}`, a, b])}`, pair(100)],
    ["numpy's savetxt", rows((a, b) => `${numpy(a)} ${numpy(b)}`), pair(null, UNNAMED)],
    ["savetxt with 99 decimals", rows((a, b) => `${a.toFixed(99)} ${b.toFixed(99)}`), pair(null, UNNAMED)],
    ["savetxt with a header", `# time_ms a b\n${rows((a, b, i) => [i, a, b].map(numpy).join(" "))}`, pair(1000)],
    ["MATLAB's save -ascii", rows((a, b) => `   ${a.toExponential(7)}  ${b.toExponential(7)}`), pair(null, UNNAMED)],
    ["R's write.csv", `"","a","b"\n${rows((a, b, i) => [`"${i + 1}"`, a, b])}`, pair()],
    ["R's write.table", `"a" "b"\n${rows((a, b, i) => `"${i + 1}" ${a} ${b}`)}`, pair()],
    ["R's write.table with tabs", `a\tb\n${rows((a, b, i) => `${i + 1}\t${a}\t${b}`)}`, pair()],
    ["an Arduino's millis", `millis, a, b\n${rows((a, b, i) => `${5000 + 2 * i}, ${a}, ${b}`)}`, pair(500)],
    [
      "a clock past midnight",
      `hora,a,b\n${rows((a, b, i) => [i < 3 ? `23:59:5${7 + i}` : `00:00:0${i - 3}`, a, b])}`,
      pair(1),
    ],
    ["a US clock", `when,a,b\n${rows((a, b, i) => [`12/31/2024 1:05:0${i} PM`, a, b])}`, pair(1)],
    ["a Markdown table", `| a | b |\n|---|---|\n${rows((a, b) => `| ${a} | ${b} |`)}`, pair()],
    ["a name with a line break", `"a\n(g)",b\n${rows((a, b) => [a, b])}`, pair(null, ["a", "b"], ["g", null])],
    [
      "names that are also units",
      `t,A,N\ns,g,V\n${rows((a, b, i) => [i / 10, a, b])}`,
      pair(10, ["A", "N"], ["g", "V"]),
    ],
    ["a row of counts", `a,b\ncounts,counts\n${rows((a, b) => [a, b])}`, pair(null, ["a", "b"], ["counts", "counts"])],
    ["a rate in a comment", `# fs = 25.6 kHz\na,b\n${rows((a, b) => [a, b])}`, pair(25600)],
    ["a rate that reads both ways", `# fs = 12.800 Hz\na,b\n${rows((a, b) => [a, b])}`, pair()],
    ["a logger's padded last block", `a,b\n${rows((a, b) => [a, b])}${"\0".repeat(400)}`, pair()],
    ["a single column named with a number", `Canal 1\n${rows(comma)}`, [channel("Canal 1", A)]],
    ["whole lines in quotes", `"a,b"\n${rows((a, b) => `"${a},${b}"`)}`, pair()],
    ["a unit joined to the name of time", `sample_time_ms,a,b\n${rows((a, b, i) => [i, a, b])}`, pair(1000)],
    ["channels named by numbers", `t (s),101,102\n${rows((a, b, i) => [i, a, b])}`, pair(1, ["101", "102"])],
    ["a repeated name", `a,a\n${rows((a, b) => [a, b])}`, pair(null, ["a", "a 2"])],
    [
      "a time column per channel",
      `time (s),a,time (ms),b\n${rows((a, b, i) => [i / 10, a, i, b])}`,
      [channel("a", A, 10), channel("b", B, 1000)],
    ],
    [
      "phyphox",
      `"Time (s)"\t"x (m/s^2)"\t"y (m/s^2)"\n${rows((a, b, i) => [i / 200, a, b].map((n) => comma(n.toExponential(9).toUpperCase())).join("\t"))}`,
      pair(200, ["x", "y"], ["m/s^2", "m/s^2"]),
    ],
  ])("%s", async (_, file, channels) => {
    expect(await read(file)).toEqual({ channels, warnings: [] });
  });
});

describe("oscilloscopes", () => {
  const volts = (rate, names = ["CH1", "CH2"], unit = "Volt") => pair(rate, names, [unit, unit]);
  const settings = ["Record Length,6", "Sample Interval,1e-3", "Source,CH1", "Vertical Units,V", ",", ","];
  test.each([
    [
      "Rigol with an increment",
      `X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-3e-07,5e-10\n${rows((a, b, i) => [i, a, b, ""])}`,
      volts(2e9),
    ],
    [
      "Rigol with seconds",
      `X,CH1,CH2,\nSecond,Volt,Volt,\n${rows((a, b, i) => [(i - 3) / 1e6, a, b, ""])}`,
      volts(1e6),
    ],
    [
      "Rigol with no name for time",
      `,CH1,CH2\nSecond,Volt,Volt\n${rows((a, b, i) => [i / 1e3, a, b, " "])}`,
      volts(1e3),
    ],
    ["Rigol with a bare X", `X,CH1 (V),CH2 (V)\n${rows((a, b, i) => [i / 1e3, a, b])}`, volts(1e3, undefined, "V")],
    [
      "Rigol with tInc",
      `CH1(V),CH2(V),t0 = -0.005s, tInc = 1e-08,\n${rows((a, b) => [a, b, ""])}`,
      volts(1e8, undefined, "V"),
    ],
    ["Keysight", `x-axis,1,2\nsecond,Volt,Volt\n${rows((a, b, i) => [`+${i}.0E-03`, a, b])}`, volts(1e3, ["1", "2"])],
    ["PicoScope", `Time,CH1,CH2\n(ms),(V),(V)\n\n${rows((a, b, i) => [i / 10, a, b])}`, volts(1e4, undefined, "V")],
    ["Rohde & Schwarz", `in s,CH1 in V,CH2 in V\n${rows((a, b, i) => [i / 10, a, b])}`, volts(10, undefined, "V")],
    [
      "Tektronix TDS",
      rows((a, _, i) => [settings[i], "", `  ${i / 1e3}`, `  ${a}`, ""]),
      [channel("CH1", A, 1e3, "V")],
    ],
    [
      "Tektronix MSO",
      `Model,MSO2014\nFirmware Version,1.25\n\nHorizontal Units,S,\nSample Interval,0.001,0.001\nRecord Length,6,6\nVertical Units,V,V\nLabel,,\nTIME,CH1,CH2\n${rows((a, b, i) => [i / 1e3, a, b])}`,
      volts(1e3, undefined, "V"),
    ],
    [
      "older Siglent",
      `Record Length,Analog:6,,Source,CH1,CH2\nSample Interval,CH1:0.001,,Second,Volt,Volt\n${rows((a, b, i) => [i ? "," : "Vertical Scale,0.5", "", i / 1e3, a, b])}`,
      volts(1e3),
    ],
    [
      "LeCroy",
      `LECROYWR,1234,Waveform\nSegments,1,SegmentSize,6\nSegment,TrigTime,TimeSinceSegment1\n#1,01-Jan-2020 10:00:00,0\nTime,Ampl\n${rows((a, _, i) => [i / 1e3, a])}`,
      [channel("Ampl", A, 1e3)],
    ],
  ])("%s", async (_, file, channels) => {
    expect((await read(file)).channels).toEqual(channels);
  });
});

describe("read with a warning", () => {
  const table = `a,b\n${rows((a, b) => [a, b])}`;
  test.each([
    ["a title", `Bench 3,\n,\n${table}`, pair(), /up to line 1 .* title/],
    ["a title over no names", `Bench 3,\n${rows((a, b) => [a, b])}`, pair(null, UNNAMED), /title/],
    ["settings", `Operator,Lab\nSample rate (Hz),1000\nGain,2\n\n${table}`, pair(1000), /up to line 3/],
    ["settings under their own names", `gain,load\n2,40\n\n${table}`, pair(), /up to line 2/],
    ["settings over one column", `Rate,1000\n${rows((a) => a)}`, [channel("ch1", A, 1000)], /title/],
    ["a title of two cells", `Bench,three\nt (s),a\n${rows((a, _, i) => [i, a])}`, [channel("a", A, 1)], /title/],
    ["the hour over one column", `Bench\n10:00:00\na\n${rows((a) => a)}`, [channel("a", A)], /up to line 2/],
    ["labels between channels", `a,state,b\n${rows((a, b) => [a, "são 2", b])}`, pair(), /Column 2 .* text/],
    ["a footer", `${table}\nSamples,6\nEnd of test\n`, pair(), /from line 9 .* footer/],
    ["a mean under pandas' index", `,a,b\n${rows((a, b, i) => [i, a, b])}mean,1,2\n`, pair(), /from line 8 .* footer/],
    ["a total under labels", `k,a,b\n${rows((a, b) => ["ok", a, b])}Total,1,2\n`, pair(), /from line 8 .* footer/],
    ["a repeated header", table.replace("\n2.75", "\na,b\n2.75"), pair(), /Line 4 repeats/],
    ["a row of empty cells", table.replace("\n2.75", "\n,\n2.75"), pair(), /Line 4 has no value/],
    ["an empty first cell of one column", `a\n\n${rows((a) => a)}`, [channel("a", A)], /Line 2 has no value/],
    ["dashes for units", table.replace("\n", "\n-,-\n"), pair(), /Line 2 holds only dashes/],
    [
      "remarks",
      `a,b,note\n${rows((a, b, i) => [a, b, ["ok", '"two\nlines, too"', "n/a"][i] ?? ""])}`,
      pair(),
      /Column 3 .* text/,
    ],
    ["a last line cut between cells", `${table}1.5`, pair(), /middle of line 8/],
    ["a last line cut in an exponent", `${table}1.5,2e-`, pair(), /middle of line 8/],
    ["time without a unit", `time,a,b\n${rows((a, b, i) => [i / 4, a, b])}`, pair(4), /time in s/],
    [
      "milliseconds since 1970",
      `timestamp,a,b\n${rows((a, b, i) => [1.7e12 + 10 * i, a, b])}`,
      pair(100),
      /time in ms/,
    ],
    ["a gap in time", `t (s),a,b\n${rows((a, b, i) => [i < 4 ? i : i + 5, a, b])}`, pair(1), /jumps at line 6/],
    ["numbered columns", `0,1\n${rows((a, b) => [a, b])}`, pair(null, ["0", "1"]), /Line 1 .* columns' numbers/],
    ["a first sample of zero", `0\n${rows((a) => a)}`, [channel("ch1", [0, ...A])], /Line 1 was read as data/],
    ["three rows of time", "tempo;a\n0;1,5\n2;2,5\n4;0,5\n", [channel("a", [1.5, 2.5, 0.5], 0.5)], /time in s/],
    ["a lone comma", "12,5\n13,7\n", [channel("ch1", [12.5, 13.7])], /decimal comma/],
    ["three decimals", "a\n1.234\n2.345\n", [channel("a", [1.234, 2.345])], /read as a decimal/],
    ["a point among commas", "a\n0,5\n1.234\n0,7\n", [channel("a", [0.5, 1234, 0.7])], /Line 3: “1.234” .* whole/],
    [
      "grouped counts",
      "a\n987\n1.234\n2.000\n-1.500\n3.001\n",
      [channel("a", [987, 1234, 2000, -1500, 3001])],
      /thousands separator/,
    ],
  ])("%s", async (_, file, channels, warning) => {
    const result = await read(file);
    expect(result.channels).toEqual(channels);
    expect(result.warnings.join("\n")).toMatch(warning);
  });

  test("a channel per line, however long", async () => {
    for (const length of [40, 200_000]) {
      const wave = Array.from({ length }, (_, at) => ((at * 37) % 101) / 8 - 6);
      const times = wave.map((_, at) => at / 1000);
      const { channels, warnings } = await read(`time (s),${times}\na (g),${wave}\n`);
      expect(channels.map(({ samples, ...rest }) => [rest, String(samples) === String(wave)])).toEqual([
        [{ name: "a", unit: "g", sampleRate: 1000 }, true],
      ]);
      expect(warnings).toEqual([expect.stringMatching(/Each line/)]);
    }
  });

  test("a last number cut short, where all others have the same digits", async () => {
    const { channels, warnings } = await read(`a\n${"1.25e-05\n".repeat(30)}1.25`);
    expect(channels[0].samples).toEqual(Array(30).fill(1.25e-5));
    expect(warnings).toEqual([expect.stringMatching(/middle of line 32/)]);
  });

  test("an unnamed column of whole steps stays a channel until the user says otherwise", async () => {
    const file = Array.from({ length: 20 }, (_, at) => `${2 * at + 10}\t${A[at % 6]}\n`).join("");
    expect((await read(file)).warnings).toEqual([expect.stringMatching(/Column 1 rises/)]);
    expect(await read(file, { timeColumn: 1, timeUnit: "ms" })).toMatchObject({
      channels: [{ sampleRate: 500 }],
      warnings: [],
    });
  });
});

test.each([
  ["four decimals", (time) => time.toFixed(4)],
  ["six decimals", (time) => time.toFixed(6)],
  ["five significant digits", (time) => Number(time.toPrecision(5))],
  ["single precision", Math.fround],
])("time rounded to %s gives the round rate", async (_, write) => {
  const lines = Array.from({ length: 40_000 }, (_, at) => `${write(at / 12_800)},${A[at % 6]}\n`);
  const { channels, warnings } = await read(`t (s),a\n${lines.join("")}`);
  expect([channels[0].sampleRate, warnings]).toEqual([12_800, []]);
});

test("the flags overrule what would be guessed", async () => {
  expect((await read("12,5\n13,7\n", { delimiter: "," })).channels).toHaveLength(2);
  expect(await read("a\n1.234\n2.345\n", { decimal: "," })).toEqual({
    channels: [channel("a", [1234, 2345])],
    warnings: [],
  });
  expect((await read("0\n0.5\n0.7\n", { headerLine: 1 })).channels).toEqual([channel("0", [0.5, 0.7])]);
  expect((await read("a\n9\n9\n1.5\n2.5\n", { headerLine: 1, firstDataLine: 4 })).channels).toEqual([
    channel("a", [1.5, 2.5]),
  ]);
  expect((await read("time,a\n3,1\n2,1\n", { timeColumn: 0 })).channels).toHaveLength(2);
  const mac = Buffer.from("for\x8da\n1\n2\n", "latin1");
  expect((await read(mac, { encoding: "macintosh" })).channels[0].name).toBe("força");
});
