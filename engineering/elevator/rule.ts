import { inputText } from "@/messages/input";
import { dataText } from "@/messages/methods/elevator-data";
import { ruleText } from "@/messages/methods/elevator-rules";
import { fill, type Text } from "@/messages/text";
import { evaluate, parseFormula } from "../sheet/formula";
import type { Comparison, Source, Status } from "../sheet/sheet";
import { comparisonOf, isMet, type Labels, type SheetBuilder } from "../sheet/sheet-builder";
import type { Elevator, ValueName } from "./data-sheet";
import type { RuleSet } from "./study/plan";

/** The last two are given by a method that has them, and stand in no data sheet. */
export type Subject = Elevator & { rules?: RuleSet; meanPulleyDiameter?: number; ropeImbalance?: number };
export type Known = Readonly<Required<Elevator> & { rules: RuleSet }>;

export type Recorder<Step extends string = string, Check extends string = string> = Pick<
  SheetBuilder<Step, Check>,
  "step" | "found" | "atLeast" | "atMost" | "below" | "require" | "assume"
> & {
  warn(name: ValueName, text: Text): void;
  /** This value is one that the rule cannot judge. The rule goes on, but nothing that it finds counts. */
  cannot(name: ValueName, text: Text): void;
};

/**
 * One or two checks with their steps. Whatever it reads from `known` it needs; `maybe` is for what it can do without.
 * A value that is missing reads as NaN, with which the rule must still reach each of its checks.
 */
export type Rule<Step extends string = string, Check extends string = string> = (
  known: Known,
  sheet: Recorder<Step, Check>,
  maybe: Subject,
) => void;

export type Topic<Step extends string = string, Check extends string = string> = {
  title: Text;
  labels: Labels<Step, Check>;
  rules: Rule<Step, Check>[];
};

export type Finding = { name: string; status: Status; source: Source; comparison?: Comparison };
export type Trial = {
  findings: Finding[];
  used: Set<ValueName>;
  missing: Set<ValueName>;
  obstacle?: { name?: ValueName; text: Text };
};

type Judged = Parameters<Recorder["require"]>[2];
const ignore = (): void => {};

/** Runs a rule without a sheet, to learn what it reads and finds. So what a check needs cannot drift from its code. */
export function tryRule(rule: Rule, subject: Subject): Trial {
  const trial: Trial = { findings: [], used: new Set(), missing: new Set() };
  const reader = (isNeeded: boolean): unknown =>
    new Proxy(subject, {
      get(values, name: ValueName) {
        const value = values[name];
        if (value !== undefined) trial.used.add(name);
        else if (isNeeded) trial.missing.add(name);
        return value ?? (isNeeded ? NaN : undefined);
      },
    });
  const finite = (value: number): number => {
    if (!Number.isFinite(value)) trial.obstacle ??= { text: fill(inputText.notFinite, { label: ruleText.aValue }) };
    return value;
  };
  function require(name: string, met: boolean, { source, otherwise }: Judged, comparison?: Comparison): boolean {
    trial.findings.push({ name, status: met ? "pass" : (otherwise ?? "fail"), source, comparison });
    return met;
  }
  const compare =
    (relation: Comparison["relation"]) => (name: string, demand: number, limit: number, judged: Judged) => {
      const comparison = comparisonOf(relation, finite(demand), finite(limit), judged.unit);
      return require(name, isMet(comparison), judged, comparison);
    };
  const recorder: Recorder = {
    step: (_name, formula, variables) => finite(evaluate(parseFormula(formula).expression, variables)),
    found: (_name, _symbol, value) => finite(value),
    cannot: (name, text) => void (trial.obstacle ??= { name, text }),
    ...{
      require,
      atLeast: compare("atLeast"),
      atMost: compare("atMost"),
      below: compare("below"),
      assume: ignore,
      warn: ignore,
    },
  };
  rule(reader(true) as Known, recorder, reader(false) as Subject);
  if (trial.missing.size) trial.obstacle = undefined;
  if (trial.missing.size || trial.obstacle) {
    trial.findings = trial.findings.map(({ name, source }) => ({ name, source, status: "unknown" }));
  }
  return trial;
}

/** What several rules work out or say alike stands on the sheet once. */
function recorderOn(sheet: SheetBuilder<string, string>, fieldOf: (name: ValueName) => string): Recorder {
  const [values, said] = [new Map<string, number>(), new Set<string>()];
  const once = (name: string, work: () => number): number => values.get(name) ?? values.set(name, work()).get(name)!;
  const isNew = (text: Text): boolean => said.size < said.add(JSON.stringify(text)).size;
  return {
    step: (name, ...rest) => once(name, () => sheet.step(name, ...rest)),
    found: (name, ...rest) => once(name, () => sheet.found(name, ...rest)),
    atLeast: sheet.atLeast.bind(sheet),
    atMost: sheet.atMost.bind(sheet),
    below: sheet.below.bind(sheet),
    require: sheet.require.bind(sheet),
    assume: (...texts) => sheet.assume(...texts.filter(isNew)),
    warn: (name, text) => void (isNew(text) && sheet.warn(fieldOf(name), text)),
    cannot: ignore,
  };
}

export function labelList(names: Iterable<ValueName>): { list: Text[] } {
  return { list: [...names].map((name) => dataText[name]) };
}

/** Fills a sheet. A rule that lacks a value leaves no step, and its checks are unknown and say what to measure. */
export function applyRules(
  rules: Rule[],
  subject: Subject,
  sheet: SheetBuilder<string, string>,
  fieldOf: (name: ValueName) => string = String,
): Trial[] {
  const recorder = recorderOn(sheet, fieldOf);
  return rules.map((rule) => {
    const trial = tryRule(rule, subject);
    const { missing, obstacle, findings } = trial;
    if (!missing.size && !obstacle) rule(subject as Known, recorder, subject);
    else {
      const advice = obstacle?.text ?? fill(ruleText.measure, { values: labelList(missing) });
      for (const { name, source } of findings) sheet.require(name, false, { source, advice, otherwise: "unknown" });
    }
    return trial;
  });
}
