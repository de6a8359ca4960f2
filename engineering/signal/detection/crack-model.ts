import { isInputError } from "../../input-error";
import { simulateRotor, type ResponseInput } from "../../rotor/simulate";
import { coefficientsOf, powerOfTwoFrom } from "./series";
import { turnsPerSecond } from "./shaft-angle";

export type GearedModel = ResponseInput & { mesh: NonNullable<ResponseInput["mesh"]> };
/** `gear` is 0 for the pinion. */
export type Crack = { gear: number; depth: number };

/** The crack of the thesis and of most of the literature. */
export const CRACK_ANGLE = Math.PI / 4;
/** Newmark's method then lowers the highest frequency wanted by 0.3 %. */
const STEPS_PER_PERIOD = 32;
const [SETTLING_MESHES, MOST_STEPS_PER_MESH] = [150, 8192];

/**
 * The steady vibration at each probe, as the complex amplitudes of the orders of the cracked gear's shaft, up to
 * `harmonics` of the mesh. Without a crack they are the mesh harmonics themselves.
 */
export function simulatedOrders(model: GearedModel, harmonics: number, crack?: Crack): Float64Array[] {
  const { mesh, speed } = model;
  const teeth = crack ? mesh.teeth[crack.gear] : 1;
  const period = 1 / (mesh.teeth[0] * turnsPerSecond(speed));
  const steps = Math.min(MOST_STEPS_PER_MESH, powerOfTwoFrom(STEPS_PER_PERIOD * Math.max(harmonics, 16)));
  const discard = Math.max(SETTLING_MESHES, 2 * teeth) * period;
  const gear = crack?.gear ? "gear" : "pinion";
  const { probes } = simulateRotor({
    ...model,
    shafts: model.shafts.map((shaft) => ({ ...shaft, unbalances: undefined })),
    mesh: { ...mesh, crack: crack && { gear, depth: crack.depth, angle: CRACK_ANGLE, start: "involute", teeth: [1] } },
    ...{ timeStep: period / steps, antiAliasing: true, discard, duration: discard + teeth * period },
  });
  const length = 2 * teeth * Math.min(harmonics, steps / 2);
  return probes.map((samples) => coefficientsOf(samples).slice(0, length).fill(0, 0, 2));
}

/** Nothing for a crack so deep that the tooth would be gone. */
export function simulatedCrack(model: GearedModel, harmonics: number, crack: Crack): Float64Array[] | undefined {
  try {
    return simulatedOrders(model, harmonics, crack);
  } catch (error) {
    if (isInputError(error) && error.problems[0].field === "mesh.crack.depth") return undefined;
    throw error;
  }
}
