import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { shaftDesign } from "@/engineering/drivetrain/shaft";
import { followLinks } from "@/engineering/evidence/links";
import { operandsOf } from "@/engineering/evidence/operands";
import { partsOf, quantityOf } from "@/engineering/evidence/parts";
import { METHODS } from "@/engineering/registry";
import { hunksBetween, valueChanges } from "@/engineering/review/compare";
import { passageFinder, readableQuote, wordStretches } from "@/engineering/review/passages";

/** «» mark the passage. Gives what it has become in `after`. */
function followed(marked, after) {
  const [from, before] = [marked.indexOf("«"), marked.replace(/[«»]/g, "")];
  const to = marked.indexOf("»") - 1;
  const range = passageFinder(before, after)({ from, to, quote: before.slice(from, to) });
  return range && `${after.slice(0, range.from)}«${after.slice(range.from, range.to)}»${after.slice(range.to)}`;
}

describe("a passage", () => {
  test.each([
    ["stays through edits around it", "The «shaft» is thin.", "Note.\n\nThe long «shaft» is thick."],
    ["takes in an edit within it", "A «factor of 5 in fatigue» holds.", "A «factor of 1,28 in fatigue» holds."],
    ["takes in a replaced last word", "It has «a safety factor of 5» here.", "It has «a safety factor of 1.28» here."],
    [
      "is found when its paragraph moves",
      "«Bearings are sealed.»\n\nOne.\n\nTwo.\n\nThree.\n",
      "One.\n\nTwo.\n\nThree.\n\n«Bearings are sealed.»\n",
    ],
    ["keeps to its own of two equal words", "shaft one\n\n«shaft» two\n", "new\n\nshaft one\n\n«shaft» two\n"],
    ["may be part of a word", "over«load»ed beam", "The over«load»ed beam"],
  ])("%s", (_, before, after) => expect(followed(before, after.replace(/[«»]/g, ""))).toBe(after));

  test("is gone once deleted, and does not jump to the same word elsewhere", () => {
    expect(followed("The shaft turns.\n\nThe «shaft» bends.\n\nEnd.\n", "The shaft turns.\n\nEnd.\n")).toBeUndefined();
    expect(followed("«Steel is used for the frame of it».\n", "Nothing of the kind.\n")).toBeUndefined();
  });

  test("reads without its marks", () => {
    expect(readableQuote("carries [904 N]{live=abcdefghij} ![View](a.png){#fig:a} $$x$$ {#eq:b}")).toBe(
      "carries 904 N View x",
    );
  });
});

const prose = fc
  .array(fc.constantFrom("a", "bé", "1,5", " ", " ", "\n", "\n\n", "# h", "😀"), { maxLength: 40 })
  .map((parts) => parts.join(""));

test("a comparison accounts for every character of both texts, and finds nothing in equal ones", () => {
  fc.assert(
    fc.property(prose, prose, (before, after) => {
      const stretches = wordStretches(before, after);
      expect(["before", "after"].map((side) => stretches.map((stretch) => stretch[side]).join(""))).toEqual([
        before,
        after,
      ]);
      expect(hunksBetween(before, before)).toEqual([]);
      if (before.trimEnd() !== after.trimEnd()) expect(hunksBetween(before, after)).not.toEqual([]);
    }),
  );
});

test("values are told as changed, added or removed, and a mere change of order is none", () => {
  const values = (...pairs) => pairs.map(([id, shown]) => ({ id, label: id, section: "", shown }));
  const changes = valueChanges(
    values(["a", "1"], ["a", "2"], ["b", "3"], ["c", "4"]),
    values(["a", "2"], ["a", "1"], ["b", "5"], ["d", "6"]),
  );
  expect(changes.map(({ label, before, after }) => [label, before, after])).toEqual([
    ["b", "3", "5"],
    ["d", undefined, "6"],
    ["c", "4", undefined],
  ]);
});

test("a step leads to the inputs and earlier steps in its formula", () => {
  const sheet = shaftDesign.run(shaftDesign.example);
  const from = (name) =>
    Object.fromEntries(
      operandsOf(sheet, { part: "step", name }).map((own) => [
        own.symbol,
        own.from && `${own.from.part} ${own.from.name}`,
      ]),
    );
  expect(from("largestReaction")).toEqual({ R_A: "step bearings.0.reaction", R_B: "step bearings.1.reaction" });
  expect(from("meanTerm")).toEqual({ K_fs: "input kfs", T_m: "input torque" });
});

test.each(METHODS.filter(({ heavy }) => !heavy))(
  "on $id each part has a name of its own, and an operand is its origin's value",
  (method) => {
    const sheet = method.run(method.example);
    const names = partsOf(sheet).map(({ part, name }) => `${part} ${name}`);
    expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
    for (const { name } of sheet.steps)
      for (const { value, from } of operandsOf(sheet, { part: "step", name }))
        if (from) expect(quantityOf(from).value).toBe(value);
  },
);

test("a link moves up with its row, and ends with it", () => {
  const link = { field: "loads.1.z", value: { value: 322.2, unit: "N" } };
  const withLoads = (loads) =>
    followLinks(shaftDesign.field, { ...shaftDesign.example, loads }, [link]).map(({ field }) => field);
  const [first, second] = shaftDesign.example.loads;
  expect([withLoads([first, second]), withLoads([second]), withLoads([first])]).toEqual([
    ["loads.1.z"],
    ["loads.0.z"],
    [],
  ]);
});
