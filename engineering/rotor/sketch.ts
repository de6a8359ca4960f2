import type { Drawing } from "../figures/drawing";
import { toothDrawing } from "../gear/mesh-figures";
import { isInputError } from "../input-error";
import { checkRotor, withToothMaterial, type Mesh, type Rotor } from "./model";
import { rotorDrawing } from "./rotor-drawing";
import { stiffnessOf } from "./system";

/** Nothing for a table of stiffness, or for teeth that are refused: the rest can still be drawn. */
export function toothSketch(mesh: Mesh): Drawing[] {
  try {
    const { curve } = stiffnessOf(mesh);
    return curve ? [toothDrawing(curve)] : [];
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}

export function rotorSketch(rotor: Rotor): Drawing[] {
  checkRotor(rotor);
  return [rotorDrawing(rotor), ...(rotor.mesh ? toothSketch(withToothMaterial(rotor.mesh, rotor.material)) : [])];
}
