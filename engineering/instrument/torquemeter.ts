import { torquemeterLabels, torquemeterText as text } from "@/messages/methods/torquemeter";
import { fill } from "@/messages/text";
import { circle, label, line, rectangle, type Drawing, type Point } from "../figures/drawing";
import { spaced } from "../figures/plot";
import { group, positive } from "../method/fields";
import { defineMethod } from "../method/method";
import { CIRCUITS, MECHANICS, YOUR_LIMIT } from "../sheet/sources";

function barDrawing(length: number, diameter: number, wiper: number, travel: number): Drawing {
  const radius = length / 7;
  const centre: Point = [length + 2 * radius, 0];
  const onTrack = (angle: number, reach = radius): Point => [
    centre[0] + reach * Math.sin(angle),
    reach * Math.cos(angle),
  ];
  const arc = (from: number, to: number): Point[] => spaced(from, to, 48).map((angle) => onTrack(angle));
  const [half, head] = [Math.min(travel / 2, Math.PI), length / 14];
  const turned = (wiper * half) / (travel / 2);
  return {
    name: "bar",
    title: text.drawing,
    shapes: [
      rectangle([0, -diameter / 2], length, diameter, { fill: "grid" }),
      ...[-head, length].map((x) => rectangle([x, -0.8 * diameter], head, 1.6 * diameter, { fill: "muted" })),
      label(
        [length / 2, diameter / 2 + length / 25],
        fill(text.barSize, { diameter: { value: diameter, unit: "mm" }, length: { value: length, unit: "mm" } }),
      ),
      { kind: "path", points: arc(-half, half), tone: "muted", weight: 4 },
      { kind: "path", points: arc(0, turned), tone: turned > half ? "fail" : "accent", weight: 4 },
      line(centre, onTrack(0), { tone: "muted", dashed: true }),
      line(centre, onTrack(turned), { tone: "accent", weight: 2 }),
      circle(centre, radius / 12, { fill: "paper" }),
      label(onTrack(0, 1.3 * radius), { value: wiper, unit: "deg" }, { tone: "accent" }),
    ],
  };
}

