import { suspensionText as text } from "@/messages/methods/elevator-suspension";
import { ruleText } from "@/messages/methods/elevator-rules";
import { fill } from "@/messages/text";
import { MECHANICS } from "../sheet/sources";
import { DEGREE, GRAVITY as g } from "../units/unit";
import { FORCE, hangingRopeMass, ropeForce, standardOf, type SuspensionRule, type SuspensionSheet } from "./rope-rules";
import type { Known, Subject } from "./rule";
import { NBR_16858, NM_207, NM_207_UNCHECKED } from "./sources";

const LEAST_DECELERATION = 0.5;
/** The least C1, up to each rated speed in m/s. */
// prettier-ignore
const LEAST_C1 = [[0.63, 1.1], [1, 1.15], [1.6, 1.2], [2.5, 1.25]];

/** The masses on both sides of the sheave, and the term that compensating chains add to the shorter side. */
function hanging(e: Known, sheet: SuspensionSheet, maybe: Subject): [Record<string, number>, string] {
  const k = maybe.compensation ?? 0;
  sheet.assume(k ? fill(text.compensated, { share: { value: k, unit: "%" } }) : text.uncompensated, text.ideal);
  const masses = { P: e.carMass, Q: e.ratedLoad, W: e.counterweightMass, r: e.roping, m: hangingRopeMass(e, sheet) };
  return [{ ...masses, g, ...(k && { k }) }, k ? " + k * m" : ""];
}

const CONDITIONS = {
  loaded: ["R_L", text.loaded],
  empty: ["R_E", text.empty],
  brakingLoaded: ["R_BL", text.brakingLoaded],
  brakingEmpty: ["R_BE", text.brakingEmpty],
} as const;

function forceRatio(
  sheet: SuspensionSheet,
  condition: keyof typeof CONDITIONS,
  variables: Record<string, number>,
  [car, counterweight]: [string, string],
): number {
  const [symbol, of] = CONDITIONS[condition];
  const T_c = sheet.step(`${condition}.carSide`, `T_c = ${car}`, variables, { ...FORCE, of });
  const T_w = sheet.step(`${condition}.counterweightSide`, `T_w = ${counterweight}`, variables, { ...FORCE, of });
  return sheet.step(`${condition}Ratio`, `${symbol} = max(T_c / T_w, T_w / T_c)`, { T_c, T_w }, { source: MECHANICS });
}

function staticRatios(e: Known, sheet: SuspensionSheet, maybe: Subject): { R_L: number; R_E: number } {
  const [masses, chain] = hanging(e, sheet, maybe);
  return {
    R_L: forceRatio(sheet, "loaded", masses, ["((P + 1.25 * Q) / r + m) * g", `(W / r${chain}) * g`]),
    R_E: forceRatio(sheet, "empty", masses, [`(P / r${chain}) * g`, "(W / r + m) * g"]),
  };
}

function ropeSpeed({ speed: v, roping: r }: Known, sheet: SuspensionSheet): number {
  return sheet.step("ropeSpeed", "v_r = r * v", { r, v }, { source: MECHANICS, unit: "m/s" });
}

function undercutOf(e: Known): number {
  return e.grooveType === "u" ? 0 : e.undercutAngle;
}

function accelerationFactor(e: Known, sheet: SuspensionSheet, maybe: Subject): number {
  const row = LEAST_C1.find(([speed]) => e.speed <= speed);
  const [speed, least] = row ?? LEAST_C1[LEAST_C1.length - 1];
  const upTo = { speed: { value: speed, unit: "m/s" } };
  if (!row) sheet.warn("speed", fill(text.c1OffTable, upTo));
  const C_min = sheet.found("leastC1", "C_min", least, { source: NM_207_UNCHECKED, note: fill(text.c1Row, upTo) });
  const a = decelerationOf(sheet, maybe.deceleration);
  return sheet.step("c1", "C_1 = max(C_min, (g + a) / (g - a))", { C_min, g, a }, { source: NM_207 });
}

