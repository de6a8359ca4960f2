import { expect, test } from "vitest";
import { matchName, patternFrom, piecesOf } from "@/formats/dataset/name-pattern";

test.each([
  ["{state}30hz{load}", "b30Hz10.csv", { state: "b", load: "10" }],
  ["{state}_{load}", "dente_quebrado_20.CSV", { state: "dente_quebrado", load: "20" }],
  ["{gear}_{load}", "z32_20.csv", { gear: "z32", load: "20" }],
  ["{state}_{load}pct", "broken_tooth_20pct.tdms", { state: "broken_tooth", load: "20" }],
  ["trinca {depth}mm*", "Trinca 0,75mm (2).mat", { depth: "0,75" }],
  ["{état}-{n}", "saudável-1.5.csv.gz", { état: "saudável", n: "1.5" }],
  ["{a}-{a}", "x-y", { a: "x y" }],
  ["{__proto__}", "a", JSON.parse('{"__proto__":"a"}')],
  ["{state}_{load}pct", "notes.txt", undefined],
  ["run1{rest}", "run12.csv", undefined],
  ["(.+){a}", "abc1", undefined],
])("%s reads %s", (pattern, name, values) => {
  const found = matchName(pattern, name);
  expect(found && [...found]).toEqual(values && Object.entries(values));
});

test("naming the pieces of one example makes a pattern for all, which skips what varies", () => {
  const names = ["h30hz0_take1.csv", "b30hz80_take2.csv"];
  expect(piecesOf(names[0])).toEqual(["h", "30", "hz", "0", "_", "take", "1"]);
  const pattern = patternFrom(names[0], ["state", "", "", " load "], names);
  expect(pattern).toBe("{state}30hz{load}_take*");
  expect(Object.fromEntries(matchName(pattern, names[1]))).toEqual({ state: "b", load: "80" });
});

test("a pattern with very many ways to fail still ends", () => {
  expect(matchName(`${"*{a}".repeat(15)}!`, "a1".repeat(40))).toBeUndefined();
});
