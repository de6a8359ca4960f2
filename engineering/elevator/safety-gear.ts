import { safetyGearTypeText } from "@/messages/methods/elevator-data";
import { safetyGearLabels, safetyGearText as text } from "@/messages/methods/elevator-safety-gear";
import { fill } from "@/messages/text";
import { group } from "../method/fields";
import { defineMethod } from "../method/method";
import { MECHANICS, PRACTICE } from "../sheet/sources";
import { GRAVITY as g } from "../units/unit";
import { VALUES as V } from "./data-sheet";
import {
  computeRules,
  namesSpelt,
  valuesSpelt,
  rulesInput,
  subjectOf,
  withSpellings,
  type Paths,
} from "./method-input";
import { standardOf } from "./rope-rules";
import type { Known, Recorder, Rule } from "./rule";
import { NBR_16858, NM_207, NM_207_UNCHECKED } from "./sources";

type Step = keyof typeof safetyGearLabels.steps;
type Check = keyof typeof safetyGearLabels.checks;
type SafetyRule = Rule<Step, Check>;

const IMPACT_FACTORS = { instantaneous: 5, "captive-roller": 3, buffered: 5, progressive: 2 };
export const LEAST_SPRING_STROKE = 0.065;

const type: SafetyRule = (e, sheet) => {
  const judged = { source: standardOf(e), unit: "m/s", advice: text.typeAdvice };
  if (e.safetyGearType === "progressive") return void sheet.require("type", true, judged);
  const fastest = e.rules !== "nm-207" ? 0.63 : e.safetyGearType === "buffered" ? 1 : 0.75;
  sheet.atMost("type", e.speed, fastest, judged);
};

function highestTripping(e: Known, sheet: Recorder<Step, Check>): number {
  const { safetyGearType: gear, speed: v, rules } = e;
  const unit = "m/s";
  if (gear === "progressive" && v > 1) {
    return sheet.step("maximumTrippingSpeed", "v_max = 1.25 * v + 0.25 / v", { v }, { source: NM_207, unit });
  }
  const isGentle = gear === "progressive" || gear === "buffered";
  const limit = isGentle ? 1.5 : rules !== "nm-207" && gear === "instantaneous" ? 0.8 : 1;
  const source = isGentle ? NM_207 : rules === "nm-207" ? NM_207_UNCHECKED : NBR_16858;
  return sheet.found("maximumTrippingSpeed", "v_max", limit, { source, unit, note: safetyGearTypeText[gear] });
}

export const trippingSpeed: SafetyRule = (e, sheet) => {
  const unit = "m/s";
  const low = sheet.step("minimumTrippingSpeed", "v_min = 1.15 * v", { v: e.speed }, { source: NM_207, unit });
  const high = highestTripping(e, sheet);
  const range = { low: { value: low, unit }, high: { value: high, unit } };
  const advice = fill(low < high ? text.trippingAdvice : text.noTrippingRange, range);
  const isSudden = e.safetyGearType === "instantaneous" || e.safetyGearType === "captive-roller";
  // One check for both ends, which shows the nearer one.
  if (e.trippingSpeed < (low + high) / 2) {
    sheet.atLeast("trippingSpeed", e.trippingSpeed, low, { source: NM_207, unit, advice });
  } else if (isSudden && e.rules !== "nm-207") {
    sheet.below("trippingSpeed", e.trippingSpeed, high, { source: NBR_16858, unit, advice });
  } else {
    sheet.atMost("trippingSpeed", e.trippingSpeed, high, {
      source: isSudden ? NM_207_UNCHECKED : NM_207,
      unit,
      advice,
    });
  }
};