function decelerationOf(sheet: SuspensionSheet, given: number | undefined, source = NM_207): number {
  const note = given === undefined ? ruleText.adopted : ruleText.given;
  return sheet.found("deceleration", "a", given ?? LEAST_DECELERATION, { source, unit: "m/s^2", note });
}

const traction: SuspensionRule = (e, sheet, maybe) => {
  if (e.rules !== "nm-207") return;
  const source = NM_207;
  const ratios = staticRatios(e, sheet, maybe);
  const isV = e.grooveType === "v";
  const C_1 = accelerationFactor(e, sheet, maybe);
  const C_2 = sheet.found("c2", "C_2", isV ? 1.2 : 1, { source, note: isV ? text.c2V : text.c2U });
  const demand = sheet.step("tractionDemand", "R = max(R_L, R_E) * C_1 * C_2", { ...ratios, C_1, C_2 }, { source });
  const mu = sheet.found("friction", "mu", 0.09, { source, note: text.steelOnIron });
  const f = isV
    ? sheet.step("frictionFactor", "f = mu / sin(gamma / 2)", { mu, gamma: e.grooveAngle }, { source })
    : sheet.step(
        "frictionFactor",
        "f = 4 * mu * (1 - sin(beta / 2)) / (pi - beta - sin(beta))",
        { mu, beta: undercutOf(e) },
        { source },
      );
  const limit = sheet.step("tractionLimit", "R_max = exp(f * alpha)", { f, alpha: e.wrap }, { source });
  sheet.atMost("traction", demand, limit, { source: NM_207_UNCHECKED, advice: text.tractionAdvice });
};

function frictionLimit(
  e: Known,
  sheet: SuspensionSheet,
  condition: "loading" | "braking" | "stalled",
  mu: number,
): number {
  const shown = { source: NBR_16858, of: text[condition] };
  const factor = (formula: string, angles: Record<string, number>): number =>
    sheet.step(`${condition}.frictionFactor`, `f = ${formula}`, { mu, ...angles }, shown);
  let f: number;
  if (e.grooveType !== "v") {
    const angles = { beta: undercutOf(e), gamma: e.grooveAngle };
    if (angles.beta + angles.gamma > 170 * DEGREE) sheet.cannot("grooveAngle", text.noSeat);
    f = factor("4 * mu * (cos(gamma / 2) - sin(beta / 2)) / (pi - beta - gamma - sin(beta) + sin(gamma))", angles);
  } else if (condition === "stalled" || e.grooveHardened) f = factor("mu / sin(gamma / 2)", { gamma: e.grooveAngle });
  else f = factor("4 * mu * (1 - sin(beta / 2)) / (pi - beta - sin(beta))", { beta: e.undercutAngle });
  return sheet.step(`${condition}Limit`, "R_lim = exp(f * alpha)", { f, alpha: e.wrap }, { source: NBR_16858 });
}

const tractionLoading: SuspensionRule = (e, sheet, maybe) => {
  if (e.rules === "nm-207") return;
  const source = NBR_16858;
  const { R_L } = staticRatios(e, sheet, maybe);
  const mu = sheet.found("loading.friction", "mu", 0.1, { source, of: text.loading, note: text.steelOnIron });
  sheet.atMost("tractionLoading", R_L, frictionLimit(e, sheet, "loading", mu), { source, advice: text.tractionAdvice });
};

