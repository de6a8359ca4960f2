import { filletLabels, filletText as text } from "@/messages/methods/weld";
import { fill } from "@/messages/text";
import { circle, label, line, rectangle, type Drawing, type Shape } from "../figures/drawing";
import { refuse } from "../input-error";
import { group, positive, quantity, variant } from "../method/fields";
import { defineMethod } from "../method/method";
import type { Source } from "../sheet/sheet";
import { MECHANICS as source } from "../sheet/sources";

const ALLOWABLE: Source = { name: text.allowables, basis: "unchecked" };
const size = { likely: [0.003, 10] } satisfies Parameters<typeof positive>[2];
const oblong = {
  width: positive(text.width, "mm", { symbol: "b", ...size }),
  height: positive(text.height, "mm", { symbol: "h", ...size }),
};

/** The weld as a line: its length, its second moments about the level and upright axes, and the farthest point. */
const PATTERNS = {
  rectangle: [
    "L = 2 * (b + h)",
    "I_x = h ^ 2 * (3 * b + h) / 6",
    "I_y = b ^ 2 * (3 * h + b) / 6",
    "r = sqrt(b ^ 2 + h ^ 2) / 2",
  ],
  "two-sides": ["L = 2 * h", "I_x = h ^ 3 / 6", "I_y = h * b ^ 2 / 2", "r = sqrt(b ^ 2 + h ^ 2) / 2"],
  circle: ["L = pi * h", "I_x = pi * h ^ 3 / 8", "I_y = pi * h ^ 3 / 8", "r = h / 2"],
};

function weldDrawing(shape: keyof typeof PATTERNS, b: number, h: number, leg: number): Drawing {
  const bead = { tone: "accent", fill: "accent" } as const;
  const beads: Shape[] =
    shape === "circle"
      ? [circle([0, 0], h / 2 + leg, bead), circle([0, 0], h / 2, { fill: "grid" })]
      : [
          shape === "rectangle"
            ? rectangle([-b / 2 - leg, -h / 2 - leg], b + 2 * leg, h + 2 * leg, bead)
            : rectangle([-b / 2 - leg, -h / 2], b + 2 * leg, h, bead),
          rectangle([-b / 2, -h / 2], b, h, { fill: "grid" }),
        ];
  const [right, top] = [0.65 * b + leg, 0.65 * h + leg];
  const axis = { tone: "muted", dashed: true, weight: 0.8 } as const;
  const axes = [
    line([-right, 0], [right, 0], axis),
    line([0, -top], [0, top], axis),
    label([1.08 * right, 0], "x"),
    label([0, 1.08 * top], "y"),
  ];
  return { name: "weld", title: fill(text.drawing, { leg: { value: leg, unit: "mm" } }), shapes: [...beads, ...axes] };
}

export const filletWeld = defineMethod({
  id: "weld.fillet",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: filletLabels,
  input: group(text.title, {
    pattern: variant(text.pattern, "shape", {
      rectangle: group(text.rectangle, oblong),
      "two-sides": group(text.twoSides, oblong),
      circle: group(text.circle, { diameter: positive(text.diameter, "mm", { symbol: "h", ...size }) }),
    }),
    leg: positive(text.leg, "mm", { symbol: "z", likely: [0.001, 0.05] }),
    thickness: positive(text.thickness, "mm", { symbol: "t", hint: text.thicknessHint, likely: [5e-4, 0.3] }),
    electrodeStrength: positive(text.electrodeStrength, "MPa", { symbol: "f_w", likely: [1e8, 1.2e9] }),
    yieldStrength: positive(text.yieldStrength, "MPa", { symbol: "f_y", likely: [5e7, 1.2e9] }),
    axial: quantity(text.axial, "N", { symbol: "N" }).prefault(0),
    shear: quantity(text.shear, "N", { symbol: "V" }).prefault(0),
    momentX: quantity(text.momentX, "N*m", { symbol: "M_x" }).prefault(0),
    momentY: quantity(text.momentY, "N*m", { symbol: "M_y" }).prefault(0),
    torque: quantity(text.torque, "N*m", { symbol: "T" }).prefault(0),
    weldShare: positive(text.weldShare, "", { symbol: "k_w", max: 1 }).prefault(0.3),
    baseShare: positive(text.baseShare, "", { symbol: "k_b", max: 1 }).prefault(0.4),
  }),
  example: {
    pattern: { shape: "rectangle", width: "50 mm", height: "50 mm" },
    leg: "3 mm",
    thickness: "2 mm",
    electrodeStrength: "480 MPa",
    yieldStrength: "210 MPa",
    shear: "800 N",
    momentX: "250 N*m",
  },
  compute(input, sheet) {
    const {
      pattern,
      leg: z,
      thickness: t,
      electrodeStrength: f_w,
      yieldStrength: f_y,
      weldShare: k_w,
      baseShare: k_b,
    } = input;
    const [N, V, M_x, M_y, T] = [input.axial, input.shear, input.momentX, input.momentY, input.torque].map(Math.abs);
    if (!(N + V + M_x + M_y + T)) refuse("shear", text.unloaded);
    const [b, h] = pattern.shape === "circle" ? [pattern.diameter, pattern.diameter] : [pattern.width, pattern.height];
    const properties = [
      ["length", "mm"],
      ["inertiaX", "mm^3"],
      ["inertiaY", "mm^3"],
      ["reach", "mm"],
    ] as const;
    const [L, I_x, I_y, r] = properties.map(([name, unit], at) =>
      sheet.step(name, PATTERNS[pattern.shape][at], { b, h }, { source, unit }),
    );

    const [perLength, stress] = [
      { source, unit: "N/mm" },
      { source, unit: "MPa" },
    ];
    const bending =
      pattern.shape === "circle"
        ? "sqrt(M_x ^ 2 + M_y ^ 2) * h / (2 * I_x)"
        : "M_x * h / (2 * I_x) + M_y * b / (2 * I_y)";
    const q_n = sheet.step("normalFlow", `q_n = N / L + ${bending}`, { N, L, M_x, M_y, h, b, I_x, I_y }, perLength);
    const q_t = sheet.step("shearFlow", "q_t = V / L + T * r / (I_x + I_y)", { V, L, T, r, I_x, I_y }, perLength);
    const q = sheet.step("flow", "q = sqrt(q_n ^ 2 + q_t ^ 2)", { q_n, q_t }, perLength);
    const tau_w = sheet.step("throatStress", "tau_w = sqrt(2) * q / z", { q, z }, stress);
    const tau_b = sheet.step("baseStress", "tau_b = q / min(z, t)", { q, z, t }, stress);
    const allowable = { source: ALLOWABLE, unit: "MPa" };
    const tau_wa = sheet.step("allowedThroatStress", "tau_wa = k_w * f_w", { k_w, f_w }, allowable);
    const tau_ba = sheet.step("allowedBaseStress", "tau_ba = k_b * f_y", { k_b, f_y }, allowable);
    const least = sheet.step(
      "minimumLeg",
      "z_min = q * max(sqrt(2) / tau_wa, 1 / tau_ba)",
      { q, tau_wa, tau_ba },
      { source, unit: "mm" },
    );
    sheet.atMost("throat", tau_w, tau_wa, {
      ...allowable,
      advice: fill(text.legAdvice, { leg: { value: least, unit: "mm" } }),
    });
    sheet.atMost("base", tau_b, tau_ba, { ...allowable, advice: text.baseAdvice });
    sheet.draw(weldDrawing(pattern.shape, b, h, z));
    sheet.assume(text.asLine, text.staticOnly);
  },
});
