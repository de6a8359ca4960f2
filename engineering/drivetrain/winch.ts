import { limitText, winchLabels, winchText as text } from "@/messages/methods/winch";
import { fill, type Text } from "@/messages/text";
import { circle, label, line, rectangle, type Drawing } from "../figures/drawing";
import { refuse } from "../input-error";
import { count, group, positive, quantity } from "../method/fields";
import { defineMethod } from "../method/method";
import { MECHANICS as source, PRACTICE, YOUR_LIMIT } from "../sheet/sources";
import { GRAVITY as g } from "../units/unit";
import { efficiency } from "./stages";

const MOST_LAYERS = 30;
/** In rope diameters, above the last layer. */
const FREEBOARD = 2;
/** A wire rope's mass per length over its diameter squared, roughly. It only decides a warning. */
const ROPE_DENSITY = 4000;

function loadPlate(load: number): Drawing {
  return {
    name: "plate",
    title: text.plate,
    shapes: [
      rectangle([0, 0], 200, 64, { tone: "ink", fill: "warn", weight: 2 }),
      ...[6, 194].flatMap((x) => [6, 58].map((y) => circle([x, y], 1.6))),
      label([100, 46], text.plateHeading, { tone: "ink", size: 9 }),
      label([100, 14], { value: load, unit: "kg" }, { tone: "ink", size: 26 }),
    ],
  };
}

function drumDrawing(barrel: number, flange: number, rope: number, layers: number): Drawing {
  const outer = barrel / 2 + (layers - 0.5) * rope;
  const reach = Math.max(flange / 2, outer);
  return {
    name: "drum",
    title: fill(text.drumDrawing, { layers }),
    shapes: [
      circle([0, 0], flange / 2, { tone: "muted", fill: "grid" }),
      circle([0, 0], barrel / 2 + layers * rope, { tone: "accent", fill: "accent" }),
      ...Array.from({ length: layers - 1 }, (_, at) =>
        circle([0, 0], barrel / 2 + (at + 1) * rope, { tone: "accent", weight: 0.6 }),
      ),
      circle([0, 0], barrel / 2, { fill: "paper" }),
      line([outer, 0], [outer, -1.2 * reach], { tone: "accent", weight: 2.5 }),
      line([0, 0], [outer, 0], { dashed: true }),
      label([1.08 * reach, 0], { value: outer, unit: "mm" }, { anchor: "start" }),
    ],
  };
}

