import { chainLabels, chainText as text } from "@/messages/methods/chain";
import { fill } from "@/messages/text";
import { circle, label, line, type Drawing, type Point } from "../figures/drawing";
import { refuse } from "../input-error";
import { count, group, positive, quantity, tuple } from "../method/fields";
import { defineMethod } from "../method/method";
import { MECHANICS as source, PRACTICE, YOUR_LIMIT } from "../sheet/sources";
import { DEGREE } from "../units/unit";
import { efficiency } from "./stages";

const LEAST_WRAP = 120 * DEGREE;
/** In m/s. Faster than this, the centrifugal tension that the sheet leaves out is no longer small. */
const FASTEST = 15;
const teethOf = (name: typeof text.driver, symbol: string): ReturnType<typeof count> =>
  count(name, { symbol, min: 6, max: 300 });

function chainDrawing(teeth: readonly number[], diameters: number[], distance: number): Drawing {
  const radii = diameters.map((diameter) => diameter / 2);
  const tilt = Math.asin((radii[0] - radii[1]) / distance);
  const touch = (wheel: number, side: number): Point => [
    wheel * distance + radii[wheel] * Math.sin(tilt),
    side * radii[wheel] * Math.cos(tilt),
  ];
  const below = -1.15 * Math.max(...radii);
  return {
    name: "chain",
    title: text.title,
    shapes: [
      ...radii.flatMap((radius, wheel) => [
        circle([wheel * distance, 0], radius, { fill: "grid" }),
        label([wheel * distance, 0], teeth[wheel], { tone: "ink" }),
        label([wheel * distance, 1.12 * radius + 0.04 * distance], wheel ? text.drivenName : text.driverName),
      ]),
      ...[1, -1].map((side) => line(touch(0, side), touch(1, side), { tone: "accent", weight: 2.5, dashed: true })),
      line([0, below], [distance, below], { tone: "muted" }),
      label([distance / 2, below - 0.04 * distance], { value: distance, unit: "mm" }),
    ],
  };
}

export const chainDrive = defineMethod({
  id: "chain.drive",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: chainLabels,
  input: group(text.title, {
    pitch: positive(text.pitch, "mm", { symbol: "p", likely: [0.003, 0.2] }),
    centreDistance: positive(text.centreDistance, "mm", { symbol: "C_0", likely: [0.02, 10] }),
    teeth: tuple(text.teeth, [teethOf(text.driver, "z_1"), teethOf(text.driven, "z_2")]),
    torque: positive(text.torque, "N*m", { symbol: "T_1" }),
    speed: positive(text.speed, "rpm", { symbol: "omega_1" }),
    efficiency: efficiency(text.efficiency).prefault("97 %"),
    serviceFactor: quantity(text.serviceFactor, "", { symbol: "K_s", min: 1 }).prefault(1),
    breakingForce: positive(text.breakingForce, "kN", { symbol: "F_r" }).optional(),
    safetyFactor: quantity(text.safetyFactor, "", { min: 1 }).prefault(7),
  }),
  example: {
    pitch: "12.7 mm",
    centreDistance: "400 mm",
    teeth: [52, 16],
    torque: "130.06 N*m",
    speed: "18.5 rpm",
    serviceFactor: 1.2,
    breakingForce: "13.9 kN",
  },
  compute(input, sheet) {
    const {
      pitch: p,
      centreDistance: C_0,
      teeth,
      torque: T_1,
      speed: omega_1,
      efficiency: eta,
      serviceFactor: K_s,
    } = input;
    const [z_1, z_2] = teeth;
    const [length, force] = [
      { source, unit: "mm" },
      { source, unit: "N" },
    ];
    const i = sheet.step("ratio", "i = z_2 / z_1", { z_1, z_2 }, { source });
    const D_1 = sheet.step("driverDiameter", "D_1 = p / sin(pi / z_1)", { p, z_1 }, length);
    const D_2 = sheet.step("drivenDiameter", "D_2 = p / sin(pi / z_2)", { p, z_2 }, length);
    const closest = (D_1 + D_2) / 2 + p;
    if (C_0 < closest) refuse("centreDistance", fill(text.tooClose, { limit: { value: closest, unit: "mm" } }));

    const exact = "N_0 = 2 * C_0 / p + (z_1 + z_2) / 2 + (z_2 - z_1) ^ 2 * p / (4 * pi ^ 2 * C_0)";
    const N_0 = sheet.step("exactLinks", exact, { C_0, p, z_1, z_2 }, { source });
    const N = sheet.step("links", "N = 2 * ceil(N_0 / 2)", { N_0: Number(N_0.toPrecision(12)) }, { source });
    sheet.step("length", "L = N * p", { N, p }, length);
    const A = sheet.step("freeLinks", "A = N - (z_1 + z_2) / 2", { N, z_1, z_2 }, { source });
    const C = sheet.step(
      "centreDistance",
      "C = p / 4 * (A + sqrt(A ^ 2 - 2 * ((z_2 - z_1) / pi) ^ 2))",
      { p, A, z_1, z_2 },
      length,
    );
    const wrap = sheet.step(
      "wrapAngle",
      "theta = pi - 2 * asin(abs(D_2 - D_1) / (2 * C))",
      { D_1, D_2, C },
      { source, unit: "deg" },
    );

    const v = sheet.step(
      "chainSpeed",
      "v = z_1 * p * omega_1 / (2 * pi)",
      { z_1, p, omega_1 },
      { source, unit: "m/s" },
    );
    sheet.step("speedRipple", "delta = pi / z * tan(pi / (2 * z))", { z: Math.min(z_1, z_2) }, { source, unit: "%" });
    sheet.step("outputSpeed", "omega_2 = omega_1 / i", { omega_1, i }, { source, unit: "rpm" });
    sheet.step("outputTorque", "T_2 = eta * i * T_1", { eta, i, T_1 }, { source, unit: "N*m" });
    const F = sheet.step("tension", "F = 2 * T_1 / D_1", { T_1, D_1 }, force);
    const F_s = sheet.step("shaftForce", "F_s = K_s * F", { K_s, F }, force);

    sheet.atLeast("wrap", wrap, LEAST_WRAP, {
      source: PRACTICE,
      unit: "deg",
      advice: text.wrapAdvice,
      otherwise: "warn",
    });
    sheet.atMost("speed", v, FASTEST, { source: PRACTICE, unit: "m/s", advice: text.speedAdvice, otherwise: "warn" });
    if (input.breakingForce === undefined)
      sheet.require("strength", false, { source, advice: text.noBreakingForce, otherwise: "unknown" });
    else {
      const S = sheet.step("strengthFactor", "S = F_r / F_s", { F_r: input.breakingForce, F_s }, { source });
      sheet.atLeast("strength", S, input.safetyFactor, { source: YOUR_LIMIT, advice: text.strengthAdvice });
    }
    sheet.draw(chainDrawing(teeth, [D_1, D_2], C));
    sheet.assume(text.slack, text.wear);
  },
});
