// The text of docs/methods.md: inputs from each method's schema, the rest from its labels and its example's sheet.
import { join } from "node:path";
import { fieldLines } from "@/engineering/method/field-lines";
import type { Field } from "@/engineering/method/fields";
import type { Method } from "@/engineering/method/method";
import { bySubject } from "@/engineering/method/subjects";
import { METHODS } from "@/engineering/registry";
import type { Sheet, Value } from "@/engineering/sheet/sheet";
import { renderText } from "@/engineering/units/render-text";
import { basisMarkText } from "@/messages/sheet";
import type { Text } from "@/messages/text";

export const REFERENCE = join(import.meta.dirname, "../docs/methods.md");

/** An input with more lines than this is written out only where it first appears. */
const MOST_REPEATED_LINES = 3;

const INTRODUCTION = `# Method reference

Written by \`npx tsx scripts/write-reference.ts\`; do not edit it by hand. \`prumo methods <id>\` adds an example of each input,
and [the command line](command-line.md#quantities) says how quantities are written.

- **Inputs** are required unless they are optional or have a default (\`=\`). The unit is the one that the form shows; any of
  the same kind will do. \`[]\` is a list.
- **Values** are SI, but for a signal's levels and a calibration's data. They are those of the method's example; other
  inputs may give more, listed by the last part of their name.
- **Checks** go by the last part of their name. One may be left out when its limit is not given.
- **Sources** are those that the example cites. [Validation](validation.md) says what was compared with what.`;

const english = (text: Text): string => renderText(text, "en");
const code = (text: string): string => `\`${text}\``;
const link = ({ id }: Method): string => `[${code(id)}](#${id.replace(".", "")})`;
const lastPart = (path: string): string => path.slice(path.lastIndexOf(".") + 1);

/** `seen` tells where each long input was first written out. */
function inputRows(method: Method, seen: Map<string, { method: Method; path: string }>): string[] {
  const row = (path: string, label: string, takes: string): string => `| ${code(path)} | ${label} | ${takes} |`;
  const members: Record<string, Field> = method.field.kind === "group" ? method.field.members : {};
  return Object.entries(members).flatMap(([name, field]) => {
    const lines = fieldLines(field, "en", name);
    const rows = lines.map(([path, label, takes]) => row(path, label, takes.replaceAll("*", "·")));
    if (lines.length <= MOST_REPEATED_LINES) return rows;
    const item = "item" in field ? field.item : field;
    const key = JSON.stringify(fieldLines({ ...item, optional: false }, "en"));
    const suffix = field.kind === "list" ? "[]" : field.kind === "record" ? ".<Name>" : "";
    const first = seen.get(key);
    if (!first) {
      seen.set(key, { method, path: name + suffix });
      return rows;
    }
    const where = `as ${code(first.path)}${first.method === method ? "" : ` of ${link(first.method)}`}`;
    return [row(name + suffix, english(field.label), field.optional ? `${where} (optional)` : where)];
  });
}

/** As `a, b[].{c, d}`. The example's own names, such as those of its nodes, become `<Name>`. */
function valueNames(samples: Value[], ownNames: Set<string>): string[] {
  const members = new Map<string, Value[]>();
  for (const sample of samples) {
    if (typeof sample !== "object" || sample === null) continue;
    const isNamed = Object.keys(sample).every((key) => ownNames.has(key));
    for (const [key, value] of Object.entries(sample)) {
      const name = Array.isArray(sample) ? "[]" : isNamed ? "<Name>" : key;
      if (!members.has(name)) members.set(name, []);
      members.get(name)!.push(value);
    }
  }
  return [...members].map(([name, values]) => {
    const within = valueNames(values, ownNames);
    if (within.length > 1) return `${name}.{${within.join(", ")}}`;
    return within.length ? `${name}${within[0].startsWith("[]") ? "" : "."}${within[0]}` : name;
  });
}

function namesInExample({ field, example }: Method): Set<string> {
  const members = field.kind === "group" ? Object.entries(field.members) : [];
  const records = members.filter(([, { kind }]) => kind === "record");
  return new Set(records.flatMap(([name]) => Object.keys((example as Record<string, object>)[name] ?? {})));
}

function results(method: Method, { values, steps, checks }: Sheet): string[] {
  const taken = new Set(steps.map(({ name }) => lastPart(name)));
  // Labels that several methods share say nothing of one of them.
  const isShared = METHODS.some((other) => other !== method && other.labels.steps === method.labels.steps);
  const others = Object.keys(isShared ? {} : method.labels.steps).filter(
    (name) => !taken.has(name) && !(name in values),
  );
  const sources = [...steps, ...checks].map(({ source: { name, basis } }) =>
    basis === "derived" ? english(name) : `${english(name)} (${english(basisMarkText[basis])})`,
  );
  const lines = {
    Values: valueNames([values], namesInExample(method)).map(code).join(", "),
    "With other inputs": others.map(code).join(", "),
    Checks: Object.entries(method.labels.checks)
      .map(([name, label]) => `${code(name)} ${english(label)}`)
      .join("; "),
    Sources: [...new Set(sources)].join("; "),
  };
  return Object.entries(lines).flatMap(([heading, line]) => (line ? [`- **${heading}:** ${line}`] : []));
}

export function methodReference(exampleSheet: (method: Method) => Sheet): string {
  const subjects = bySubject(METHODS);
  const seen = new Map<string, { method: Method; path: string }>();
  const section = (method: Method): string[] => [
    `### ${method.id}`,
    `**${english(method.title)}**, version ${method.version}. ${english(method.summary)}`,
    ["| Input | Is | Takes |", "| --- | --- | --- |", ...inputRows(method, seen)].join("\n"),
    results(method, exampleSheet(method)).join("\n"),
  ];
  const parts = [
    INTRODUCTION,
    "<!-- prettier-ignore-start -->",
    subjects.map(({ subject, methods }) => `- ${english(subject)}: ${methods.map(link).join(", ")}`).join("\n"),
    ...subjects.flatMap(({ subject, methods }) => [`## ${english(subject)}`, ...methods.flatMap(section)]),
    "<!-- prettier-ignore-end -->",
  ];
  return `${parts.join("\n\n")}\n`;
}
