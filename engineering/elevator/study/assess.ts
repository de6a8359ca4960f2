import { carLabels, carText } from "@/messages/methods/elevator-car";
import { machineLabels, machineText } from "@/messages/methods/elevator-machine";
import { safetyGearLabels, safetyGearText } from "@/messages/methods/elevator-safety-gear";
import { assessmentText as text } from "@/messages/methods/elevator-study";
import { suspensionLabels, suspensionText } from "@/messages/methods/elevator-suspension";
import { trafficLabels, trafficText } from "@/messages/methods/elevator-traffic";
import { fill } from "@/messages/text";
import { worstStatus, type Check, type Comparison, type Sheet, type Status } from "../../sheet/sheet";
import { comparisonOf, isMet, SheetBuilder } from "../../sheet/sheet-builder";
import { ACCESSIBILITY_RULES, CAR_RULES, SHAFT_RULES } from "../car";
import { elevatorOf, VALUE_NAMES, type DataSheet, type Elevator, type ValueName } from "../data-sheet";
import { airGap, demand, DRIVE_RULES } from "../machine-rules";
import { balance, pulleyRatio, ROPE_RULES, ropeWear } from "../rope-rules";
import { applyRules, labelList, type Finding, type Rule, type Topic } from "../rule";
import { BUFFER_RULES, permissibleMass, SAFETY_GEAR_RULES } from "../safety-gear";
import { GROOVE_RULES, TRACTION_RULES } from "../traction-rules";
import { TRAFFIC_RULES } from "../traffic";
import { withChanges } from "./changes";
import type { Override, Plan } from "./plan";

/** Raised whenever the same data sheet and plan would give another result. */
export const STUDY_VERSION = 1;

export const SUSPENSION: Rule[] = [...ROPE_RULES, ropeWear, pulleyRatio, ...TRACTION_RULES, ...GROOVE_RULES, balance];
export const MACHINE: Rule[] = [...DRIVE_RULES, airGap];
export const SAFETY: Rule[] = [...SAFETY_GEAR_RULES, permissibleMass, ...BUFFER_RULES];

export type Terms = Pick<Plan, "rules" | "accessibility" | "overrides">;

function topicsOf({ accessibility }: Terms): Record<string, Topic> {
  const carRules = [...CAR_RULES, ...SHAFT_RULES, ...(accessibility ? ACCESSIBILITY_RULES : [])];
  return {
    suspension: { title: suspensionText.title, labels: suspensionLabels, rules: SUSPENSION },
    machine: { title: machineText.title, labels: machineLabels, rules: [demand, ...MACHINE] },
    "safety-gear": { title: safetyGearText.title, labels: safetyGearLabels, rules: SAFETY },
    car: { title: carText.title, labels: carLabels, rules: carRules },
    traffic: { title: trafficText.title, labels: trafficLabels, rules: TRAFFIC_RULES },
  };
}

export type Assessment = {
  elevator: Elevator;
  sheets: Sheet[];
  checks: Check[];
  /** Never `pass` while a check is unknown or passes by an override. */
  status: Status;
  /** What the unknown checks wait for. */
  missing: ValueName[];
  /** The estimated values that checks rest on. */
  estimated: ValueName[];
  overridden: { check: Check; override: Override }[];
};

export function overrideOf({ name, comparison }: Finding, overrides: Override[]): Override | undefined {
  if (!comparison) return undefined;
  return overrides.find(
    ({ check, standardLimit }) => check === name && Math.abs(standardLimit - comparison.limit) <= 1e-9 * standardLimit,
  );
}

export function rejudged(
  { status, comparison }: Finding,
  { limit }: Override,
): { status: Status; comparison: Comparison } {
  const own = comparisonOf(comparison!.relation, comparison!.demand, limit, comparison!.unit);
  return { comparison: own, status: isMet(own) ? "pass" : status === "pass" ? "fail" : status };
}

function applyOverride(check: Check, override: Override): void {
  const { limit, unit } = check.comparison!;
  const limits = { standard: { value: limit, unit }, own: { value: override.limit, unit } };
  Object.assign(check, rejudged(check, override));
  if (check.status === "pass") delete check.advice;
  (check.caveats ??= []).push(fill(text.overridden, { ...limits, reason: override.reason }));
}

/** Every check of an elevator: as found, or with an alternative's changes. */
export function assess(dataSheet: DataSheet, terms: Terms, changes: Elevator = {}): Assessment {
  const elevator = withChanges(elevatorOf(dataSheet), changes);
  const isEstimate = (name: ValueName): boolean =>
    dataSheet[name]?.certainty === "estimated" && dataSheet[name].value === elevator[name];
  const [missing, estimated] = [new Set<ValueName>(), new Set<ValueName>()];
  const overridden: Assessment["overridden"] = [];

  const sheets = Object.entries(topicsOf(terms)).map(([id, { title, labels, rules }]) => {
    const sheet: Sheet = {
      ...{ method: `elevator.${id}`, version: STUDY_VERSION, title, inputs: [], values: {}, steps: [], checks: [] },
      ...{ tables: [], plots: [], drawings: [], assumptions: [], warnings: [] },
    };
    for (const trial of applyRules(rules, { ...elevator, rules: terms.rules }, new SheetBuilder(sheet, labels))) {
      const guesses = [...trial.used].filter(isEstimate);
      for (const { name } of trial.findings) {
        const check = sheet.checks.find((own) => own.name === name)!;
        for (const value of trial.missing) missing.add(value);
        if (check.status === "unknown") continue;
        for (const value of guesses) estimated.add(value);
        if (guesses.length) check.caveats = [fill(text.restsOnEstimates, { values: labelList(guesses) })];
        const override = overrideOf(check, terms.overrides);
        if (!override) continue;
        applyOverride(check, override);
        overridden.push({ check, override });
      }
    }
    return sheet;
  });

  const checks = sheets.flatMap((sheet) => sheet.checks);
  const worst = worstStatus(checks) ?? "unknown";
  const inOrder = (names: Set<ValueName>): ValueName[] => VALUE_NAMES.filter((name) => names.has(name));
  return {
    ...{ elevator, sheets, checks, overridden, missing: inOrder(missing), estimated: inOrder(estimated) },
    status: worst === "pass" && overridden.length ? "warn" : worst,
  };
}