export const winchRating = defineMethod({
  id: "winch.rating",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: winchLabels,
  input: group(text.title, {
    drumTorque: positive(text.drumTorque, "N*m", { symbol: "T", hint: text.drumTorqueHint }),
    requiredLoad: positive(text.requiredLoad, "kg").optional(),
    falls: count(text.falls, { symbol: "n", max: 24 }).prefault(1),
    reevingEfficiency: efficiency(text.reevingEfficiency).prefault("100 %"),
    deadLoad: quantity(text.deadLoad, "kg", { symbol: "m_0", min: 0 }).prefault("0 kg"),
    drum: group(text.drum, {
      diameter: positive(text.barrel, "mm", { symbol: "D", likely: [0.02, 5] }),
      width: positive(text.width, "mm", { symbol: "b", likely: [0.02, 10] }),
      flangeDiameter: positive(text.flange, "mm", { symbol: "D_f", likely: [0.03, 8] }),
      leastRatio: quantity(text.leastRatio, "", { min: 1 }).prefault(15),
    }),
    rope: group(text.rope, {
      diameter: positive(text.ropeDiameter, "mm", { symbol: "d", likely: [0.001, 0.1] }),
      length: positive(text.length, "m", { symbol: "L" }),
      breakingForce: positive(text.breakingForce, "kN", { symbol: "F_r" }),
      safetyFactor: quantity(text.safetyFactor, "", { symbol: "S_r", min: 1, likely: [5, 20] }).prefault(5),
    }),
    brake: group(text.brake, {
      torque: positive(text.brakeTorque, "N*m", { symbol: "T_b" }),
      ratio: positive(text.brakeRatio, "", { symbol: "i_b", hint: text.brakeRatioHint }),
      safetyFactor: quantity(text.safetyFactor, "", { symbol: "S_b", min: 1, likely: [1.5, 10] }).prefault(1.5),
    }),
  }),
  example: {
    drumTorque: "526.9 N*m",
    deadLoad: "5 kg",
    drum: { diameter: "84 mm", width: "150 mm", flangeDiameter: "160 mm" },
    rope: { diameter: "6 mm", length: "20 m", breakingForce: "21 kN" },
    brake: { torque: "40 N*m", ratio: 10 },
  },
  compute({ drumTorque: T, requiredLoad, falls: n, reevingEfficiency: eta, deadLoad: m_0, drum, rope, brake }, sheet) {
    const { diameter: D, width: b, flangeDiameter: D_f } = drum;
    const { diameter: d, length: L, breakingForce: F_r, safetyFactor: S_r } = rope;
    const { torque: T_b, ratio: i_b, safetyFactor: S_b } = brake;
    if (b < d) refuse("drum.width", text.tooNarrow);
    if (D_f <= D) refuse("drum.flangeDiameter", text.flangeTooSmall);
    // A solid bar of good rope wire would not be stronger than this.
    if (F_r > 2.2e9 * (Math.PI / 4) * d ** 2) sheet.warn("rope.breakingForce", text.tooStrong);
    if (n > 1 && eta === 1) sheet.warn("reevingEfficiency", text.idealSheaves);
    const [length, mass] = [
      { source, unit: "mm" },
      { source, unit: "kg" },
    ];

    const z = sheet.step("turnsPerLayer", "z = floor(b / d)", { b: b * (1 + 1e-12), d }, { source });
    const k = sheet.step(
      "layers",
      "k = ceil((sqrt(D ^ 2 + 4 * d * L / (pi * z)) - D) / (2 * d))",
      { D, d, L, z },
      { source },
    );
    if (k > MOST_LAYERS) refuse("rope.length", fill(text.tooManyLayers, { limit: MOST_LAYERS }));
    const r_1 = sheet.step("firstRadius", "r_1 = (D + d) / 2", { D, d }, length);
    const r_k = sheet.step("outerRadius", "r_k = r_1 + (k - 1) * d", { r_1, k, d }, length);

    const hook = { n, eta, g, m_0 };
    const limits = {
      motor: sheet.step("limits.motor", "m_1 = n * eta * T / (r_1 * g) - m_0", { ...hook, T, r_1 }, mass),
      layers: sheet.step("limits.fullDrum", "m_2 = n * eta * T / (r_k * g) - m_0", { ...hook, T, r_k }, mass),
      rope: sheet.step("limits.rope", "m_3 = n * eta * F_r / (S_r * g) - m_0", { ...hook, F_r, S_r }, mass),
      brake: sheet.step(
        "limits.brake",
        "m_4 = n * i_b * T_b / (S_b * r_k * g) - m_0",
        { ...hook, i_b, T_b, S_b, r_k },
        mass,
      ),
    };
    const [m_1, m_2, m_3, m_4] = Object.values(limits);
    const rating = sheet.step("safeLoad", "m = max(0, floor(min(m_1, m_2, m_3, m_4)))", { m_1, m_2, m_3, m_4 }, mass);
    const names = Object.keys(limits) as (keyof typeof limits)[];
    const governing = names.reduce((least, name) => (limits[name] < limits[least] ? name : least));
    sheet.value("governing", governing);

    const advice: Text = fill(text.governs, { limit: limitText[governing] });
    if (requiredLoad !== undefined) sheet.atLeast("load", rating, requiredLoad, { source, unit: "kg", advice });
    else if (!rating) sheet.require("load", false, { source, advice });
    const ropeMass = ROPE_DENSITY * d ** 2 * L;
    if (ropeMass - m_0 > 0.02 * rating) {
      sheet.warn("deadLoad", fill(text.heavyRope, { mass: { value: ropeMass, unit: "kg" } }));
    }
    const h = sheet.step("freeboard", "h = (D_f - D) / 2 - k * d", { D_f, D, k, d }, length);
    sheet.atLeast("freeboard", h, FREEBOARD * d, { source: PRACTICE, unit: "mm", advice: text.freeboardAdvice });
    const bending = sheet.step("diameterRatio", "q = (D + d) / d", { D, d }, { source });
    sheet.atLeast("bending", bending, drum.leastRatio, { source: YOUR_LIMIT, advice: text.bendingAdvice });
    if (m_1 > Math.min(m_3, m_4)) sheet.warn("drumTorque", fill(text.overload, { load: { value: m_1, unit: "kg" } }));

    sheet.table({
      name: "limits",
      title: text.limits,
      columns: [text.limit, text.load, text.governing],
      rows: names.map((name) => [
        limitText[name],
        { value: limits[name], unit: "kg" },
        name === governing ? { status: "warn", label: text.governing } : null,
      ]),
    });
    sheet.draw(loadPlate(rating));
    sheet.draw(drumDrawing(D, D_f, d, k));
    sheet.assume(advice, text.stacked, text.notCovered, text.presets);
  },
});