export const torquemeterDesign = defineMethod({
  id: "torquemeter.design",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: torquemeterLabels,
  input: group(text.title, {
    torque: positive(text.torque, "N*m", { symbol: "T" }),
    allowableShear: positive(text.allowableShear, "MPa", { symbol: "tau_adm", likely: [1e7, 1.5e9] }),
    length: positive(text.length, "mm", { symbol: "L", likely: [0.01, 5] }),
    shearModulus: positive(text.shearModulus, "GPa", { symbol: "G", likely: [1e10, 2e11] }),
    diameter: positive(text.diameter, "mm", { symbol: "d", hint: text.diameterHint, likely: [5e-4, 0.5] }).optional(),
    gain: positive(text.gain, "", { symbol: "i", max: 1000 }),
    supply: positive(text.supply, "V", { symbol: "E" }),
    potentiometer: group(text.potentiometer, {
      resistance: positive(text.resistance, "ohm", { symbol: "R" }),
      travel: positive(text.travel, "deg", { symbol: "Phi", likely: [0.3, 70] }),
      step: positive(text.step, "ohm", { symbol: "Delta_R" }).optional(),
      ratedPower: positive(text.ratedPower, "W").optional(),
    }),
    meter: group(text.meter, {
      resistance: positive(text.meterResistance, "kohm", { symbol: "R_m" }),
      range: positive(text.range, "V").optional(),
    }).optional(),
  }),
  example: {
    torque: "100 kgf*m",
    allowableShear: "70 kgf/mm^2",
    length: "380 mm",
    shearModulus: "8200 kgf/mm^2",
    gain: 3,
    supply: "12 V",
    potentiometer: { resistance: "1000 ohm", travel: "270 deg", step: "4 ohm" },
    meter: { resistance: "70 kohm", range: "7 V" },
  },
  compute(
    {
      torque: T,
      allowableShear: tau_adm,
      length: L,
      shearModulus: G,
      diameter,
      gain: i,
      supply: E,
      potentiometer,
      meter,
    },
    sheet,
  ) {
    const { resistance: R, travel: Phi, step, ratedPower } = potentiometer;
    const [bar, circuit] = [MECHANICS, CIRCUITS].map((source) => (unit: string) => ({ source, unit }));
    const least = sheet.step("minimumDiameter", "d_min = cbrt(16 * T / (pi * tau_adm))", { T, tau_adm }, bar("mm"));
    const d = sheet.found("diameter", "d", diameter ?? least, {
      ...bar("mm"),
      note: diameter ? text.given : text.least,
    });
    const tau = sheet.step("shearStress", "tau = 16 * T / (pi * d ^ 3)", { T, d }, bar("MPa"));
    const theta = sheet.step("twist", "theta = 2 * tau * L / (G * d)", { tau, L, G, d }, bar("deg"));
    sheet.step("stiffness", "k = T / theta", { T, theta }, bar("N*m/rad"));
    const phi = sheet.step("wiperAngle", "phi = i * theta", { i, theta }, bar("deg"));
    sheet.step(
      "torqueRange",
      "T_max = T * min(Phi / (2 * phi), tau_adm / tau)",
      { T, Phi, phi, tau_adm, tau },
      bar("N*m"),
    );

    const s = sheet.step("wiperShare", "s = min(phi / Phi, 0.5)", { phi, Phi }, circuit("%"));
    const E_0 = sheet.step("fullScaleVoltage", "E_0 = 2 * s * E", { s, E }, circuit("V"));
    sheet.step("sensitivity", "S = 2 * E * phi / (Phi * T)", { E, phi, Phi, T }, circuit("mV/(N*m)"));
    const I = sheet.step("current", "I = 2 * E / R", { E, R }, circuit("mA"));
    const P = sheet.step("power", "P = E * I", { E, I }, circuit("W"));
    if (step)
      sheet.step(
        "resolution",
        "Delta_T = T * Delta_R * Phi / (R * phi)",
        { T, Delta_R: step, Phi, R, phi },
        circuit("N*m"),
      );

    if (diameter)
      sheet.atMost("stress", tau, tau_adm, {
        ...bar("MPa"),
        advice: fill(text.stressAdvice, { diameter: { value: least, unit: "mm" } }),
      });
    sheet.atMost("travel", phi, Phi / 2, {
      ...bar("deg"),
      advice: fill(text.travelAdvice, { gain: Phi / (2 * theta) }),
    });
    if (ratedPower)
      sheet.atMost("heating", P / 2, ratedPower, { source: YOUR_LIMIT, unit: "W", advice: text.heatingAdvice });
    if (meter) {
      const R_m = meter.resistance;
      const R_s = sheet.step("sourceResistance", "R_s = 2 * R * (0.25 - s ^ 2)", { R, s }, circuit("ohm"));
      const loaded = sheet.step("loadedVoltage", "E_m = E_0 * R_m / (R_m + R_s)", { E_0, R_m, R_s }, circuit("V"));
      sheet.step("loadingError", "e = R / (2 * R_m + R)", { R, R_m }, circuit("%"));
      if (meter.range)
        sheet.atMost("meterRange", loaded, meter.range, { source: YOUR_LIMIT, unit: "V", advice: text.rangeAdvice });
    }

    const x = spaced(0, T, 40);
    const shares = x.map((torque) => Math.min((phi * torque) / (Phi * T), 0.5));
    const through = (R_m: number): number[] =>
      shares.map((own) => (2 * own * E) / (1 + (2 * R * (0.25 - own ** 2)) / R_m));
    sheet.draw(barDrawing(L, d, phi, Phi));
    sheet.plot({
      name: "output",
      title: text.plot,
      x: { label: text.torqueAxis, unit: "N*m" },
      y: { label: text.voltage, unit: "V" },
      series: [
        { label: text.openCircuit, x, y: through(Infinity) },
        ...(meter ? [{ label: text.withMeter, x, y: through(meter.resistance), style: "dashed" } as const] : []),
      ],
    });
    sheet.assume(text.pureTorsion, text.bridge);
  },
});
