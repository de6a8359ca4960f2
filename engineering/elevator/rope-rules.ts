import { suspensionText as text, type suspensionLabels } from "@/messages/methods/elevator-suspension";
import { fill } from "@/messages/text";
import type { Source } from "../sheet/sheet";
import { MECHANICS, PRACTICE } from "../sheet/sources";
import { DEGREE, GRAVITY as g } from "../units/unit";
import { interpolate, type Curve } from "./interpolate";
import type { Known, Recorder, Rule, Subject } from "./rule";
import { ISO_4344, NBR_16858, NM_207 } from "./sources";

type Step = keyof typeof suspensionLabels.steps;
type Check = keyof typeof suspensionLabels.checks;
export type SuspensionRule = Rule<Step, Check>;
export type SuspensionSheet = Recorder<Step, Check>;

export const LEAST_SHEAVE_RATIO = 40;
export const FORCE = { source: MECHANICS, unit: "kN" };

/** The bends that one pass over the sheave is worth, by the angle of a V or of an undercut, in degrees. */
// prettier-ignore
const V_BENDS: Curve = [[35, 18.5], [36, 16], [38, 12], [40, 10], [42, 8], [45, 6.5], [50, 5]];
// prettier-ignore
const UNDERCUT_BENDS: Curve = [[75, 2.5], [80, 3], [85, 3.8], [90, 5], [95, 6.7], [100, 10], [105, 15.2]];

export function standardOf({ rules }: Known): Source {
  return rules === "nm-207" ? NM_207 : NBR_16858;
}

export function hangingRopeMass(e: Known, sheet: SuspensionSheet): number {
  const { ropeCount: n, ropeMassPerLength: q, travel: H } = e;
  return sheet.step("ropeMass", "m = n * q * H", { n, q, H }, { source: MECHANICS, unit: "kg" });
}

export function ropeForce(e: Known, sheet: SuspensionSheet): number {
  const variables = { P: e.carMass, Q: e.ratedLoad, r: e.roping, m: hangingRopeMass(e, sheet), g };
  return sheet.step("ropeForce", "T = ((P + Q) / r + m) * g", variables, FORCE);
}

function sheaveRatioOf({ sheaveDiameter: D, ropeDiameter: d }: Known, sheet: SuspensionSheet): number {
  return sheet.step("sheaveRatio", "lambda = D / d", { D, d }, { source: MECHANICS });
}

function sheaveBends(e: Known, sheet: SuspensionSheet): number {
  const source = NBR_16858;
  if (e.grooveType === "u" || (e.grooveType === "undercut" && e.undercutAngle === 0))
    return sheet.found("sheaveBends", "N_t", 1, { source, note: text.plainBends });
  const [name, table] =
    e.grooveType === "v" ? (["grooveAngle", V_BENDS] as const) : (["undercutAngle", UNDERCUT_BENDS] as const);
  const angle = { value: e[name], unit: "deg" };
  const { value, outside } = interpolate(table, angle.value / DEGREE);
  if (outside) {
    const isHarsher = outside === (table === V_BENDS ? "below" : "above");
    sheet.warn(name, fill(isHarsher ? text.bendsUnderstated : text.bendsOverstated, { angle }));
  }
  return sheet.found("sheaveBends", "N_t", value, { source, note: fill(text.bendsRow, { angle }) });
}

function equivalentBends(e: Known, sheet: SuspensionSheet, maybe: Subject): number {
  const shown = { source: NBR_16858 };
  const [N_t, N_s, N_r] = [sheaveBends(e, sheet), e.simpleBends, e.reverseBends];
  if (N_s + N_r === 0) {
    return sheet.step("equivalentBends", "N = N_t", { N_t }, shown);
  }
  const variables = { N_t, N_s, N_r, D: e.sheaveDiameter, D_p: maybe.meanPulleyDiameter ?? e.pulleyDiameter };
  return sheet.step("equivalentBends", "N = N_t + (D / D_p) ^ 4 * (N_s + 4 * N_r)", variables, shown);
}

function requiredFactor(e: Known, sheet: SuspensionSheet, maybe: Subject): number {
  const source = standardOf(e);
  const [least, note] = e.ropeCount < 3 ? [16, text.twoRopes] : [12, text.threeRopes];
  if (e.rules === "nm-207") return sheet.found("requiredRopeSafetyFactor", "S_req", least, { source, note });
  const [N, lambda] = [equivalentBends(e, sheet, maybe), sheaveRatioOf(e, sheet)];
  // The formula has a pole at a ratio of 4.5, and below it gives a factor that is too small.
  if (lambda < 15) sheet.cannot("sheaveDiameter", text.sheaveTooSmall);
  const formula = "x = 2.6834 - log10(695.85 * 10 ^ 6 * N / lambda ^ 8.567) / log10(77.09 / lambda ^ 2.894)";
  const x = sheet.step("fatigueExponent", formula, { N, lambda }, { source });
  const S_f = sheet.step("fatigueFactor", "S_f = 10 ^ x", { x }, { source });
  const S_min = sheet.found("leastRopeSafetyFactor", "S_min", least, { source, note });
  return sheet.step("requiredRopeSafetyFactor", "S_req = max(S_min, S_f)", { S_min, S_f }, { source });
}

