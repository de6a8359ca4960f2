import { machineText as text, type machineLabels } from "@/messages/methods/elevator-machine";
import { ruleText } from "@/messages/methods/elevator-rules";
import { fill } from "@/messages/text";
import { MECHANICS } from "../sheet/sources";
import { GRAVITY as g } from "../units/unit";
import { airGapOf, DERATING } from "./brake-motors";
import { interpolate } from "./interpolate";
import type { Known, Recorder, Rule, Subject } from "./rule";
import { NM_207_UNCHECKED, WEG } from "./sources";

type Step = keyof typeof machineLabels.steps;
type Check = keyof typeof machineLabels.checks;
type MachineRule = Rule<Step, Check>;
type MachineSheet = Recorder<Step, Check>;

const MASS = { source: MECHANICS, unit: "kg" };
const TORQUE = { source: MECHANICS, unit: "N*m" };

/** The masses, and the term that the ropes' weight adds to an imbalance. */
function massesOf(e: Known, sheet: MachineSheet, maybe: Subject): [Record<string, number>, string] {
  const masses = { P: e.carMass, Q: e.ratedLoad, W: e.counterweightMass };
  let m_r = maybe.ropeImbalance;
  if (m_r === undefined) {
    const ropes = { r: e.roping, n: e.ropeCount, q: e.ropeMassPerLength, H: e.travel, k: maybe.compensation ?? 0 };
    m_r = sheet.step("ropeImbalance", "m_r = r * n * q * H * (1 - k)", ropes, MASS);
  } else if (m_r === 0) sheet.assume(text.noRopes);
  return m_r === 0 ? [masses, ""] : [{ ...masses, m_r }, " + m_r"];
}

function imbalanceOf(e: Known, sheet: MachineSheet, maybe: Subject): number {
  const [masses, ropes] = massesOf(e, sheet, maybe);
  return sheet.step("imbalance", `U = max(abs(P + Q - W), abs(W - P))${ropes}`, masses, MASS);
}

function powerOf(e: Known, sheet: MachineSheet, maybe: Subject): number {
  const variables = { U: imbalanceOf(e, sheet, maybe), g, v: e.speed, eta: e.efficiency };
  sheet.assume(text.steadyPower);
  return sheet.step("requiredPower", "N_req = U * g * v / eta", variables, { source: MECHANICS, unit: "kW" });
}

function sheaveTorqueOf(e: Known, sheet: MachineSheet, maybe: Subject): number {
  const variables = { U: imbalanceOf(e, sheet, maybe), g, D: e.sheaveDiameter, r: e.roping };
  return sheet.step("sheaveTorque", "M_s = U * g * D / (2 * r)", variables, TORQUE);
}

function ratioOf({ motorSpeed: omega, sheaveDiameter: D, roping: r, speed: v }: Known, sheet: MachineSheet): number {
  sheet.assume(text.gearRatio);
  return sheet.step("ratio", "i = omega * D / (2 * r * v)", { omega, D, r, v }, { source: MECHANICS });
}

function torqueAtSpeed(e: Known, sheet: MachineSheet, maybe: Subject): number {
  const shown = { source: WEG, unit: "N*m" };
  if (maybe.brakeTorqueAtSpeed !== undefined) {
    return sheet.found("availableBrakeTorque", "M_a", maybe.brakeTorqueAtSpeed, { ...TORQUE, note: ruleText.given });
  }
  const [size, speed] = [e.brakeSize, { value: e.motorSpeed, unit: "rpm" }];
  const curve = DERATING.get(size);
  const { value, outside } = curve ? interpolate(curve, speed.value) : { value: NaN, outside: undefined };
  if (!curve) sheet.cannot("brakeSize", text.noSuchBrake);
  if (outside === "above") sheet.cannot("motorSpeed", fill(text.tooFastForBrake, { speed, size }));
  if (outside === "below") sheet.warn("motorSpeed", fill(text.slowerThanTable, { speed }));
  const note = fill(text.deratingRow, { size, speed });
  const c_n = sheet.found("brakeDerating", "c_n", value, { source: WEG, unit: "%", note });
  return sheet.step("availableBrakeTorque", "M_a = c_n * M_k", { c_n, M_k: e.brakeTorque }, shown);
}

