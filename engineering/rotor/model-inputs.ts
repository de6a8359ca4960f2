import { z } from "zod";
import { rotorText as text } from "@/messages/rotors";
import { fill } from "@/messages/text";
import { isInputError, refuse } from "../input-error";
import { validate, valueAt } from "../method/validate";
import { fromSi } from "../units/unit";
import { FASTEST, rotorFields, withToothMaterial } from "./model";
import { checkResponse, responseInput, type GivenModel, type ResponseInput } from "./simulate";

/** A stored model is an input of `rotor.response` that can be run. Throws an `InputError` otherwise. */
export function parseModel(given: unknown): ResponseInput {
  const model = validate(responseInput, given);
  checkResponse(model);
  return model;
}

/** A method's input for the model, in the units that were typed. Undefined if the model does not give it. */
export function inputFor(method: string, model: GivenModel): object | undefined {
  if (method === "rotor.response") return model;
  const parsed = validate(responseInput, model);
  if (method === "rotor.modes") {
    const { speed, material, shaftDamping, shafts, mesh } = model;
    const maxSpeed = `${Math.floor(fromSi(Math.min(FASTEST, Math.max(1, 3 * parsed.speed)), "rpm"))} rpm`;
    return { speed, material, shaftDamping, shafts, mesh, campbell: { maxSpeed } };
  }
  if (method !== "gear.mesh-stiffness" || !model.mesh || !parsed.mesh || parsed.mesh.stiffness) return undefined;
  const { teeth, module, pressureAngle, faceWidth, bores, crack } = model.mesh;
  const { youngsModulus, poissonRatio } = withToothMaterial(parsed.mesh, parsed.material);
  return { teeth, module, pressureAngle, faceWidth, youngsModulus, poissonRatio, bores, crack };
}

const eitherInput = z.strictObject({
  ...responseInput.partial().shape,
  ...rotorFields,
  count: z.unknown().optional(),
  campbell: z.unknown().optional(),
});

function parsedJson(bytes: Uint8Array): unknown {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  // Windows' own encoding differs from UTF-8 in the µ and the ° of a unit.
  const source = new TextDecoder(encoding).decode(bytes);
  try {
    return JSON.parse(source.includes("\uFFFD") ? new TextDecoder("latin1").decode(bytes) : source);
  } catch {
    return undefined;
  }
}

/**
 * Reads an input of `rotor.response` or of `rotor.modes`, bare or under `input`. The latter says nothing of time or
 * probes, so what it gives may still need filling in.
 */
export function readModelFile(bytes: Uint8Array): Partial<GivenModel> {
  const whole = parsedJson(bytes);
  const given = valueAt(whole, ["input"]) ?? whole;
  if (!valueAt(given, ["shafts"])) refuse("", text.notAModel);
  try {
    validate(eitherInput, given);
  } catch (error) {
    if (!isInputError(error)) throw error;
    const [{ field, text: problem }] = error.problems;
    refuse(field, fill(text.badEntry, { field, problem }));
  }
  return Object.fromEntries(Object.entries(given as object).filter(([name]) => name in responseInput.shape));
}
