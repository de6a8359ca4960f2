import { describe, expect, test } from "vitest";
import { z } from "zod";
import { fromDraft, toDraft } from "@/engineering/method/draft";
import { fieldLines } from "@/engineering/method/field-lines";
import { fieldOf, group, list, quantity, record, tuple, words } from "@/engineering/method/fields";
import { inputRows } from "@/engineering/method/input-rows";
import { pasteCells } from "@/engineering/method/paste";
import { bySubject } from "@/engineering/method/subjects";
import { validate } from "@/engineering/method/validate";
import { METHODS } from "@/engineering/registry";
import { renderValue } from "@/engineering/units/render-text";
import { verbatim as named } from "@/messages/text";
import { refusedAt } from "../support/refused";

const point = tuple(named("Point"), [quantity(named("x"), "m"), quantity(named("y"), "m").optional()]);
const points = record(named("Points"), named("Name"), point, { min: 1, max: 3 });
const numbers = list(named("Numbers"), quantity(named("Number"), ""), { max: 5000 });
const typed = (rows) => validate(points, fromDraft(fieldOf(points), rows, "pt-BR"));

describe("a record of tuples", () => {
  test("passes through the form, with a last value left out", () => {
    expect(typed(toDraft(fieldOf(points), { a: [1.5, "20 cm"], toString: [2] }, "pt-BR"))).toEqual({
      a: [1.5, 0.2],
      toString: [2],
    });
    expect(fieldLines(fieldOf(points), "en", "points").map(([path]) => path)).toContain("points.<Name>[1]");
  });

  test.each([
    [["a", " a"], /“a” is used more than once/],
    [["a", ""], /Give every item a name/],
    [["__proto__"], /cannot be used as a name/],
    [["a", "b", "c", "d"], /At most 3/],
    [[], /at least 1/],
  ])("refuses the names %j", (names, message) => {
    expect(refusedAt(() => typed(names.map((name) => [name, ["1", ""]]))).message).toMatch(message);
  });

  test("names a missing value, and keeps repeated names when the language changes", () => {
    expect(refusedAt(() => typed([["a", ["", "1"]]]))).toEqual({ field: "a.0", message: "This field is required." });
    const field = fieldOf(points);
    const twice = (value) => [
      ["a", [value, ""]],
      ["a", ["2", ""]],
    ];
    expect(toDraft(field, fromDraft(field, twice("1,5"), "pt-BR"), "en")).toEqual(twice("1.5"));
  });
});

describe("pasting", () => {
  const column = (text, locale = "en", row = 0) =>
    pasteCells(fieldOf(numbers), ["7", "8", "9", "10"], [row, 0], text, locale);

  test("a column replaces the list, without its heading, in the spreadsheet's own decimal mark", () => {
    expect(column("Volts\r\n0,5\r\n1,250\r\n")).toEqual(["0.5", "1.25"]);
    expect(column("0.5\n1.250", "pt-BR")).toEqual(["0,5", "1,25"]);
    expect(column("1.250\n2.500", "pt-BR")).toEqual(["1250", "2500"]);
    expect(column("1\t2", "en", 1)).toEqual(["7", "1", "2", "10"]);
  });

  test("gaps and words stay where they are, to be refused, and one cell is left to the browser", () => {
    expect(column("1\n\nn/a\n4")).toEqual(["1", "", "n/a", "4"]);
    expect(column("1,5\n")).toBeUndefined();
  });

  test("a block fills a record's names and values, adding rows", () => {
    const rows = pasteCells(fieldOf(points), [["old", ["9", "9"]]], [0, 0], "a\t1,5\t2\nb\t30 cm\t", "pt-BR");
    expect(typed(rows)).toEqual({ a: [1.5, 2], b: [0.3] });
  });
});

test("a sheet shows a long list in few rows, with all its digits", () => {
  const parts = list(named("Parts"), group(named("Part"), { name: words(named("Name")), at: point }), { max: 9 });
  const input = {
    numbers: Array.from({ length: 1010 }, (_, at) => 1000.125 + at),
    parts: Array(5).fill({ name: "{a}", at: [1, 2] }),
  };
  const rows = inputRows(fieldOf(group(named("All"), { numbers, parts })), input).map(({ label, value }) =>
    [label, value].map((text) => renderValue(text, "en").replaceAll("\u00a0", " ")).join(" = "),
  );
  expect(rows[0]).toBe("Numbers · 1–5 = 1000.125; 1001.125; 1002.125; 1003.125; 1004.125");
  expect(rows.slice(200, 202)).toEqual([
    "Numbers = 10 more, in the saved calculation",
    "Part 1 = Name: {a}; Point: 1 m; 2 m",
  ]);
});

test("every method has a subject and a JSON schema", () => {
  expect(bySubject(METHODS).map(({ subject }) => subject.en)).not.toContain("Other");
  for (const { input } of METHODS) expect(z.toJSONSchema(input, { io: "input" }).type).toBe("object");
});
