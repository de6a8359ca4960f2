import { brakeLabels, brakeText as text } from "@/messages/methods/rotor-eddy-brake";
import { line, type Drawing, type Shape } from "../figures/drawing";
import type { Plot } from "../figures/plot";
import { teethOfGear } from "../gear/mesh-inputs";
import { refuse } from "../input-error";
import { count, group, list, positive } from "../method/fields";
import { defineMethod } from "../method/method";
import type { Source } from "../sheet/sheet";
import { MECHANICS } from "../sheet/sources";
import { fromSi } from "../units/unit";
import { FASTEST } from "./model";

const LOW_SPEED_BRAKE: Source = { name: text.source, basis: "secondary" };
const RECOIL: Source = { name: text.recoilSource, basis: "unchecked" };
const VACUUM_PERMEABILITY = 4e-7 * Math.PI;
/** Over a thin sheet, drag goes as v/(1 + v²/w²): at this share of w it is 8 % below the straight line. */
const LINEAR_RANGE = 0.3;

function brakeDrawing(magnets: number, area: number, radius: number): Drawing {
  const size = Math.sqrt(area / Math.PI);
  const poles = Array.from({ length: magnets }, (_, at): Shape => {
    const angle = Math.PI / 2 + (2 * Math.PI * at) / magnets;
    const centre = [radius * Math.cos(angle), radius * Math.sin(angle)] as [number, number];
    return { kind: "circle", centre, radius: size, tone: "accent", fill: "accent" };
  });
  return {
    name: "brake",
    title: text.drawing,
    shapes: [
      { kind: "circle", centre: [0, 0], radius: radius + 1.5 * size, fill: "grid" },
      { kind: "circle", centre: [0, 0], radius, tone: "muted", dashed: true, weight: 0.7 },
      ...poles,
      line([0, 0], [0, radius], { tone: "muted" }),
      { kind: "label", at: [radius / 20, radius / 3], text: { value: radius, unit: "mm" }, anchor: "start" },
    ],
  };
}

function loadPlot(speed: number, torque: number): Plot {
  const rpm = fromSi(speed, "rpm");
  return {
    name: "load",
    title: text.plot,
    x: { label: text.speed, unit: "rpm" },
    y: { label: text.torque, unit: "N*m" },
    series: [
      { label: brakeLabels.steps.torque, x: [0, 1.5 * rpm], y: [0, 1.5 * torque] },
      { label: text.thisSpeed, x: [rpm], y: [torque], style: "points", tone: "ink" },
    ],
  };
}

export const eddyBrake = defineMethod({
  id: "rotor.eddy-brake",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: brakeLabels,
  input: group(text.title, {
    speed: positive(text.speed, "rpm", { symbol: "Omega", max: FASTEST }),
    teeth: list(text.teeth, teethOfGear, { min: 2, max: 2, hint: text.teethHint }).optional(),
    magnets: count(text.magnets, { symbol: "n", max: 200 }),
    magnetArea: positive(text.magnetArea, "mm^2", { symbol: "A" }),
    fluxDensity: positive(text.fluxDensity, "tesla", {
      symbol: "B",
      max: 20,
      likely: [0.01, 2],
    }),
    radius: positive(text.radius, "mm", { symbol: "r", max: 10, likely: [0.005, 1] }),
    thickness: positive(text.thickness, "mm", { symbol: "e", max: 1, likely: [2e-4, 0.05] }),
    conductivity: positive(text.conductivity, "siemens/m", {
      symbol: "sigma",
      max: 1e10,
      likely: [1e6, 7e7],
      hint: text.conductivityHint,
    }),
    returnFactor: positive(text.returnFactor, "", { symbol: "c", max: 1, hint: text.returnFactorHint }).prefault(1),
  }),
  // A published test bench. The magnets' area is assumed.
  example: {
    speed: "300 rpm",
    teeth: [25, 40],
    magnets: 5,
    magnetArea: "400 mm^2",
    fluxDensity: 0.22,
    radius: "57.5 mm",
    thickness: "10 mm",
    conductivity: 1.82e7,
  },
  compute(brake, sheet) {
    const { speed: Omega, teeth, magnets: n, magnetArea: A, fluxDensity: B, radius: r, thickness: e } = brake;
    const { conductivity: sigma, returnFactor: c } = brake;
    if (n * A > 4 * Math.PI * r * r) refuse("magnetArea", text.tooMuchArea);
    const source = MECHANICS;
    const [z_1, z_2] = teeth ?? [1, 1];
    const speed = teeth ? "omega = Omega * z_1 / z_2" : "omega = Omega";
    const omega = sheet.step("brakeSpeed", speed, { Omega, z_1, z_2 }, { source, unit: "rpm" });
    const v = sheet.step("slidingSpeed", "v = omega * r", { omega, r }, { source, unit: "m/s" });
    const drag = "F = c * n * sigma * A * e * v * B ^ 2";
    const F = sheet.step("force", drag, { c, n, sigma, A, e, v, B }, { source: LOW_SPEED_BRAKE, unit: "N" });
    const T_b = sheet.step("brakeTorque", "T_b = F * r", { F, r }, { source, unit: "N*m" });
    const P = sheet.step("power", "P = T_b * omega", { T_b, omega }, { source, unit: "W" });
    const T = sheet.step("torque", "T = P / Omega", { P, Omega }, { source, unit: "N*m" });
    const asRecoil = { source: RECOIL, unit: "m/s" };
    const w = sheet.step(
      "recoilSpeed",
      "w = 2 / (mu_0 * sigma * e)",
      { mu_0: VACUUM_PERMEABILITY, sigma, e },
      asRecoil,
    );
    sheet.atMost("lowSpeed", v, LINEAR_RANGE * w, { ...asRecoil, advice: text.lowSpeedAdvice, otherwise: "warn" });
    sheet.assume(text.uniformField, ...(c === 1 ? [text.upperBound] : []));
    sheet.draw(brakeDrawing(n, A, r));
    sheet.plot(loadPlot(Omega, T));
  },
});
