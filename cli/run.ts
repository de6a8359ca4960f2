import { writeFile } from "node:fs/promises";
import { refuse } from "@/engineering/input-error";
import { findMethod } from "@/engineering/registry";
import { presentCheck, presentTable } from "@/engineering/sheet/present";
import type { Sheet, Value } from "@/engineering/sheet/sheet";
import { cliText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { readJson } from "./files";
import type { Output } from "./output";

const LONG_ARRAY = 200;

function withoutLongArrays(value: Value): Value | undefined {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value))
    return value.length > LONG_ARRAY ? undefined : value.map((item) => withoutLongArrays(item) ?? null);
  return Object.fromEntries(Object.entries(value).map(([name, own]) => [name, withoutLongArrays(own)])) as Value;
}

function resultOf(
  { method, version, values, checks, warnings }: Sheet,
  output: Output,
): { values: Value } & Record<string, unknown> {
  const named = checks.map(({ name, status, comparison, advice }) => {
    const { demand, limit, relation, utilisation } = comparison ?? {};
    return [name, { status, demand, limit, relation, utilisation, advice: advice && output.text(advice) }];
  });
  return {
    method,
    version,
    values,
    checks: Object.fromEntries(named),
    warnings: warnings.map(({ text }) => output.text(text)),
  };
}

function printSheet(sheet: Sheet, output: Output): void {
  output.say(`${output.text(sheet.title)}\n`);
  output.table(sheet.steps.map((step) => [step.label, step.symbol, step]));
  for (const { title, columns, rows } of sheet.tables.map((table) => presentTable(table, output.locale))) {
    output.say(`\n${title}`);
    output.table([columns.map(({ label }) => label), ...rows.map((row) => row.map(({ text }) => text))]);
  }
  const checks = sheet.checks.map((check) => presentCheck(check, output.locale));
  output.say("");
  output.table(checks.map(({ verdict, label, comparison, source }) => [verdict, label, comparison ?? "", source]));
  for (const { label, advice } of checks) if (advice) output.say(`${label}: ${advice}`);
  output.warn(sheet.warnings.map(({ text }) => text));
}

export async function runMethod(id: string, file: string, { out }: { out?: string }, output: Output): Promise<void> {
  const sheet = findMethod(id).run(await readJson(file, "input"), output.progress);
  output.progress(1);
  const result = resultOf(sheet, output);
  if (out) {
    await writeFile(out, JSON.stringify(result)).catch(({ code }: NodeJS.ErrnoException) =>
      refuse("out", fill(cliText.unwritable, { file: out, code: String(code) })),
    );
  }
  output.result({ ...result, values: withoutLongArrays(result.values) }, () => printSheet(sheet, output));
}
