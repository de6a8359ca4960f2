import { machineLabels, machineText as text } from "@/messages/methods/elevator-machine";
import { group, quantity } from "../method/fields";
import { defineMethod } from "../method/method";
import { BRAKE_MOTORS, brakeOfFrame } from "./brake-motors";
import { VALUES as V } from "./data-sheet";
import { airGap, demand, DRIVE_RULES } from "./machine-rules";
import { computeRules, ROPING_SPELLINGS, subjectOf, withSpellings, type Paths } from "./method-input";
import { motorTable } from "./motor-sheet";
import { tryRule, type Subject } from "./rule";

const PATHS: Paths = {
  brakeSafetyFactor: "safetyFactor",
  motorPower: "motor.power",
  motorSpeed: "motor.speed",
  motorInertia: "motor.inertia",
  brakeSize: "brake.size",
  brakeTorque: "brake.torque",
  brakeResponseTime: "brake.responseTime",
  brakeTorqueAtSpeed: "brake.torqueAtSpeed",
  brakeAirGap: "brake.airGap",
  brakeLargestAirGap: "brake.largestAirGap",
};

function passes(subject: Subject): boolean {
  return DRIVE_RULES.every((rule) => tryRule(rule, subject).findings.every(({ status }) => status === "pass"));
}

const method = defineMethod({
  id: "elevator.machine",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: machineLabels,
  input: group(text.title, {
    ...{ carMass: V.carMass, ratedLoad: V.ratedLoad, counterweightMass: V.counterweightMass, speed: V.speed },
    ...{ sheaveDiameter: V.sheaveDiameter, roping: V.roping.prefault(1), efficiency: V.efficiency },
    ropeImbalance: quantity(text.ropeImbalance, "kg", {
      symbol: "m_r",
      min: 0,
      hint: text.ropeImbalanceHint,
    }).optional(),
    ...{ safetyFactor: V.brakeSafetyFactor.optional(), stoppingTime: V.stoppingTime.optional() },
    ...{ ambientTemperature: V.ambientTemperature.optional(), supply: V.supply.optional() },
    motor: group(text.motor, { power: V.motorPower, speed: V.motorSpeed, inertia: V.motorInertia }).optional(),
    brake: group(text.brake, {
      size: V.brakeSize.optional(),
      torque: V.brakeTorque,
      responseTime: V.brakeResponseTime,
      airGap: V.brakeAirGap.optional(),
      torqueAtSpeed: V.brakeTorqueAtSpeed.optional(),
      largestAirGap: V.brakeLargestAirGap.optional(),
    }).optional(),
  }),
  example: {
    ...{ carMass: "1000 kg", ratedLoad: "450 kg", counterweightMass: "1500 kg", speed: "0.75 m/s" },
    ...{ sheaveDiameter: "520 mm", efficiency: 0.7, safetyFactor: 2, stoppingTime: "2.5 s" },
    ...{ ambientTemperature: "40 °C", supply: "220-delta" },
    motor: { power: "7.5 cv", speed: "1740 rpm", inertia: "0.045 kg*m^2" },
    brake: { size: 16, torque: "80 N*m", responseTime: "0.03 s" },
  },
  compute(input, sheet) {
    const subject = { ...subjectOf(input, PATHS), ropeImbalance: input.ropeImbalance ?? 0 };
    computeRules([demand, ...DRIVE_RULES, ...(input.brake?.airGap ? [airGap] : [])], subject, sheet, PATHS);

    // Before the next larger motor, try the strongest brake that fits the frame.
    const fitted = BRAKE_MOTORS.flatMap((motor) => [
      motor,
      { ...motor, brakeTorque: brakeOfFrame(motor.motorFrame)!.torque },
    ])
      .map((motor) => ({ ...subject, brakeTorqueAtSpeed: undefined, ...motor }))
      .find(passes);
    sheet.value("proposedMotor", fitted?.motorModel ?? null);
    if (fitted) sheet.table(motorTable(fitted, text.proposal));
    else sheet.warn("motor", text.noProposal);
  },
});

export const machine = withSpellings(method, { roping: ROPING_SPELLINGS });