/** What the load asks of any machine, which is worth showing before a motor is chosen. */
export const demand: MachineRule = (e, sheet, maybe) => {
  powerOf(e, sheet, maybe);
  sheaveTorqueOf(e, sheet, maybe);
};

const power: MachineRule = (e, sheet, maybe) => {
  sheet.atMost("power", powerOf(e, sheet, maybe), e.motorPower, {
    source: MECHANICS,
    unit: "kW",
    advice: text.powerAdvice,
  });
};

const brakeTorque: MachineRule = (e, sheet, maybe) => {
  const { motorSpeed: omega, brakeResponseTime: t_12 } = e;
  const M_L = sheet.step(
    "loadTorque",
    "M_L = M_s / i",
    { M_s: sheaveTorqueOf(e, sheet, maybe), i: ratioOf(e, sheet) },
    TORQUE,
  );
  const moving = { J_m: e.motorInertia, P: e.carMass, Q: e.ratedLoad, W: e.counterweightMass, v: e.speed, omega };
  const J = sheet.step("totalInertia", "J = J_m + (P + Q + W) * (v / omega) ^ 2", moving, {
    source: MECHANICS,
    unit: "kg*m^2",
  });
  const chosen = (given: number | undefined, unit = ""): Parameters<MachineSheet["found"]>[3] => ({
    ...{ source: WEG, unit },
    note: given === undefined ? ruleText.adopted : ruleText.given,
  });
  const k_s = sheet.found("safetyFactor", "k_s", maybe.brakeSafetyFactor ?? 2, chosen(maybe.brakeSafetyFactor));
  const t_3 = sheet.found("stoppingTime", "t_3", maybe.stoppingTime ?? 2.5, chosen(maybe.stoppingTime, "s"));
  if (t_3 <= t_12 / 2) sheet.cannot("stoppingTime", text.stopsTooSoon);
  const shown = { source: WEG, unit: "N*m" };
  const variables = { k_s, J, omega, t_3, t_12, M_L };
  const required = sheet.step(
    "requiredBrakeTorque",
    "M_req = k_s * (J * omega / (t_3 - t_12 / 2) + M_L)",
    variables,
    shown,
  );
  sheet.assume(text.noGearLosses);
  sheet.atMost("brakeTorque", required, torqueAtSpeed(e, sheet, maybe), { ...shown, advice: text.brakeAdvice });
};

const holding: MachineRule = (e, sheet, maybe) => {
  const [masses, ropes] = massesOf(e, sheet, maybe);
  const U_h = sheet.step("overloadImbalance", `U_h = max(abs(P + 1.25 * Q - W), abs(W - P))${ropes}`, masses, MASS);
  const variables = { U_h, g, D: e.sheaveDiameter, r: e.roping, i: ratioOf(e, sheet) };
  const torque = sheet.step("holdingTorque", "M_h = U_h * g * D / (2 * r * i)", variables, TORQUE);
  sheet.atMost("holding", torque, e.brakeTorque, { source: NM_207_UNCHECKED, unit: "N*m", advice: text.brakeAdvice });
};

const brakeAgainstMotor: MachineRule = ({ motorPower: N, motorSpeed: omega, brakeTorque }, sheet) => {
  const rated = sheet.step("motorTorque", "M_n = N / omega", { N, omega }, TORQUE);
  sheet.atLeast("brakeAgainstMotor", brakeTorque, rated, {
    source: WEG,
    unit: "N*m",
    otherwise: "warn",
    advice: text.weakerThanMotor,
  });
};

/** At the largest gap the brake is already due for adjustment. */
export const airGap: MachineRule = (e, sheet, maybe) => {
  const limit = maybe.brakeLargestAirGap ?? airGapOf(maybe.brakeSize)?.worn ?? e.brakeLargestAirGap;
  sheet.below("airGap", e.brakeAirGap, limit, { source: WEG, unit: "mm", advice: text.airGapAdvice });
};

export const DRIVE_RULES = [power, brakeTorque, holding, brakeAgainstMotor];
