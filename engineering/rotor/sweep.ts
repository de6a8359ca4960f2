import { sweepText as text, sweptText } from "@/messages/rotors";
import { fill, type Locale, type TextValue } from "@/messages/text";
import { isInputError, refuse } from "../input-error";
import { quantityInput } from "../method/draft";
import { quantity, type QuantitySchema } from "../method/fields";
import { validate } from "../method/validate";
import { FASTEST } from "./model";
import { responseInput, type GivenModel } from "./simulate";

export const MOST_POINTS = 24;
export const MOST_SWEEP_STEPS = 2e8;

export const SWEPT_UNITS = { crackDepth: "mm", speed: "rpm", torque: "N*m", nothing: "" };
/** What a sweep varies. A single response varies nothing, and has one point of value zero. */
export type Swept = keyof typeof SWEPT_UNITS;

const USUAL_CRACK = { gear: "pinion", angle: "45 deg" } as const;

function valueField(over: Swept): QuantitySchema {
  const limits = over === "speed" ? { above: 0, max: FASTEST } : { min: 0, max: 1e9 };
  return quantity(sweptText[over], SWEPT_UNITS[over], limits);
}

export function pointLabel(over: Swept, value: number): TextValue {
  return over === "nothing" ? text.asModelled : { value, unit: SWEPT_UNITS[over] };
}

/** A list as it is typed. A comma parts values only before a space, and a space only when nothing else does. */
export function typedValues(typed: string, over: Swept, locale: Locale): (string | number)[] {
  const parts = typed.split(/;|,\s/.test(typed) ? /;|,\s/ : /\s(?=\d)/);
  return parts.flatMap((part) => (part.trim() ? [quantityInput(part.trim(), SWEPT_UNITS[over], locale)] : []));
}

function valueOf(over: Swept, given: string | number): number {
  try {
    return validate(valueField(over), given);
  } catch (error) {
    if (!isInputError(error)) throw error;
    return refuse("values", fill(text.badValue, { value: given, problem: error.problems[0].text }));
  }
}

/** The values in SI and in rising order. Whether the rotor can be run at each is for that point to find out. */
export function sweptValues(model: GivenModel, over: Swept, given: (string | number)[]): number[] {
  if (over === "nothing") return [0];
  const { mesh, duration, timeStep } = validate(responseInput, model);
  if (over === "torque" && !mesh) refuse("over", text.needsMesh);
  if (over === "crackDepth" && (!mesh || mesh.stiffness)) refuse("over", text.needsTeeth);
  if (!given.length || given.length > MOST_POINTS) refuse("values", fill(text.valueCount, { most: MOST_POINTS }));
  const values = given.map((own) => valueOf(over, own)).sort((a, b) => a - b);
  const repeated = values.find((value, at) => value === values[at - 1]);
  if (repeated !== undefined) refuse("values", fill(text.repeated, { value: pointLabel(over, repeated) }));
  if (values.length * Math.round(duration / timeStep) > MOST_SWEEP_STEPS)
    refuse("values", fill(text.tooManySteps, { most: MOST_SWEEP_STEPS / 1e6 }));
  return values;
}

/** The input of `rotor.response` at one point. Without anti-aliasing, false lines would pass for sidebands. */
export function pointInput(model: GivenModel, over: Swept, value: number): GivenModel {
  const { mesh } = model;
  const smoothed = { ...model, antiAliasing: true };
  if (over === "speed" || over === "torque") return { ...smoothed, [over]: value };
  if (over === "nothing" || !mesh) return smoothed;
  return { ...smoothed, mesh: { ...mesh, crack: { ...(mesh.crack ?? USUAL_CRACK), depth: value } } };
}
