import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { parseNumber, splitCells } from "@/formats/table/cells";
import { LINE_END } from "@/formats/table/decode";
import { forEachLine } from "@/formats/table/lines";
import { KEPT, storePlainRows } from "@/formats/table/plain-rows";
import { RowStore } from "@/formats/table/row-store";
import { channel, read, refusal } from "./reading";

const NAMES = ["aceleração", "força", "a3"];
const UNITS = ["m/s²", "N", "g"];
const RATE = 2000;

const waysOfSaving = fc.record({
  seed: fc.nat(1000),
  width: fc.integer({ min: 1, max: 3 }),
  length: fc.integer({ min: 24, max: 60 }),
  marks: fc.constantFrom(",.", ";.", ";,", "\t.", "\t,", " .", " ,", "|.", ",,"),
  style: fc.constantFrom("short", "fixed", "exponent", "counts"),
  time: fc.constantFrom(null, "s", "ms"),
  header: fc.constantFrom("none", "brackets", "units row", "comment"),
  top: fc.constantFrom([], [], ["Ensaio na bancada 3", ""], ["# exported 2024-03-01", "# gain: 2"], ["sep"]),
  bottom: fc.constantFrom([], [""], ["", "", ""], ["", "Fim do ensaio", ""]),
  quoted: fc.boolean(),
  trailing: fc.boolean(),
  padded: fc.boolean(),
  end: fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252"),
  addBOM: fc.boolean(),
});

/** The file, the channels that it holds, and the line of its first row. `spoil` may replace a channel's cell. */
function save(way, spoil = (cell) => cell) {
  const { seed, width, length, style, header, top, quoted, trailing, padded } = way;
  const [delimiter, decimal] = way.marks;
  const time = header === "none" ? null : way.time;
  const values = NAMES.slice(0, width).map((_, column) =>
    Array.from({ length }, (_, row) => {
      const count = Math.round(9000 * Math.sin(seed + 1.7 * row * (column + 1) + column)) || 7;
      return style === "counts" ? count : count / 1e4;
    }),
  );
  const written = { fixed: (value) => value.toFixed(4), exponent: (value) => value.toExponential(6) }[style] ?? String;
  const quote = (cell) => (quoted || (delimiter !== " " && cell.includes(delimiter)) ? `"${cell}"` : cell);
  const line = (cells) =>
    cells.map(quote).join(padded && delimiter !== "\t" ? `${delimiter} ` : delimiter) + (trailing ? delimiter : "");
  const [names, units] = [NAMES, UNITS].map((all, at) => [
    ...(time ? [at ? time : "tempo"] : []),
    ...all.slice(0, width),
  ]);
  const bracketed = line(names.map((name, at) => `${name} (${units[at]})`));
  const above = [
    ...(top[0] !== "sep" ? top : delimiter === " " ? [] : [`sep=${delimiter}`]),
    ...{ none: [], brackets: [bracketed], "units row": [line(names), line(units)], comment: [`# ${bracketed}`] }[
      header
    ],
  ];
  const data = values[0].map((_, row) => {
    const stamp = time ? [String((row * (time === "ms" ? 1000 : 1)) / RATE).replace(".", decimal)] : [];
    return line([...stamp, ...values.map((own, at) => spoil(written(own[row]).replace(".", decimal), row, at))]);
  });
  return {
    file: iconv.encode([...above, ...data, ...way.bottom].join(way.end), way.encoding, { addBOM: way.addBOM }),
    channels: values.map((samples, at) =>
      header === "none" ? channel(`ch${at + 1}`, samples) : channel(NAMES[at], samples, time && RATE, UNITS[at]),
    ),
    firstLine: above.length + 1,
    firstColumn: time ? 2 : 1,
  };
}

/** Without a header, a title may be the name of a single column, and `12,5` is one number or two. */
const isClear = ({ header, width, top, style, marks }) =>
  header !== "none" || !((width === 1 && top.length) || (width === 2 && style === "counts" && marks[0] === ","));

