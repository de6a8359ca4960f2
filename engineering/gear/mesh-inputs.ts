import type { z } from "zod";
import { crackStartText, gearText, meshText as text } from "@/messages/methods/gear-mesh";
import { choice, count, group, list, positive, quantity } from "../method/fields";
import { DEGREE } from "../units/unit";

const MOST_TEETH = 1000;
export const BOTH_GEARS = { min: 2, max: 2, hint: text.pinionFirst };

export const teethOfGear = count(text.teethOfGear, { min: 5, max: MOST_TEETH });

export const pairFields = {
  teeth: list(text.teeth, teethOfGear, BOTH_GEARS),
  module: quantity(text.module, "mm", { symbol: "m", min: 1e-5, max: 0.1, likely: [3e-4, 0.05] }),
  pressureAngle: quantity(text.pressureAngle, "deg", { symbol: "alpha", min: 9.999 * DEGREE, max: 35.001 * DEGREE }),
};

export const toothFields = {
  faceWidth: quantity(text.faceWidth, "mm", { symbol: "L", min: 1e-5, max: 5, likely: [1e-3, 1] }),
  youngsModulus: quantity(text.youngsModulus, "GPa", { symbol: "E", min: 1e6, max: 2e12, likely: [1e9, 7e11] }),
  poissonRatio: quantity(text.poissonRatio, "", { symbol: "nu", min: 0, max: 0.5 }),
  bores: list(text.bores, positive(text.bore, "mm"), BOTH_GEARS),
};

export const crackField = group(text.crack, {
  gear: choice(text.crackedGear, gearText),
  depth: quantity(text.depth, "mm", { symbol: "q", min: 0 }),
  angle: quantity(text.crackAngle, "deg", { min: DEGREE * 0.999, max: 90.001 * DEGREE, hint: text.crackAngleHint }),
  start: choice(text.crackStart, crackStartText).prefault("involute"),
  teeth: list(text.crackedTeeth, count(text.toothNumber, { max: MOST_TEETH }), {
    min: 1,
    max: MOST_TEETH,
    hint: text.crackedTeethHint,
  }).prefault([1]),
});

export const gearPairInput = group(text.title, { ...pairFields, ...toothFields, crack: crackField.optional() });
export type GearPair = z.output<typeof gearPairInput>;