const stop: SafetyRule = (e, sheet) => {
  const { carMass: P, ratedLoad: Q, trippingSpeed: v_t, safetyGearType: gear } = e;
  const h = sheet.step("fallHeight", "h = v_t ^ 2 / (2 * g) + 0.1 + 0.03", { v_t, g }, { source: NM_207, unit: "m" });
  sheet.step("energyPerBlock", "K = (P + Q) * g * h / 2", { P, Q, g, h }, { source: NM_207, unit: "J" });
  if (gear === "progressive") {
    const shown = { source: NM_207_UNCHECKED, unit: "m" };
    sheet.step("shortestStop", "s_min = v_t ^ 2 / (2 * g)", { v_t, g }, shown);
    sheet.step("longestStop", "s_max = v_t ^ 2 / (2 * 0.2 * g)", { v_t, g }, shown);
    sheet.step("brakingForce", "F_b = (P + Q) * (g + 0.6 * g)", { P, Q, g }, { ...shown, unit: "kN" });
    sheet.assume(text.progressiveStop);
  }
  const k_1 = sheet.found("impactFactor", "k_1", IMPACT_FACTORS[gear], {
    source: PRACTICE,
    note: safetyGearTypeText[gear],
  });
  sheet.step("forcePerRail", "F = k_1 * (P + Q) * g / 2", { k_1, P, Q, g }, { source: MECHANICS, unit: "kN" });
  sheet.assume(text.twoRails);
};

export const permissibleMass: SafetyRule = ({ carMass: P, ratedLoad: Q, safetyGearMass }, sheet) => {
  const shown = { source: MECHANICS, unit: "kg" };
  const mass = sheet.step("fallingMass", "M = P + Q", { P, Q }, shown);
  sheet.atMost("permissibleMass", mass, safetyGearMass, { ...shown, advice: text.massAdvice });
};

const bufferType: SafetyRule = (e, sheet) => {
  const judged = { source: NBR_16858, unit: "m/s", advice: text.bufferTypeAdvice };
  if (e.bufferType === "oil") sheet.require("bufferType", true, judged);
  else sheet.atMost("bufferType", e.speed, 1, judged);
};

const bufferStroke: SafetyRule = (e, sheet) => {
  const shown = { source: NBR_16858, unit: "mm" };
  const formula = e.bufferType === "oil" ? "s_b = 0.0674 * v ^ 2" : `s_b = max(0.135 * v ^ 2, ${LEAST_SPRING_STROKE})`;
  const stroke = sheet.step("requiredBufferStroke", formula, { v: e.speed }, shown);
  if (e.rules === "nm-207") sheet.assume(text.currentBuffers);
  sheet.atLeast("bufferStroke", e.bufferStroke, stroke, { ...shown, advice: text.strokeAdvice });
};

export const SAFETY_GEAR_RULES = [type, trippingSpeed, stop];
export const BUFFER_RULES = [bufferType, bufferStroke];

const PATHS: Paths = {
  safetyGearType: "type",
  safetyGearMass: "permissibleMass",
  bufferType: "buffer.type",
  bufferStroke: "buffer.stroke",
};

const method = defineMethod({
  id: "elevator.safety-gear",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: safetyGearLabels,
  input: group(text.title, {
    ...{ rules: rulesInput, type: V.safetyGearType, carMass: V.carMass, ratedLoad: V.ratedLoad },
    ...{ speed: V.speed, trippingSpeed: V.trippingSpeed, permissibleMass: V.safetyGearMass.optional() },
    buffer: group(text.buffer, { type: V.bufferType, stroke: V.bufferStroke }).optional(),
  }),
  example: {
    ...{ rules: "nm-207", type: "instantaneous", carMass: "1000 kg", ratedLoad: "450 kg" },
    ...{ speed: "0.75 m/s", trippingSpeed: "0.87 m/s", buffer: { type: "spring", stroke: "80 mm" } },
  },
  compute(input, sheet) {
    const rules = [
      ...SAFETY_GEAR_RULES,
      ...(input.permissibleMass ? [permissibleMass] : []),
      ...(input.buffer ? BUFFER_RULES : []),
    ];
    computeRules(rules, subjectOf(input, PATHS), sheet, PATHS);
    if (!input.permissibleMass) sheet.assume(text.noPermissibleMass);
    if (!input.buffer) sheet.assume(text.noBuffer);
  },
});

export const safetyGear = withSpellings(method, {
  "": namesSpelt({ buffers: "buffer" }),
  type: valuesSpelt({
    ...{
      roller: "captive-roller",
      "instantaneous-roller": "captive-roller",
      "instantaneous-captive-roller": "captive-roller",
    },
    ...{ "instantaneous-buffered": "buffered", "buffered-instantaneous": "buffered" },
  }),
  "buffer.type": valuesSpelt({ springs: "spring", hydraulic: "oil" }),
});
