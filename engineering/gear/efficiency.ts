import type { z } from "zod";
import { efficiencyLabels, efficiencyText as text } from "@/messages/methods/gear-efficiency";
import { fill } from "@/messages/text";
import { FLORES_GOMES, NIEMANN } from "../drivetrain/sources";
import { refuse } from "../input-error";
import { count, group, positive, quantity, tuple } from "../method/fields";
import { defineMethod } from "../method/method";
import type { SheetBuilder } from "../sheet/sheet-builder";
import { MECHANICS } from "../sheet/sources";
import { DEGREE } from "../units/unit";

type Sheet = SheetBuilder<keyof typeof efficiencyLabels.steps, keyof typeof efficiencyLabels.checks>;

const HIGHEST_FRICTION = 0.2;

const efficiencyInput = group(text.title, {
  teeth: tuple(text.teeth, [
    count(text.driver, { symbol: "z_1", min: 5, max: 10_000 }),
    count(text.driven, { symbol: "z_2", min: 5, max: 10_000 }),
  ]),
  module: positive(text.module, "mm", { symbol: "m", likely: [1e-4, 0.06] }),
  pressureAngle: quantity(text.pressureAngle, "deg", {
    symbol: "alpha",
    min: 10 * DEGREE,
    max: 35.001 * DEGREE,
  }).prefault("20 deg"),
  friction: quantity(text.friction, "", { symbol: "mu", min: 0, max: 0.5, hint: text.frictionHint }).optional(),
  torque: positive(text.torque, "N*m", { symbol: "T" }).optional(),
  speed: positive(text.speed, "rpm", { symbol: "omega" }).optional(),
  faceWidth: positive(text.faceWidth, "mm", { symbol: "b", likely: [0.001, 2] }).optional(),
  roughness: positive(text.roughness, "µm", { symbol: "R_a", likely: [2e-8, 2e-5] }).optional(),
  applicationFactor: quantity(text.applicationFactor, "", { symbol: "K_A", min: 1 }).prefault(1),
  viscosity: positive(text.viscosity, "mPa*s", { symbol: "eta_m", likely: [5e-4, 5] }).optional(),
  oil: group(text.oil, {
    viscosity: positive(text.kinematicViscosity, "cSt", { symbol: "nu", likely: [1e-6, 5e-3] }),
    density: positive(text.density, "kg/m^3", { symbol: "rho", likely: [700, 1200] }),
  }).optional(),
});

function frictionFromOil(sheet: Sheet, input: z.output<typeof efficiencyInput>, r_1: number, i: number): number {
  const { pressureAngle: alpha, applicationFactor: K_A, oil } = input;
  const needed = (name: "torque" | "speed" | "faceWidth" | "roughness" | "viscosity"): number =>
    input[name] ?? refuse(name, text.neededForFriction);
  const [T, omega, b, R_a] = [needed("torque"), needed("speed"), needed("faceWidth"), needed("roughness")];
  if (oil && input.viscosity !== undefined) refuse("viscosity", text.twoViscosities);
  const source = NIEMANN;
  const eta_m = oil
    ? sheet.step(
        "viscosity",
        "eta_m = nu * rho",
        { nu: oil.viscosity, rho: oil.density },
        { source: MECHANICS, unit: "mPa*s" },
      )
    : needed("viscosity");
  const rho_m = sheet.step(
    "curvatureRadius",
    "rho_m = r_1 * sin(alpha) / (1 + 1 / i)",
    { r_1, alpha, i },
    { source, unit: "mm" },
  );
  const X_R = sheet.step("roughnessFactor", "X_R = 3.8 * (1000 * R_a / (2 * r_1)) ^ 0.25", { R_a, r_1 }, { source });
  const F_n = sheet.step("normalForce", "F_n = T / (r_1 * cos(alpha))", { T, r_1, alpha }, { source, unit: "N" });
  const v = sheet.step(
    "rollingSpeed",
    "v = 2 * omega * r_1 * sin(alpha)",
    { omega, r_1, alpha },
    { source, unit: "m/s" },
  );
  // The powers of ten turn SI into the N/mm, mm and mPa·s that the fit was made in.
  const formula = `mu = min(${HIGHEST_FRICTION}, 0.045 * (K_A * F_n / (10 ^ 6 * b * v * rho_m)) ^ 0.2 * (1000 * eta_m) ^ (-0.05) * X_R)`;
  const mu = sheet.step("friction", formula, { K_A, F_n, b, v, rho_m, eta_m, X_R }, { source });
  if (mu === HIGHEST_FRICTION) sheet.warn("speed", text.frictionCapped);
  return mu;
}

