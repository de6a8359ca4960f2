import { rulesText } from "@/messages/methods/elevator-data";
import { ruleText } from "@/messages/methods/elevator-rules";
import { refuse } from "../input-error";
import { choice } from "../method/fields";
import type { Method } from "../method/method";
import { valueAt } from "../method/validate";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { VALUE_NAMES, type ValueName } from "./data-sheet";
import { applyRules, type Rule, type Subject } from "./rule";

export const rulesInput = choice(ruleText.rules, rulesText).prefault("nbr-16858");

/** Where a method's input holds a value of the data sheet, when that is not under the value's own name. */
export type Paths = Partial<Record<ValueName, string>>;

export function subjectOf(input: object, paths: Paths): Subject {
  const entries = VALUE_NAMES.map((name) => [name, valueAt(input, (paths[name] ?? name).split("."))]);
  return Object.fromEntries([...entries, ["rules", valueAt(input, ["rules"])]]) as Subject;
}

/** On its own, a method refuses a value that a study would only leave unjudged. */
export function computeRules<Step extends string, Check extends string>(
  rules: Rule<Step, Check>[],
  subject: Subject,
  sheet: SheetBuilder<Step, Check>,
  paths: Paths,
): void {
  const fieldOf = (name: ValueName): string => paths[name] ?? name;
  for (const { obstacle } of applyRules(rules, subject, sheet, fieldOf)) {
    if (obstacle) refuse(obstacle.name ? fieldOf(obstacle.name) : "", obstacle.text);
  }
}

/** Turns one part of an input file into the form that the schema knows. */
export type Spelling = (given: unknown) => unknown;

export function valuesSpelt(spellings: Record<string, unknown>): Spelling {
  return (given) => {
    const plain = typeof given === "string" ? given.toLowerCase().replace(/[ _]/g, "-") : "";
    return Object.hasOwn(spellings, plain) ? spellings[plain] : given;
  };
}

/** A name that would overwrite another is left as it is, and so refused. */
export function namesSpelt(spellings: Record<string, string>): Spelling {
  return (given) => {
    if (typeof given !== "object" || given === null || Array.isArray(given)) return given;
    const entries = Object.entries(given);
    const renamed = new Map(
      entries.map(([name, value]) => [Object.hasOwn(spellings, name) ? spellings[name] : name, value]),
    );
    return renamed.size === entries.length ? Object.fromEntries(renamed) : given;
  };
}

function respelt(node: unknown, [key, ...rest]: string[], spelling: Spelling): unknown {
  if (!key) return spelling(node);
  if (typeof node !== "object" || node === null || !Object.hasOwn(node, key)) return node;
  return { ...node, [key]: respelt(valueAt(node, [key]), rest, spelling) };
}

/** Lets an input file use other usual names, which a form has no need to offer. They apply in order, each at its path. */
export function withSpellings(method: Method, byPath: Record<string, Spelling>): Method {
  const plain = (given: unknown): unknown =>
    Object.entries(byPath).reduce((input, [path, spelling]) => respelt(input, path.split("."), spelling), given);
  return { ...method, run: (given, progress) => method.run(plain(given), progress) };
}

export const ROPING_SPELLINGS = valuesSpelt({ "1:1": 1, "2:1": 2, "3:1": 3, "4:1": 4 });
