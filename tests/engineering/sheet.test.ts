import { expect, test } from "vitest";
import { group, positive, quantity } from "@/engineering/method/fields";
import { defineMethod } from "@/engineering/method/method";
import { evaluate, parseFormula } from "@/engineering/sheet/formula";
import { presentCheck } from "@/engineering/sheet/present";
import { worstStatus } from "@/engineering/sheet/sheet";
import { comparisonOf } from "@/engineering/sheet/sheet-builder";
import { expressionTex } from "@/engineering/sheet/tex";
import { verbatim } from "@/messages/text";
import { refusedAt } from "../support/refused";

const label = verbatim("Root");
const shown = { source: { name: label, basis: "derived" }, advice: label };
const root = defineMethod({
  id: "test.root",
  version: 1,
  title: label,
  summary: label,
  labels: { steps: { root: label }, checks: { root: label } },
  input: group(label, { x: quantity(label, ""), limit: positive(label, "").prefault(12) }),
  example: { x: 4 },
  compute({ x, limit }, sheet) {
    sheet.atLeast("root", sheet.step("parts.0.root", "r = sqrt(x)", { x }, shown), limit, shown);
  },
});

test.each([
  ["a - (b - c)", 3, "a - \\left(b - c\\right)"],
  ["(a + b) * c", 20, "\\left(a + b\\right) \\cdot c"],
  ["a / (b * c)", 1 / 6, "\\frac{a}{b \\cdot c}"],
  ["a ^ b ^ a", 512, "{a}^{{b}^{a}}"],
  ["(a ^ b) ^ a", 64, "{\\left({a}^{b}\\right)}^{a}"],
  ["-(a + b)", -5, "-\\left(a + b\\right)"],
  ["-(a ^ a)", -4, "-{a}^{a}"],
])("%s is computed and typeset with the same grouping", (source, value, tex) => {
  const { expression } = parseFormula(`y = ${source}`);
  expect(evaluate(expression, { a: 2, b: 3, c: 4 })).toBeCloseTo(value, 12);
  expect(expressionTex(expression, "en")).toBe(tex);
});

test("a negative number keeps its brackets when it is put into a formula", () => {
  const { expression } = parseFormula("y = a - b ^ 2");
  expect(expressionTex(expression, "pt-BR", { a: 1.5, b: -2 })).toBe(
    "\\text{1,5} - {\\left(-\\text{2}\\right)}^{\\text{2}}",
  );
});

test("a minus before a power, which textbooks and the parser read differently, is not allowed", () => {
  expect(() => parseFormula("y = -x ^ 2")).toThrow(/Write/);
});

test("a dotted step name nests its value", () => {
  expect(root.run({ x: 9 }).values).toEqual({ parts: [{ root: 3 }] });
});

test("a result that is not a number is refused, never judged", () => {
  expect(refusedAt(() => root.run({ x: -1 })).message).toMatch(/“Root” cannot be computed/);
});

test("a misspelt optional input is refused rather than left at its default", () => {
  expect(refusedAt(() => root.run({ x: 9, limt: 2 })).field).toBe("limt");
});

test("a check passes on its limit, and a near miss shows the digits that make it one", () => {
  expect(root.run({ x: 144 }).checks[0].status).toBe("pass");
  const [check] = root.run({ x: 11.9999 ** 2 }).checks;
  expect(presentCheck(check, "en")).toMatchObject({ status: "fail", comparison: "11.9999 < 12" });
});

test("a utilisation too large for a number is left out, since JSON could not hold it", () => {
  expect(comparisonOf("atMost", 1e300, 1e-300).utilisation).toBeNull();
});

test("no checks, or a check without data, is not a pass", () => {
  expect(worstStatus([])).toBeUndefined();
  expect(worstStatus([{ status: "pass" }, { status: "unknown" }, { status: "warn" }])).toBe("unknown");
});