const tractionBraking: SuspensionRule = (e, sheet, maybe) => {
  if (e.rules === "nm-207") return;
  const source = NBR_16858;
  const [masses, chain] = hanging(e, sheet, maybe);
  const isTooGentle = (maybe.deceleration ?? LEAST_DECELERATION) < LEAST_DECELERATION;
  if (isTooGentle) sheet.warn("deceleration", text.decelerationRaised);
  const a = decelerationOf(sheet, isTooGentle ? undefined : maybe.deceleration, source);
  const variables = { ...masses, a };
  const R_BL = forceRatio(sheet, "brakingLoaded", variables, [
    "(P + Q) / r * (g + a) + m * (g + r * a)",
    `(W / r${chain}) * (g - a)`,
  ]);
  const R_BE = forceRatio(sheet, "brakingEmpty", variables, [
    `(P / r${chain}) * (g - a)`,
    "W / r * (g + a) + m * (g + r * a)",
  ]);
  const ratio = sheet.step("brakingRatio", "R_B = max(R_BL, R_BE)", { R_BL, R_BE }, { source });
  const mu = sheet.step(
    "braking.friction",
    "mu = 0.1 / (1 + v_r / 10)",
    { v_r: ropeSpeed(e, sheet) },
    { source, of: text.braking },
  );
  sheet.atMost("tractionBraking", ratio, frictionLimit(e, sheet, "braking", mu), {
    source,
    advice: text.tractionAdvice,
  });
};

const tractionStalled: SuspensionRule = (e, sheet, maybe) => {
  if (e.rules === "nm-207") return;
  const source = NBR_16858;
  const [masses, chain] = hanging(e, sheet, maybe);
  const ratio = sheet.step("stalledRatio", `R_S = (P / r${chain}) / m`, masses, { source });
  const mu = sheet.found("stalled.friction", "mu", 0.2, { source, of: text.stalled, note: text.steelOnIron });
  sheet.atLeast("tractionStalled", ratio, frictionLimit(e, sheet, "stalled", mu), {
    source,
    advice: text.stalledAdvice,
  });
};

/** The current rules put the rope factor by bends in its place, so under them it only warns. */
const pressure: SuspensionRule = (e, sheet) => {
  const shown = { source: NM_207, unit: "N/mm^2" };
  const load = { T: ropeForce(e, sheet), n: e.ropeCount, d: e.ropeDiameter, D: e.sheaveDiameter };
  const [shape, angle]: [string, Record<string, number>] =
    e.grooveType === "v"
      ? ["(4.5 / sin(gamma / 2))", { gamma: e.grooveAngle }]
      : ["(8 * cos(beta / 2) / (pi - beta - sin(beta)))", { beta: undercutOf(e) }];
  const p = sheet.step("specificPressure", `p = T / (n * d * D) * ${shape}`, { ...load, ...angle }, shown);
  const limit = sheet.step(
    "pressureLimit",
    "p_max = (12.5 + 4 * v_r) / (1 + v_r) * 10 ^ 6",
    { v_r: ropeSpeed(e, sheet) },
    shown,
  );
  const otherwise = e.rules === "nm-207" ? "fail" : "warn";
  if (otherwise === "warn") sheet.assume(text.pressureInformative);
  sheet.atMost("pressure", p, limit, { ...shown, advice: text.pressureAdvice, otherwise });
};

const grooveAngle: SuspensionRule = (e, sheet) => {
  const isOld = e.rules === "nm-207";
  if (isOld && (e.grooveType === "u" || e.grooveType === "undercut")) return;
  const least = (!isOld && e.grooveType === "v" ? 35 : 25) * DEGREE;
  sheet.atLeast("grooveAngle", e.grooveAngle, least, { source: standardOf(e), unit: "deg", advice: text.regroove });
};

const undercutAngle: SuspensionRule = (e, sheet, maybe) => {
  if (e.grooveType === "u" || (e.grooveType === "v" && !maybe.undercutAngle)) return;
  const most = (e.rules === "nm-207" ? 106 : 105) * DEGREE;
  sheet.atMost("undercutAngle", e.undercutAngle, most, { source: standardOf(e), unit: "deg", advice: text.regroove });
};

/** They need nothing of the groove, so they stand on the sheet even while that is unknown. */
const forces: SuspensionRule = (e, sheet, maybe) => void staticRatios(e, sheet, maybe);

export const TRACTION_RULES = [forces, traction, tractionLoading, tractionBraking, tractionStalled];
export const GROOVE_RULES = [pressure, grooveAngle, undercutAngle];