export const gearEfficiency = defineMethod({
  id: "gear.efficiency",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: efficiencyLabels,
  input: efficiencyInput,
  example: {
    teeth: [22, 30],
    module: "2 mm",
    faceWidth: "12 mm",
    torque: "23.2 N*m",
    speed: "251.75 rpm",
    viscosity: "12 mPa*s",
    roughness: "0.35 µm",
  },
  compute(input, sheet) {
    const { module: m, pressureAngle: alpha, torque: T, speed: omega } = input;
    const [z_1, z_2] = input.teeth;
    const [plain, length] = [{ source: MECHANICS }, { source: MECHANICS, unit: "mm" }];
    const i = sheet.step("ratio", "i = z_2 / z_1", { z_1, z_2 }, plain);
    const r_1 = sheet.step("driverRadius", "r_1 = m * z_1 / 2", { m, z_1 }, length);
    const r_2 = sheet.step("drivenRadius", "r_2 = m * z_2 / 2", { m, z_2 }, length);
    const l_a = sheet.step(
      "approach",
      "l_a = sqrt((r_2 + m) ^ 2 - (r_2 * cos(alpha)) ^ 2) - r_2 * sin(alpha)",
      { r_2, m, alpha },
      length,
    );
    const l_f = sheet.step(
      "recess",
      "l_f = sqrt((r_1 + m) ^ 2 - (r_1 * cos(alpha)) ^ 2) - r_1 * sin(alpha)",
      { r_1, m, alpha },
      length,
    );
    const p_b = sheet.step("basePitch", "p_b = pi * m * cos(alpha)", { m, alpha }, length);
    const epsilon = sheet.step("contactRatio", "epsilon = (l_a + l_f) / p_b", { l_a, l_f, p_b }, plain);
    const mu =
      input.friction === undefined
        ? frictionFromOil(sheet, input, r_1, i)
        : sheet.found("friction", "mu", input.friction, { ...plain, note: text.given });

    const byNiemann = "eta_N = 1 - mu * pi * (1 / z_1 + 1 / z_2) * (1 - epsilon + (l_a / p_b) ^ 2 + (l_f / p_b) ^ 2)";
    const eta_N = sheet.step(
      "niemann",
      byNiemann,
      { mu, z_1, z_2, epsilon, l_a, l_f, p_b },
      { source: NIEMANN, unit: "%" },
    );
    const byFlores = "eta_F = 1 - mu * (l_a ^ 2 + l_f ^ 2) * (i + 1) / (pi * epsilon * z_2 * m ^ 2 * cos(alpha) ^ 2)";
    const eta_F = sheet.step(
      "floresGomes",
      byFlores,
      { mu, l_a, l_f, i, epsilon, z_2, m, alpha },
      { source: FLORES_GOMES, unit: "%" },
    );
    const eta = sheet.step("efficiency", "eta = min(eta_N, eta_F)", { eta_N, eta_F }, { ...plain, unit: "%" });
    if (T && omega) sheet.step("powerLoss", "P_d = (1 - eta) * T * omega", { eta, T, omega }, { ...plain, unit: "W" });

    sheet.atLeast("contact", epsilon, 1, { ...plain, advice: text.contactAdvice });
    const isClear = l_a <= r_1 * Math.sin(alpha) && l_f <= r_2 * Math.sin(alpha);
    sheet.require("interference", isClear, { ...plain, advice: text.interferenceAdvice, otherwise: "warn" });
    if (epsilon > 2) sheet.warn("teeth", fill(text.highContactRatio, { ratio: epsilon }));

    // Both losses are in proportion to the friction.
    const { niemann, floresGomes } = efficiencyLabels.steps;
    const lineTo = (own: number): { x: number[]; y: number[] } => ({ x: [0, 2 * mu], y: [100, 100 * (2 * own - 1)] });
    sheet.plot({
      name: "efficiency",
      title: text.plot,
      x: { label: text.friction, unit: "" },
      y: { label: text.efficiency, unit: "%" },
      series: [
        { label: niemann, ...lineTo(eta_N) },
        { label: floresGomes, ...lineTo(eta_F) },
        { label: text.thisPair, x: [mu, mu], y: [100 * eta_N, 100 * eta_F], style: "points", tone: "ink" },
      ],
    });
    sheet.assume(text.standardTeeth, text.slidingOnly);
  },
});
