import type { z } from "zod";
import { sectionText as text, shapeText } from "@/messages/methods/frame";
import { joined, type Text } from "@/messages/text";
import { refuse } from "../input-error";
import { group, positive, quantity, variant } from "../method/fields";
import { evaluate, parseFormula, type Variables } from "../sheet/formula";

const size = (label: Text, symbol: string): ReturnType<typeof positive> =>
  positive(label, "mm", { symbol, min: 1e-5, max: 100, likely: [2e-4, 2] });
const [side, wall, diameter] = [size(text.side, "b"), size(text.wall, "t"), size(text.diameter, "D")];
const oblong = {
  width: size(text.width, "b"),
  height: size(text.height, "h"),
};
const roll = quantity(text.roll, "deg", { hint: text.rollHint }).optional();

export const sectionInput = variant(text.section, "shape", {
  "square-tube": group(shapeText["square-tube"], { side, wall, roll }),
  "rectangular-tube": group(shapeText["rectangular-tube"], { ...oblong, wall, roll }),
  "round-tube": group(shapeText["round-tube"], { diameter, wall }),
  "square-bar": group(shapeText["square-bar"], { side, roll }),
  "rectangular-bar": group(shapeText["rectangular-bar"], { ...oblong, roll }),
  "round-bar": group(shapeText["round-bar"], { diameter }),
  custom: group(shapeText.custom, {
    area: positive(text.area, "mm^2"),
    inertiaY: positive(text.inertiaY, "mm^4"),
    inertiaZ: positive(text.inertiaZ, "mm^4"),
    torsionConstant: positive(text.torsionConstant, "mm^4"),
    modulusY: positive(text.modulusY, "mm^3"),
    modulusZ: positive(text.modulusZ, "mm^3"),
    torsionModulus: positive(text.torsionModulus, "mm^3"),
    roll,
  }),
});
export type SectionInput = z.output<typeof sectionInput>;

/** The height lies along the member's own z, so `inertiaY` resists bending in the plane of the height. */
export const PROPERTY_UNITS = {
  ...{ area: "mm^2", inertiaY: "mm^4", inertiaZ: "mm^4", torsionConstant: "mm^4" },
  ...{ modulusY: "mm^3", modulusZ: "mm^3", torsionModulus: "mm^3" },
};
export type Property = keyof typeof PROPERTY_UNITS;
/** `shearPeak` is the largest transverse shear stress over the mean one. At `wallStrain` a tube's wall buckles. */
export type Section = Record<Property | "roll" | "shearPeak" | "wallStrain", number> & { isRound: boolean };
/** Works out one property; a sheet's own shows it as well. */
export type Working = (property: Property, formula: string, variables: Variables) => number;

const BOX_MODULI = { modulusY: "W_y = 2 * I_y / h", modulusZ: "W_z = 2 * I_z / b" };
const FORMULAS: Record<"box" | "block" | "round", Record<Property, string>> = {
  // Torsion by Bredt's formulas, with sharp corners.
  box: {
    area: "A = b * h - (b - 2 * t) * (h - 2 * t)",
    inertiaY: "I_y = (b * h ^ 3 - (b - 2 * t) * (h - 2 * t) ^ 3) / 12",
    inertiaZ: "I_z = (h * b ^ 3 - (h - 2 * t) * (b - 2 * t) ^ 3) / 12",
    torsionConstant: "J = 2 * t * (b - t) ^ 2 * (h - t) ^ 2 / (b + h - 2 * t)",
    ...BOX_MODULI,
    torsionModulus: "W_t = 2 * t * (b - t) * (h - t)",
  },
  // The usual fits to Saint-Venant's series, a being the longer side and c the shorter.
  block: {
    area: "A = b * h",
    inertiaY: "I_y = b * h ^ 3 / 12",
    inertiaZ: "I_z = h * b ^ 3 / 12",
    torsionConstant: "J = a * c ^ 3 * (1 / 3 - 0.21 * (c / a) * (1 - c ^ 4 / (12 * a ^ 4)))",
    ...BOX_MODULI,
    torsionModulus: "W_t = a ^ 2 * c ^ 2 / (3 * a + 1.8 * c)",
  },
  round: {
    area: "A = pi * (D ^ 2 - d ^ 2) / 4",
    inertiaY: "I_y = pi * (D ^ 4 - d ^ 4) / 64",
    inertiaZ: "I_z = I_y",
    torsionConstant: "J = 2 * I_y",
    modulusY: "W_y = 2 * I_y / D",
    modulusZ: "W_z = W_y",
    torsionModulus: "W_t = 2 * J / D",
  },
};

const silently: Working = (_, formula, variables) => evaluate(parseFormula(formula).expression, variables);

export function sectionOf(input: SectionInput, field: string, work = silently): Section {
  const roll = ("roll" in input && input.roll) || 0;
  if (input.shape === "custom") return { ...input, roll, isRound: false, shearPeak: 2, wallStrain: Infinity };
  const isRound = "diameter" in input;
  const [b, h] =
    "width" in input ? [input.width, input.height] : Array<number>(2).fill(isRound ? input.diameter : input.side);
  const t = "wall" in input ? input.wall : 0;
  const [a, c] = [Math.max(b, h), Math.min(b, h)];
  if (2 * t >= c) refuse(`${field}.wall`, text.wallTooThick);
  const variables: Variables = isRound ? { D: b, d: t && b - 2 * t } : { b, h, t, a, c };
  const properties = Object.entries(FORMULAS[isRound ? "round" : t ? "box" : "block"]).map(([property, formula]) => {
    const value = work(property as Property, formula, { ...variables });
    variables[parseFormula(formula).symbol] = value;
    return [property, value];
  });
  const shearPeak = isRound ? (t ? 2 : 4 / 3) : t ? 1.5 + (0.75 * a) / c : 1.5;
  // A long plate held along both edges; for a cylinder, about a quarter of the classical value, for its dents.
  const wallStrain = !t ? Infinity : isRound ? (0.33 * t) / a : 3.6 * (t / (a - t)) ** 2;
  return { ...(Object.fromEntries(properties) as Record<Property, number>), isRound, roll, shearPeak, wallStrain };
}

/** "Square tube 30 × 1.5 mm". */
export function sectionName(input: SectionInput): Text {
  const label = shapeText[input.shape];
  if (input.shape === "custom") return joined(label, { value: input.area, unit: "mm^2" }, " ");
  const outer = "width" in input ? [input.width, input.height] : ["side" in input ? input.side : input.diameter];
  const sizes = [...outer, ...("wall" in input ? [input.wall] : [])];
  const named = sizes.reduce((name, own, at) => joined(name, { value: own * 1000, unit: "" }, at ? " × " : " "), label);
  return joined(named, "mm", " ");
}
