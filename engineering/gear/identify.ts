import { identifyLabels, identifyText as text } from "@/messages/methods/gear-identify";
import { fill, type Text } from "@/messages/text";
import { circle, label, type Drawing, type Point } from "../figures/drawing";
import { refuse } from "../input-error";
import { count, group, positive, quantity } from "../method/fields";
import { defineMethod } from "../method/method";
import type { Source } from "../sheet/sheet";
import { MECHANICS, PRACTICE } from "../sheet/sources";

type Size = { module: number; diametralPitch: number | null; name: Text };

const INCH = 0.0254;
const SERIES: Source = { name: text.series, basis: "secondary" };
const FIRST_CHOICE = [0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50];
const SECOND_CHOICE = [0.55, 0.7, 0.9, 1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45];
/** Inch gears are made in whole teeth per inch, with a few coarse fractions. */
const PITCHES = [
  1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 32, 40, 48, 64,
];

const metric =
  (name: Text) =>
  (size: number): Size => ({ module: size / 1000, diametralPitch: null, name: fill(name, { size }) });
const SIZES: Size[] = [
  ...FIRST_CHOICE.map(metric(text.firstChoice)),
  ...SECOND_CHOICE.map(metric(text.secondChoice)),
  ...PITCHES.map((size) => ({ module: INCH / size, diametralPitch: size, name: fill(text.inchPitch, { size }) })),
];

/** A sketch, with straight flanks. */
function gearDrawing(teeth: number, pitchRadius: number, module: number, measured: number): Drawing {
  const outline = [
    [-0.36, -1.25],
    [-0.25, 0],
    [-0.13, 1],
    [0.13, 1],
    [0.25, 0],
    [0.36, -1.25],
  ];
  const points = Array.from({ length: teeth }, (_, tooth) =>
    outline.map(([along, height]): Point => {
      const [angle, radius] = [(2 * Math.PI * (tooth + along)) / teeth, pitchRadius + height * module];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  ).flat();
  return {
    name: "gear",
    title: text.drawing,
    shapes: [
      { kind: "path", points, closed: true, fill: "grid" },
      circle([0, 0], pitchRadius, { tone: "muted", dashed: true, weight: 0.8 }),
      circle([0, 0], measured / 2, { tone: "accent" }),
      label([0, 0], { value: measured, unit: "mm" }, { tone: "accent" }),
    ],
  };
}

export const gearIdentify = defineMethod({
  id: "gear.identify",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: identifyLabels,
  input: group(text.title, {
    teeth: count(text.teeth, { symbol: "z", min: 5, max: 1000 }),
    tipDiameter: positive(text.tipDiameter, "mm", { symbol: "d_a", hint: text.tipHint, likely: [0.003, 15] }),
    rootDiameter: positive(text.rootDiameter, "mm", { symbol: "d_f" }).optional(),
    helixAngle: quantity(text.helixAngle, "deg", { symbol: "beta", min: 0, max: Math.PI / 3 }).prefault("0 deg"),
    tolerance: positive(text.tolerance, "mm", { hint: text.toleranceHint }).prefault("0.2 mm"),
  }),
  example: { teeth: 38, tipDiameter: "79.9 mm", rootDiameter: "70.9 mm" },
  compute({ teeth: z, tipDiameter: d_a, rootDiameter: d_f, helixAngle: beta, tolerance }, sheet) {
    if (d_f !== undefined && d_f >= d_a) refuse("rootDiameter", text.rootAboveTip);
    const length = { source: MECHANICS, unit: "mm" };
    const m_0 = sheet.step("measuredModule", "m_0 = d_a / (z / cos(beta) + 2)", { d_a, z, beta }, length);
    sheet.step("measuredPitch", `P_0 = ${INCH} / m_0`, { m_0 }, { source: MECHANICS });
    const ranked = SIZES.map((size) => ({ ...size, miss: d_a * (1 - size.module / m_0) })).sort(
      (a, b) => Math.abs(a.miss) - Math.abs(b.miss),
    );
    const [best, next] = ranked;
    const m = sheet.found("module", "m", best.module, {
      source: best.diametralPitch ? PRACTICE : SERIES,
      unit: "mm",
      note: best.name,
    });
    sheet.value("diametralPitch", best.diametralPitch);
    const d = sheet.step("pitchDiameter", "d = m * z / cos(beta)", { m, z, beta }, length);
    const miss = sheet.step("deviation", "Delta = abs(d_a - (d + 2 * m))", { d_a, d, m }, length);
    sheet.step("profileShift", "x = (d_a - d) / (2 * m) - 1", { d_a, d, m }, { source: MECHANICS });
    sheet.atMost("match", miss, tolerance, { ...length, advice: text.matchAdvice });
    sheet.require("unique", Math.abs(next.miss) > tolerance, {
      source: SERIES,
      advice: fill(text.uniqueAdvice, { other: next.name }),
      otherwise: "warn",
    });
    if (d_f !== undefined) {
      const depth = sheet.step("depthInModules", "k = (d_a - d_f) / (2 * m)", { d_a, d_f, m }, { source: MECHANICS });
      sheet.require("depth", depth >= 2.1 && depth <= 2.45, {
        source: { name: text.fullDepth, basis: "unchecked" },
        advice: text.depthAdvice,
        otherwise: "warn",
      });
    }
    sheet.table({
      name: "candidates",
      title: text.candidates,
      columns: [text.size, identifyLabels.steps.module, text.tipDiameter, text.miss],
      rows: ranked
        .slice(0, 4)
        .map((size) => [
          size.name,
          ...[size.module, d_a - size.miss, size.miss].map((value) => ({ value, unit: "mm" })),
        ]),
    });
    sheet.draw(gearDrawing(z, d / 2, m, d_a));
    sheet.assume(text.standardTeeth);
  },
});
