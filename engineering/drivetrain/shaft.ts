import type { z } from "zod";
import { shaftLabels, shaftText as text, surfaceText } from "@/messages/methods/shaft";
import { fill } from "@/messages/text";
import { spaced } from "../figures/plot";
import { refuse } from "../input-error";
import { choice, group, list, positive, quantity, tuple } from "../method/fields";
import { defineMethod } from "../method/method";
import { normalQuantile } from "../numerics/statistics";
import { evaluate, parseFormula } from "../sheet/formula";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { MECHANICS, YOUR_LIMIT } from "../sheet/sources";
import { bendingOf } from "./shaft-bending";
import { shaftDrawing, shaftPlots } from "./shaft-figures";
import { SHIGLEY as source } from "./sources";

type Sheet = SheetBuilder<keyof typeof shaftLabels.steps, keyof typeof shaftLabels.checks>;

/** a and b of Marin's surface factor, for a strength in MPa. */
const SURFACES: Record<keyof typeof surfaceText, [number, number]> = {
  ground: [1.58, -0.085],
  machined: [4.51, -0.265],
  "cold-drawn": [4.51, -0.265],
  "hot-rolled": [57.7, -0.718],
  forged: [272, -0.995],
};
const LARGEST_SIZE = 0.254;
/** M/V in diameters, under which the shear at the axis, √3·16V/(3πd²), exceeds the bending stress 32M/(πd³). */
const SHORTEST_ARM = Math.sqrt(3) / 6;
const GOODMAN = "(A / S_e + B / S_ut)";

const place = (label: typeof text.position): ReturnType<typeof quantity> => quantity(label, "mm", { min: 0 });

const shaftInput = group(text.title, {
  length: positive(text.length, "mm", { symbol: "L", likely: [0.01, 20] }),
  diameter: positive(text.diameter, "mm", { symbol: "d", hint: text.diameterHint, likely: [0.002, 1] }).optional(),
  supports: tuple(text.supports, [place(text.firstBearing), place(text.secondBearing)]),
  loads: list(
    text.loads,
    group(text.load, {
      at: place(text.position),
      y: quantity(text.forceY, "N").prefault(0),
      z: quantity(text.forceZ, "N").prefault(0),
    }),
    { max: 50 },
  ),
  torque: quantity(text.torque, "N*m", { symbol: "T_m" }),
  alternatingTorque: quantity(text.alternatingTorque, "N*m", { symbol: "T_a", min: 0 }).prefault(0),
  ultimateStrength: positive(text.ultimateStrength, "MPa", { symbol: "S_ut", min: 1e6, likely: [2e8, 2.5e9] }),
  yieldStrength: positive(text.yieldStrength, "MPa", { symbol: "S_y", likely: [1e8, 2.5e9] }).optional(),
  surface: choice(text.surface, surfaceText),
  sizeFactor: positive(text.sizeFactor, "", { symbol: "k_b", max: 1.2, hint: text.sizeFactorHint }).optional(),
  otherFactor: positive(text.otherFactor, "", { symbol: "k_d", max: 1.1, hint: text.otherFactorHint }).prefault(1),
  reliability: quantity(text.reliability, "%", { symbol: "R", min: 0.5, max: 0.999999 }).prefault("50 %"),
  kf: quantity(text.kf, "", { symbol: "K_f", min: 1, likely: [1, 6] }),
  kfs: quantity(text.kfs, "", { symbol: "K_fs", min: 1, likely: [1, 6] }),
  safetyFactor: quantity(text.safetyFactor, "", { symbol: "n", min: 1 }),
  youngsModulus: positive(text.youngsModulus, "GPa", { symbol: "E", min: 1e6, likely: [5e10, 2.5e11] }).prefault(
    "207 GPa",
  ),
  allowedDeflection: positive(text.allowedDeflection, "mm").optional(),
  allowedSlope: positive(text.allowedSlope, "mrad").optional(),
});
type Input = z.output<typeof shaftInput>;

function refuseContradictions({ length, supports, loads, yieldStrength = 0, ultimateStrength }: Input): void {
  for (const [at, own] of supports.entries()) if (own > length) refuse(`supports.${at}`, text.offTheShaft);
  for (const [at, load] of loads.entries()) if (load.at > length) refuse(`loads.${at}.at`, text.offTheShaft);
  if (Math.abs(supports[0] - supports[1]) < 1e-6 * length) refuse("supports.1", text.sameBearing);
  if (yieldStrength > ultimateStrength) refuse("yieldStrength", text.yieldAboveUltimate);
}

