import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fromDraft, toDraft } from "@/engineering/method/draft";
import { validate, valueAt } from "@/engineering/method/validate";
import { findMethod, METHODS } from "@/engineering/registry";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import { LOCALES } from "@/messages/text";
import { methodReference, REFERENCE } from "@/scripts/method-reference";
import { runExample } from "../support/method-example";
import { refusedAt } from "../support/refused";
import { printedText } from "../support/printed";

const CASES = join(import.meta.dirname, "../cases");

describe.each(readdirSync(CASES))("the case %s", (file) => {
  const expected = JSON.parse(readFileSync(join(CASES, file), "utf8"));
  const run = () => findMethod(expected.method).run(expected.input);

  test(expected.refuses ? "is refused at its field" : "gives its values and checks", () => {
    if (expected.refuses) return expect(refusedAt(run).field.slice(0, expected.refuses.length)).toBe(expected.refuses);
    const { values, checks } = run();
    for (const [path, wanted] of Object.entries(expected.values)) {
      const allowed = (expected.tolerances?.[path] ?? expected.tolerance) * Math.abs(wanted);
      expect(Math.abs(valueAt(values, path.split(".")) - wanted), path).toBeLessThanOrEqual(allowed);
    }
    expect(Object.fromEntries(checks.map(({ name, status }) => [name, status]))).toMatchObject(expected.checks);
  });
});

const sheets = new Map();
const sheetOf = (method) => sheets.get(method) ?? sheets.set(method, runExample(method)).get(method);

describe.each(METHODS)("the example of $id", (method) => {
  test.each(LOCALES)("prints as a PDF in %s after being stored as JSON", async (locale) => {
    const stored = JSON.parse(JSON.stringify(sheetOf(method)));
    expect(await printedText(sheetBlocks(stored), locale)).not.toMatch(/NaN|undefined|\[object|\\frac/);
  });

  test.each(LOCALES)("means the same after passing through the form in %s", (locale) => {
    const typed = fromDraft(method.field, toDraft(method.field, method.example, locale), locale);
    const rounded = (input) =>
      JSON.stringify(validate(method.input, input), (_, value) =>
        typeof value === "number" ? +value.toPrecision(12) : value,
      );
    expect(rounded(typed)).toBe(rounded(method.example));
  });
});

test("the method reference is up to date; `npx tsx scripts/write-reference.ts` writes it", () => {
  expect(readFileSync(REFERENCE, "utf8")).toBe(methodReference(sheetOf));
});