test("every way of saving a table gives the same channels", () =>
  fc.assert(
    fc.asyncProperty(waysOfSaving.filter(isClear), async (way) => {
      const { file, channels } = save(way);
      const result = await read(file);
      expect(result.channels).toEqual(channels);
      expect(result.warnings.filter((warning) => !/title|footer/.test(warning))).toEqual([]);
    }),
    { numRuns: 500 },
  ));

test("a bad cell is named by line and column, in the first and last rows too", () =>
  fc.assert(
    fc.asyncProperty(
      waysOfSaving.filter(isClear),
      fc.constantFrom(0, 1, 11, -1),
      fc.nat(2),
      fc.constantFrom("NaN", "#DIV/0!", "n/a", "-inf", "1.2.3x", "erro"),
      async (way, place, anyColumn, bad) => {
        const [row, column] = [(way.length + place) % way.length, anyColumn % way.width];
        const { file, firstLine, firstColumn } = save(way, (cell, ...at) =>
          at[0] === row && at[1] === column ? bad : cell,
        );
        expect(await refusal(file)).toContain(`Line ${firstLine + row}, column ${firstColumn + column} `);
      },
    ),
    { numRuns: 300 },
  ));

test("lines are the same wherever the chunks end", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom("1,5", "ç", "€", "\r", "\n", "\r\n")),
      fc.constantFrom("utf-8", "utf-16le", "utf-32be", "windows-1252"),
      fc.integer({ min: 1, max: 7 }),
      async (pieces, encoding, size) => {
        const content = `${pieces.join("")}end`;
        const bytes = iconv.encode(content, encoding);
        async function* chunks() {
          for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
        }
        const lines = [];
        await forEachLine(chunks(), encoding, { add: (line) => lines.push(line) });
        expect(lines).toEqual(content.split(LINE_END));
      },
    ),
    { numRuns: 500 },
  ));

test("the fast path takes a line only where the general one gives the very same numbers", () => {
  const digits = fc.stringMatching(/^[-+]?\d{0,12}\.?\d{0,12}([eE][-+]?\d{1,3})?$/);
  const cell = fc.oneof(
    { weight: 4, arbitrary: digits },
    { weight: 2, arbitrary: fc.double({ noNaN: true }).map(String) },
    digits.map((own) => `"${own}"`),
    digits.map((own) => ` ${own} `),
    fc.stringMatching(/^[-+1.,e" \t;]{0,5}$/),
  );
  const stores = new RowStore(2);
  let taken = 0;
  fc.assert(
    fc.property(cell, cell, fc.constantFrom(",.", ";,", "\t.", " ,"), (first, second, [delimiter, decimal]) => {
      const line = [first, second].map((own) => own.replace(".", decimal)).join(delimiter);
      stores.used = 0;
      if (
        !storePlainRows(Buffer.from(`${line}\n`), 0, { cells: Uint8Array.of(KEPT, KEPT), delimiter, decimal }, stores)
      )
        return;
      taken++;
      const cells = splitCells(line, delimiter);
      expect(cells.slice(2).join("")).toBe("");
      expect([...stores.block.subarray(0, 2)]).toEqual(cells.slice(0, 2).map((own) => parseNumber(own, decimal)));
    }),
    { numRuns: 10_000 },
  );
  expect(taken).toBeGreaterThan(3000);
});

test("a long file keeps every sample in its place", async () => {
  const wave = Array.from({ length: 150_000 }, (_, at) => Math.sin(at));
  const { channels } = await read(`a;b\r\n${wave.map((a, at) => `${a};${at % 9}\r\n`).join("")}`, {}, 65_521);
  expect(channels[0].samples.findIndex((sample, at) => sample !== wave[at] || channels[1].samples[at] !== at % 9)).toBe(
    -1,
  );
  expect(channels[0].samples).toHaveLength(wave.length);
});
