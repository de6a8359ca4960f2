import { inputText } from "@/messages/input";
import { fill, joined, type Text, type TextValue } from "@/messages/text";
import type { Drawing } from "../figures/drawing";
import type { Plot } from "../figures/plot";
import { refuse } from "../input-error";
import { evaluate, parseFormula, type Variables } from "./formula";
import type { Check, Comparison, Sheet, Source, Step, Table, Value, Values } from "./sheet";

export type Labels<StepName extends string, CheckName extends string> = {
  steps: Record<StepName, Text>;
  checks: Record<CheckName, Text>;
};

/** A name, or a dotted path that ends in it, such as `stages.1.torque`. */
type Path<Name extends string> = Name | `${string}.${Name}`;
/** `of` tells repeated steps and checks apart: "Stage 2 · Torque". */
type Shown = { source: Source; unit?: string; of?: TextValue };
/** `advice` says what to change; `otherwise` is the status when the limit is not met. */
type Judged = Shown & { advice: Text; otherwise?: "fail" | "warn" | "unknown" };

// A value exactly on its limit must not fail because a unit conversion rounded its last bit.
const ROUNDING = 1e-12;

export function comparisonOf(relation: Comparison["relation"], demand: number, limit: number, unit = ""): Comparison {
  const [smaller, larger] = relation === "atLeast" ? [limit, demand] : [demand, limit];
  const hasRatio = larger > 0 && smaller >= 0 && Number.isFinite(smaller / larger);
  return { relation, demand, limit, unit, utilisation: hasRatio ? smaller / larger : null };
}

export function isMet({ relation, demand, limit }: Comparison): boolean {
  const [smaller, larger] = relation === "atLeast" ? [limit, demand] : [demand, limit];
  const slack = ROUNDING * Math.abs(larger);
  return relation === "below" ? smaller < larger - slack : smaller <= larger + slack;
}

function labelOf(labels: Record<string, Text>, path: string, of?: TextValue): Text {
  const label = labels[path.slice(path.lastIndexOf(".") + 1)];
  return of === undefined ? label : joined(of, label);
}

function isFinite(value: Value): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  return typeof value !== "object" || value === null || Object.values(value).every(isFinite);
}

/** Computes and records at once: whatever a method works out through it stands on the sheet. */
export class SheetBuilder<StepName extends string, CheckName extends string> {
  constructor(
    private readonly sheet: Sheet,
    private readonly labels: Labels<StepName, CheckName>,
  ) {}

  /** Evaluates `symbol = expression` on SI values. */
  step(name: Path<StepName>, formula: string, variables: Variables, shown: Shown): number {
    const { symbol, expression } = parseFormula(formula);
    return this.record(name, { symbol, formula, variables, value: evaluate(expression, variables) }, shown);
  }

  /** A value from a table or a numerical procedure, which `note` names. */
  found(name: Path<StepName>, symbol: string, value: number, shown: Shown & { note: Text }): number {
    return this.record(name, { symbol, value, note: shown.note }, shown);
  }

  /** The value of a step that already stands on the sheet. */
  result(name: StepName): number {
    return this.sheet.values[name] as number;
  }

  /** A result for programs that is no step of its own, such as a list that a table shows. */
  value(path: string, value: Value): void {
    if (!isFinite(value)) refuse("", fill(inputText.notFinite, { label: path }));
    const keys = path.split(".");
    let node = this.sheet.values;
    for (const [depth, key] of keys.slice(0, -1).entries()) {
      if (!Object.hasOwn(node, key)) node[key] = /^\d+$/.test(keys[depth + 1]) ? [] : {};
      node = node[key] as Values;
    }
    node[keys[keys.length - 1]] = value;
  }

  atLeast(name: Path<CheckName>, demand: number, limit: number, judged: Judged): boolean {
    return this.compare(name, "atLeast", demand, limit, judged);
  }

  atMost(name: Path<CheckName>, demand: number, limit: number, judged: Judged): boolean {
    return this.compare(name, "atMost", demand, limit, judged);
  }

  /** As `atMost`, but a value on the limit does not meet it. */
  below(name: Path<CheckName>, demand: number, limit: number, judged: Judged): boolean {
    return this.compare(name, "below", demand, limit, judged);
  }

  /** A rule that is no comparison of two numbers. */
  require(name: Path<CheckName>, met: boolean, judged: Judged, comparison?: Comparison): boolean {
    const { source, advice, of, otherwise = "fail" } = judged;
    const check: Check = {
      name,
      label: labelOf(this.labels.checks, name, of),
      status: met ? "pass" : otherwise,
      source,
    };
    this.sheet.checks.push({ ...check, ...(comparison && { comparison }), ...(!met && { advice }) });
    return met;
  }

  table(table: Table): void {
    this.sheet.tables.push(table);
  }

  plot(plot: Plot): void {
    this.sheet.plots.push(plot);
  }

  draw(drawing: Drawing): void {
    this.sheet.drawings.push(drawing);
  }

  assume(...assumptions: Text[]): void {
    this.sheet.assumptions.push(...assumptions);
  }

  warn(field: string, text: Text): void {
    this.sheet.warnings.push({ field, text });
  }

  private record(name: string, step: Omit<Step, "name" | "label" | "unit" | "source">, shown: Shown): number {
    const label = labelOf(this.labels.steps, name, shown.of);
    if (!Number.isFinite(step.value)) refuse("", fill(inputText.notFinite, { label }));
    this.sheet.steps.push({ name, label, unit: shown.unit ?? "", source: shown.source, ...step });
    this.value(name, step.value);
    return step.value;
  }

  private compare(
    name: Path<CheckName>,
    relation: Comparison["relation"],
    demand: number,
    limit: number,
    judged: Judged,
  ): boolean {
    if (!isFinite([demand, limit])) refuse("", fill(inputText.notFinite, { label: labelOf(this.labels.checks, name) }));
    const comparison = comparisonOf(relation, demand, limit, judged.unit);
    return this.require(name, isMet(comparison), judged, comparison);
  }
}
