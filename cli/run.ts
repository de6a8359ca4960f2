import { writeFile } from "node:fs/promises";
import { refuse } from "@/engineering/input-error";
import type { LongOutput, Method } from "@/engineering/method/method";
import { recordingsIn, type LoadedRecording, type Recordings } from "@/engineering/method/recordings";
import { validate } from "@/engineering/method/validate";
import { presentCheck, presentTable } from "@/engineering/sheet/present";
import { resultOf } from "@/engineering/sheet/result";
import type { Sheet, Value } from "@/engineering/sheet/sheet";
import { cliText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { bytesOf, pathNamedIn, readJson } from "./files";
import { loadMethod } from "./load-method";
import type { Output } from "./output";

const LONG_ARRAY = 200;
const PIECE = 1 << 14;

function withoutLongArrays(value: Value): Value | undefined {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value))
    return value.length > LONG_ARRAY ? undefined : value.map((item) => withoutLongArrays(item) ?? null);
  return Object.fromEntries(Object.entries(value).map(([name, own]) => [name, withoutLongArrays(own)])) as Value;
}

type Tree = { [name: string]: unknown };

/** A copy of the values with the long arrays in their places. */
function withLongOutputs(values: Value, longOutputs: Map<string, Float64Array>): Tree {
  const root = structuredClone(values) as Tree;
  for (const [path, numbers] of longOutputs) {
    const keys = path.split(".");
    const parent = keys
      .slice(0, -1)
      .reduce((node, key, depth) => (node[key] ??= /^\d+$/.test(keys[depth + 1]) ? [] : {}) as Tree, root);
    parent[keys[keys.length - 1]] = numbers;
  }
  return root;
}

function holdsLongOutput(value: unknown): boolean {
  return (
    value instanceof Float64Array ||
    (typeof value === "object" && value !== null && Object.values(value).some(holdsLongOutput))
  );
}

/** JSON in pieces, since a long signal as one string would take several times its memory. */
function* jsonPieces(value: unknown): Generator<string> {
  if (value instanceof Float64Array) {
    for (let at = 0; at < value.length; at += PIECE) yield (at ? "," : "[") + value.subarray(at, at + PIECE).join();
    return yield value.length ? "]" : "[]";
  }
  if (!holdsLongOutput(value)) return yield JSON.stringify(value);
  for (const [at, [name, member]] of Object.entries(value as object).entries()) {
    yield Array.isArray(value) ? (at ? "," : "[") : `${at ? "," : "{"}${JSON.stringify(name)}:`;
    yield* jsonPieces(member);
  }
  yield Array.isArray(value) ? "]" : "}";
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

async function loadRecordings(method: Method, given: unknown, inputFile: string): Promise<Recordings> {
  const loaded = new Map<string, LoadedRecording>();
  const wanted = recordingsIn(method.field, given);
  if (!wanted.length) return loaded;
  // A slip in the input is told before a long file is read.
  validate(method.input, given);
  const { readRecording } = await import("@/formats/read-recording");
  for (const { path, reference } of wanted) {
    if (loaded.has(reference)) continue;
    loaded.set(reference, await readRecording(reference, bytesOf(pathNamedIn(inputFile, reference), path), {}, path));
  }
  return loaded;
}

export async function runMethod(id: string, file: string, { out }: { out?: string }, output: Output): Promise<void> {
  const longOutputs = new Map<string, Float64Array>();
  const method = await loadMethod(id);
  const given = await readJson(file, "input");
  const offer: LongOutput = (path, numbers) => longOutputs.set(path, numbers);
  const sheet = method.run(given, output.progress, offer, await loadRecordings(method, given, file));
  output.progress(1);
  const result = resultOf(sheet, (text) => output.text(text));
  if (out) {
    await writeFile(out, jsonPieces({ ...result, values: withLongOutputs(result.values, longOutputs) })).catch(
      ({ code }: NodeJS.ErrnoException) => refuse("out", fill(cliText.unwritable, { file: out, code: String(code) })),
    );
  }
  output.result({ ...result, values: withoutLongArrays(result.values) }, () => printSheet(sheet, output));
}