const ropeSafety: SuspensionRule = (e, sheet, maybe) => {
  const judged = { source: standardOf(e), advice: e.rules === "nm-207" ? text.ropeAdvice : text.ropeBendsAdvice };
  const strength = { n: e.ropeCount, F_r: e.ropeBreakingLoad };
  const S = sheet.step("ropeSafetyFactor", "S = n * F_r / T", { ...strength, T: ropeForce(e, sheet) }, judged);
  const required = requiredFactor(e, sheet, maybe);
  sheet.atLeast("ropeSafety", S, required, judged);
};

/** A counterweight that outweighs the full car loads the ropes more than the standards' rope factor shows. */
const counterweightRopeSafety: SuspensionRule = (e, sheet, maybe) => {
  const W = maybe.counterweightMass;
  if (W === undefined || !(W > (maybe.carMass ?? W) + (maybe.ratedLoad ?? W))) return;
  const variables = { n: e.ropeCount, F_r: e.ropeBreakingLoad, W, r: e.roping, m: hangingRopeMass(e, sheet), g };
  const S_w = sheet.step("counterweightRopeFactor", "S_w = n * F_r / ((W / r + m) * g)", variables, {
    source: MECHANICS,
  });
  const judged = { source: standardOf(e), advice: text.lighterCounterweight };
  sheet.atLeast("counterweightRopeSafety", S_w, requiredFactor(e, sheet, maybe), judged);
};

const ropeCount: SuspensionRule = (e, sheet) => {
  sheet.atLeast("ropeCount", e.ropeCount, 2, { source: NM_207, advice: text.twoRopesAdvice });
};

const ropeDiameter: SuspensionRule = (e, sheet) => {
  sheet.atLeast("ropeDiameter", e.ropeDiameter, 0.006, { source: NM_207, unit: "mm", advice: text.thickerRope });
  if (e.ropeDiameter < 0.008) sheet.warn("ropeDiameter", text.thinRope);
};

export const ropeWear: SuspensionRule = ({ ropeDiameter: d, ropeMeasuredDiameter: d_m }, sheet) => {
  const shown = { source: ISO_4344, unit: "%" };
  const wear = sheet.step("ropeWear", "w = max(0, (d - d_m) / d)", { d, d_m }, shown);
  if (d_m > 1.1 * d) sheet.cannot("ropeMeasuredDiameter", text.thickerThanNominal);
  sheet.atMost("ropeWear", wear, 0.06, { ...shown, advice: text.wornRopes });
};

const sheaveRatio: SuspensionRule = (e, sheet) => {
  const advice = fill(text.sheaveAdvice, { diameter: { value: LEAST_SHEAVE_RATIO * e.ropeDiameter, unit: "mm" } });
  sheet.atLeast("sheaveRatio", sheaveRatioOf(e, sheet), LEAST_SHEAVE_RATIO, { source: NM_207, advice });
};

export const pulleyRatio: SuspensionRule = (e, sheet) => {
  if (e.simpleBends + e.reverseBends === 0) {
    // Roping of 2:1 or more always has pulleys, so a count of none is a count that was not made.
    if (e.roping !== 1)
      sheet.require("pulleyRatio", false, { source: NM_207, advice: text.pulleysMissing, otherwise: "unknown" });
    return;
  }
  const { pulleyDiameter: D_p, ropeDiameter: d } = e;
  const ratio = sheet.step("pulleyRatio", "lambda_p = D_p / d", { D_p, d }, { source: MECHANICS });
  const advice = fill(text.sheaveAdvice, { diameter: { value: LEAST_SHEAVE_RATIO * d, unit: "mm" } });
  sheet.atLeast("pulleyRatio", ratio, LEAST_SHEAVE_RATIO, { source: NM_207, advice });
};

export const balance: SuspensionRule = ({ counterweightMass: W, carMass: P, ratedLoad: Q }, sheet) => {
  const share = sheet.step("balance", "B = (W - P) / Q", { W, P, Q }, { source: MECHANICS, unit: "%" });
  const [low, high] = [0.4, 0.5].map((part) => ({ value: P + part * Q, unit: "kg" }));
  const judged = {
    source: PRACTICE,
    unit: "%",
    otherwise: "warn",
    advice: fill(text.balanceAdvice, { low, high }),
  } as const;
  if (share < 0.45) sheet.atLeast("balance", share, 0.4, judged);
  else sheet.atMost("balance", share, 0.5, judged);
};

export const ROPE_RULES = [ropeSafety, counterweightRopeSafety, ropeCount, ropeDiameter, sheaveRatio];
