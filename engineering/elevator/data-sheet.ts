import type { z } from "zod";
import {
  bufferTypeText,
  dataHint as hint,
  dataText as text,
  grooveText,
  partOfElevatorText,
  safetyGearTypeText,
  supplyText,
} from "@/messages/methods/elevator-data";
import { buildingUseText, doorText } from "@/messages/methods/elevator-traffic";
import type { Text, TextValue } from "@/messages/text";
import { sheetText } from "@/messages/sheet";
import { choice, count, fieldOf, flag, group, positive, quantity, words, type Field } from "../method/fields";
import { DEGREE } from "../units/unit";

const BY_PART = {
  building: {
    use: choice(text.use, buildingUseText),
    population: positive(text.population, "", { max: 1e6, hint: hint.population }),
    stops: count(text.stops, { min: 2, max: 200, hint: hint.stops }),
    travel: positive(text.travel, "m", { symbol: "H", max: 2000, likely: [2, 400] }),
    cars: count(text.cars, { max: 50 }),
    speed: positive(text.speed, "m/s", { symbol: "v", likely: [0.15, 10] }),
  },
  car: {
    persons: count(text.persons, { symbol: "c", max: 1000, likely: [2, 40] }),
    ratedLoad: positive(text.ratedLoad, "kg", { symbol: "Q", likely: [100, 10_000] }),
    carMass: positive(text.carMass, "kg", { symbol: "P", likely: [150, 15_000] }),
    counterweightMass: positive(text.counterweightMass, "kg", { symbol: "W", likely: [150, 20_000] }),
    carWidth: positive(text.carWidth, "m", { symbol: "a", likely: [0.5, 5] }),
    carDepth: positive(text.carDepth, "m", { symbol: "b", likely: [0.5, 8] }),
  },
  shaft: {
    doorType: choice(text.doorType, doorText),
    doorWidth: positive(text.doorWidth, "m", { likely: [0.5, 3] }),
    doorHeight: positive(text.doorHeight, "m", { likely: [1.6, 4] }),
    shaftWidth: positive(text.shaftWidth, "m", { likely: [0.8, 7] }),
    shaftDepth: positive(text.shaftDepth, "m", { likely: [0.8, 10] }),
  },
  ropes: {
    roping: count(text.roping, { symbol: "r", max: 4 }),
    ropeModel: words(text.ropeModel),
    ropeCount: count(text.ropeCount, { symbol: "n", max: 30 }),
    ropeDiameter: positive(text.ropeDiameter, "mm", { symbol: "d", likely: [0.004, 0.026] }),
    ropeMeasuredDiameter: positive(text.ropeMeasuredDiameter, "mm", { likely: [0.003, 0.027] }),
    ropeBreakingLoad: positive(text.ropeBreakingLoad, "kN", { symbol: "F_r", likely: [8e3, 5e5] }),
    ropeMassPerLength: positive(text.ropeMassPerLength, "kg/m", { symbol: "q", likely: [0.05, 3] }),
    compensation: quantity(text.compensation, "%", { symbol: "k", min: 0, max: 1, hint: hint.compensation }),
    deceleration: positive(text.deceleration, "m/s^2", { max: 9, likely: [0.1, 3], hint: hint.deceleration }),
  },
  sheave: {
    sheaveDiameter: positive(text.sheaveDiameter, "mm", { symbol: "D", likely: [0.1, 1.5] }),
    wrap: positive(text.wrap, "deg", { symbol: "alpha", max: 540 * DEGREE, likely: [90 * DEGREE, 360 * DEGREE] }),
    grooveType: choice(text.grooveType, grooveText),
    grooveAngle: positive(text.grooveAngle, "deg", { symbol: "gamma", max: 120 * DEGREE, likely: [0.3, 1.1] }),
    undercutAngle: quantity(text.undercutAngle, "deg", {
      symbol: "beta",
      min: 0,
      max: 150 * DEGREE,
      hint: hint.undercutAngle,
    }),
    grooveHardened: flag(text.grooveHardened),
    simpleBends: count(text.simpleBends, { min: 0, max: 20 }),
    reverseBends: count(text.reverseBends, { min: 0, max: 20 }),
    pulleyDiameter: positive(text.pulleyDiameter, "mm", { likely: [0.1, 1.5] }),
  },
  machine: {
    motorModel: words(text.motorModel),
    motorFrame: words(text.motorFrame),
    motorPower: positive(text.motorPower, "kW", { likely: [150, 3e5] }),
    motorSpeed: positive(text.motorSpeed, "rpm", { symbol: "omega", likely: [2, 380] }),
    motorInertia: positive(text.motorInertia, "kg*m^2", { symbol: "J_m", hint: hint.motorInertia }),
    efficiency: positive(text.efficiency, "%", { symbol: "eta", max: 1, likely: [0.3, 0.98] }),
    ambientTemperature: quantity(text.ambientTemperature, "°C", { min: 223.15, max: 373.15 }),
    supply: choice(text.supply, supplyText),
  },
  brake: {
    brakeSize: count(text.brakeSize, { max: 100, hint: hint.brakeSize }),
    brakeTorque: positive(text.brakeTorque, "N*m", { symbol: "M_k", likely: [1, 2e4] }),
    brakeResponseTime: quantity(text.brakeResponseTime, "s", { symbol: "t_12", min: 0, likely: [0.005, 0.6] }),
    brakeAirGap: positive(text.brakeAirGap, "mm", { likely: [5e-5, 3e-3] }),
    brakeTorqueAtSpeed: positive(text.brakeTorqueAtSpeed, "N*m", { likely: [1, 2e4], hint: hint.notInTables }),
    brakeLargestAirGap: positive(text.brakeLargestAirGap, "mm", { likely: [2e-4, 3e-3], hint: hint.notInTables }),
    brakeSafetyFactor: quantity(text.brakeSafetyFactor, "", { min: 1, likely: [2, 3], hint: hint.brakeSafetyFactor }),
    stoppingTime: positive(text.stoppingTime, "s", { likely: [0.3, 8], hint: hint.stoppingTime }),
  },
  safety: {
    trippingSpeed: positive(text.trippingSpeed, "m/s", { symbol: "v_t", likely: [0.17, 13] }),
    safetyGearType: choice(text.safetyGearType, safetyGearTypeText),
    safetyGearMass: positive(text.safetyGearMass, "kg", { likely: [300, 30_000] }),
    bufferType: choice(text.bufferType, bufferTypeText),
    bufferStroke: positive(text.bufferStroke, "mm", { likely: [0.02, 7] }),
  },
};