function sizeFormula(d: number): string {
  return d <= 0.051 ? "k_b = min(1, 1.24 * (1000 * d) ^ (-0.107))" : "k_b = 1.51 * (1000 * d) ^ (-0.157)";
}

/** Gives the diameter that the rest of the sheet is about. */
function sizeForStrength(sheet: Sheet, input: Input, M_a: number): number {
  const {
    ultimateStrength: S_ut,
    yieldStrength: S_y,
    kf: K_f,
    kfs: K_fs,
    safetyFactor: n,
    alternatingTorque: T_a,
  } = input;
  const T_m = Math.abs(input.torque);
  const [stress, moment, size] = ["MPa", "N*m", "mm"].map((unit) => ({ source, unit }));
  const [a, b] = SURFACES[input.surface];
  const k_a = sheet.step("surfaceFactor", "k_a = min(1, a * (S_ut / 10 ^ 6) ^ b)", { a, b, S_ut }, { source });
  const z_R = Number(normalQuantile(input.reliability).toFixed(9));
  const k_e = sheet.step("reliabilityFactor", "k_e = 1 - 0.08 * z_R", { z_R }, { source });
  const S_0 = sheet.step("specimenLimit", "S_0 = min(0.5 * S_ut, 700 * 10 ^ 6)", { S_ut }, stress);
  const A = sheet.step(
    "alternatingTerm",
    "A = sqrt(4 * (K_f * M_a) ^ 2 + 3 * (K_fs * T_a) ^ 2)",
    { K_f, M_a, K_fs, T_a },
    moment,
  );
  const B = sheet.step("meanTerm", "B = sqrt(3) * K_fs * T_m", { K_fs, T_m }, moment);
  if (!A && !B) refuse("loads", text.unloaded);

  const marin = { k_a, k_d: input.otherFactor, k_e, S_0 };
  const [endurance, least] = ["S_e = k_a * k_b * k_d * k_e * S_0", `d_min = cbrt(16 * n / pi * ${GOODMAN})`];
  const enduranceAt = (d: number, path: "" | "atMinimum."): number => {
    const of = path ? text.atMinimum : undefined;
    const k_b = input.sizeFactor ?? sheet.step(`${path}sizeFactor`, sizeFormula(d), { d }, { source, of });
    return sheet.step(`${path}enduranceLimit`, endurance, { ...marin, k_b }, { ...stress, of });
  };
  // The size factor depends on the diameter that is sought, but so weakly that a few rounds settle it.
  let trial = 0.025;
  for (let round = 0; round < 12; round++) {
    const k_b = evaluate(parseFormula(sizeFormula(trial)).expression, { d: trial });
    const S_e = evaluate(parseFormula(endurance).expression, { ...marin, k_b });
    trial = evaluate(parseFormula(least).expression, { n, A, B, S_e, S_ut });
  }
  const hasOneSize = input.sizeFactor !== undefined;
  const leastS_e = enduranceAt(trial, hasOneSize ? "" : "atMinimum.");
  const d_min = sheet.step("minimumDiameter", least, { n, A, B, S_e: leastS_e, S_ut }, size);
  const M_eq = sheet.step(
    "peakTerm",
    "M_eq = sqrt(4 * (K_f * M_a) ^ 2 + 3 * (K_fs * (T_m + T_a)) ^ 2)",
    { K_f, M_a, K_fs, T_m, T_a },
    moment,
  );
  const d_y =
    S_y === undefined
      ? 0
      : sheet.step("yieldDiameter", "d_y = cbrt(16 * n * M_eq / (pi * S_y))", { n, M_eq, S_y }, size);

  const needed = Math.ceil(1000 * Math.max(d_min, d_y)) / 1000;
  const d = sheet.found("diameter", "d", input.diameter ?? needed, {
    ...size,
    note: input.diameter ? text.given : text.roundedUp,
  });
  if (!hasOneSize && Math.max(d, d_min) > LARGEST_SIZE) sheet.warn("sizeFactor", text.sizeOutOfRange);
  const S_e = hasOneSize ? leastS_e : enduranceAt(d, "");
  const advice = fill(text.thickerAdvice, { diameter: { value: needed, unit: "mm" } });
  const fatigue = sheet.step(
    "fatigueFactor",
    `n_f = pi * d ^ 3 / (16 * ${GOODMAN})`,
    { d, A, B, S_e, S_ut },
    { source },
  );
  sheet.atLeast("fatigue", fatigue, n, { source, advice });
  const sigma_max = sheet.step("maximumStress", "sigma_max = 16 * M_eq / (pi * d ^ 3)", { M_eq, d }, stress);
  if (S_y === undefined) sheet.require("yield", false, { source, advice: text.noYield, otherwise: "unknown" });
  else
    sheet.atLeast("yield", sheet.step("yieldFactor", "n_y = S_y / sigma_max", { S_y, sigma_max }, { source }), n, {
      source,
      advice,
    });
  return d;
}

export const shaftDesign = defineMethod({
  id: "shaft.design",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: shaftLabels,
  input: shaftInput,
  example: {
    length: "200 mm",
    diameter: "25 mm",
    supports: ["0 mm", "200 mm"],
    loads: [
      { at: "70 mm", y: "5 N", z: "1260.9 N" },
      { at: "148 mm", y: "60 N", z: "322.2 N" },
    ],
    torque: "43.5 N*m",
    ultimateStrength: "415 MPa",
    surface: "cold-drawn",
    sizeFactor: 0.9,
    kf: 2.7,
    kfs: 2.2,
    safetyFactor: 5,
  },
  compute(input, sheet) {
    refuseContradictions(input);
    const { length, supports, loads, youngsModulus: E, allowedDeflection, allowedSlope } = input;
    const planes = (["y", "z"] as const).map((plane) =>
      bendingOf(
        supports,
        loads.map((load) => ({ at: load.at, force: load[plane] })),
      ),
    );
    const ascending = (places: number[]): number[] => [...new Set(places)].sort((a, b) => a - b);
    const corners = ascending([0, length, ...supports, ...loads.map(({ at }) => at)]);
    const stations = ascending([...corners, ...spaced(0, length, 160)]);
    const both = (curve: "moment" | "slope" | "deflection", x: number): number =>
      Math.hypot(...planes.map((plane) => plane[curve](x)));
    const worst = (curve: Parameters<typeof both>[0], places: readonly number[]): number =>
      places.reduce((best, x) => (both(curve, x) > both(curve, best) ? x : best));
    const at = (x: number): typeof text.at => fill(text.at, { position: { value: x, unit: "mm" } });

    const reactions = supports.map((_, side) => {
      const [R_y, R_z] = planes.map((plane) => plane.reactions[side]);
      const of = side ? text.secondBearing : text.firstBearing;
      sheet.value(`bearings.${side}`, { y: R_y, z: R_z });
      return sheet.step(
        `bearings.${side}.reaction`,
        "R = sqrt(R_y ^ 2 + R_z ^ 2)",
        { R_y, R_z },
        { source: MECHANICS, unit: "N", of },
      );
    });
    sheet.value("reactions", reactions);
    const [R_A, R_B] = reactions;
    sheet.step("largestReaction", "R_max = max(R_A, R_B)", { R_A, R_B }, { source: MECHANICS, unit: "N" });
    // Between forces each plane's moment is a straight line, so their resultant peaks at a force.
    const critical = worst("moment", corners);
    sheet.value("criticalPosition", critical);
    const [M_y, M_z] = planes.map((plane) => plane.moment(critical));
    const M_a = sheet.step(
      "maximumMoment",
      "M_a = sqrt(M_y ^ 2 + M_z ^ 2)",
      { M_y, M_z },
      { source: MECHANICS, unit: "N*m", of: at(critical) },
    );
    const d = sizeForStrength(sheet, input, M_a);

    const shear = Math.max(...corners.map((x) => Math.hypot(...planes.map((plane) => plane.shear(x, true)))));
    const rounding = 1e-9 * Math.max(R_A, R_B);
    if (shear > rounding && M_a < SHORTEST_ARM * d * shear) {
      sheet.require("shear", false, { source: MECHANICS, advice: text.shearGoverns, otherwise: "warn" });
    }

    const I = sheet.step("inertia", "I = pi * d ^ 4 / 64", { d }, { source: MECHANICS, unit: "mm^4" });
    const [farthest, steepest] = [worst("deflection", stations), worst("slope", supports)];
    const deflection = sheet.found("maximumDeflection", "delta", both("deflection", farthest) / (E * I), {
      source: MECHANICS,
      unit: "mm",
      note: at(farthest),
    });
    const slope = sheet.found("bearingSlope", "theta", both("slope", steepest) / (E * I), {
      source: MECHANICS,
      unit: "mrad",
      note: at(steepest),
    });
    const stiffer = { source: YOUR_LIMIT, advice: text.stifferAdvice };
    if (allowedDeflection) sheet.atMost("deflection", deflection, allowedDeflection, { ...stiffer, unit: "mm" });
    if (allowedSlope) sheet.atMost("slope", slope, allowedSlope, { ...stiffer, unit: "mrad" });

    sheet.draw(shaftDrawing(input, d));
    for (const plot of shaftPlots(planes, corners, stations, E * I)) sheet.plot(plot);
    sheet.assume(text.rotating, text.worstSection);
  },
});