/** The schema of each value. Its name is stored, so none is ever renamed or removed. */
export const VALUES = {
  ...{ ...BY_PART.building, ...BY_PART.car, ...BY_PART.shaft, ...BY_PART.ropes },
  ...{ ...BY_PART.sheave, ...BY_PART.machine, ...BY_PART.brake, ...BY_PART.safety },
};
export type ValueName = keyof typeof VALUES;
export const VALUE_NAMES = Object.keys(VALUES) as ValueName[];

export const SECTIONS: { title: Text; names: ValueName[] }[] = Object.entries(BY_PART).map(([part, values]) => ({
  title: partOfElevatorText[part as keyof typeof BY_PART],
  names: Object.keys(values) as ValueName[],
}));

/** What is known of an elevator, in SI. A value that is left out is unknown. */
export type Elevator = { [Name in ValueName]?: z.output<(typeof VALUES)[Name]> };
export type ElevatorValue = NonNullable<Elevator[ValueName]>;

export type Certainty = "estimated" | "measured";
/** The record that a measurement came from, such as an inspection, and its calendar date. */
export type Origin = { kind: string; id: string; name: string; date: string };
export type Entry = { value: ElevatorValue; certainty: Certainty; origin?: Origin };
export type DataSheet = Partial<Record<ValueName, Entry>>;

export function elevatorOf(dataSheet: DataSheet): Elevator {
  return Object.fromEntries(Object.entries(dataSheet).map(([name, { value }]) => [name, value]));
}

export function valueField(name: ValueName): Field {
  return fieldOf(VALUES[name]);
}

export function shownValue(name: ValueName, value: ElevatorValue): TextValue {
  const field = valueField(name);
  if (typeof value === "boolean") return value ? sheetText.yes : sheetText.no;
  if (typeof value === "number") return { value, unit: field.kind === "quantity" ? field.unit : "" };
  return (field.kind === "choice" && field.options.find((option) => option.value === value)?.label) || value;
}

/** Any of the values, each as a string with its unit or a bare SI number. */
export const elevatorInput = group(sheetText.inputs, optional(VALUES)) as z.ZodType<Elevator, ElevatorInput>;
export type ElevatorInput = { [Name in ValueName]?: z.input<(typeof VALUES)[Name]> };

function optional(shape: Record<string, z.ZodType>): Record<string, z.ZodType> {
  return Object.fromEntries(Object.entries(shape).map(([name, schema]) => [name, schema.optional()]));
}
