import { processLabels, processText as text } from "@/messages/methods/weld";
import { WAINER } from "../drivetrain/sources";
import { group, positive } from "../method/fields";
import { defineMethod } from "../method/method";
import { MECHANICS as source } from "../sheet/sources";

const within = (value: number, low: number, high: number): boolean => value >= low && value <= high;

export const weldProcess = defineMethod({
  id: "weld.process",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: processLabels,
  input: group(text.title, {
    current: positive(text.current, "A", { symbol: "I_b", hint: text.currentHint }),
    voltage: positive(text.voltage, "V", { symbol: "U", likely: [10, 50] }),
    wireDiameter: positive(text.wireDiameter, "mm", { symbol: "d", likely: [4e-4, 4e-3] }),
    wireSpeed: positive(text.wireSpeed, "m/min", { symbol: "v_a", likely: [0.01, 0.5] }),
    travelSpeed: positive(text.travelSpeed, "cm/min", { symbol: "v_s", likely: [5e-4, 0.05] }),
    density: positive(text.density, "kg/m^3", { symbol: "rho", likely: [1500, 10_000] }).prefault("7850 kg/m^3"),
    thermalEfficiency: positive(text.thermalEfficiency, "%", { symbol: "eta", max: 1, likely: [0.3, 1] }).prefault(
      "80 %",
    ),
    pulse: group(text.pulse, {
      current: positive(text.peakCurrent, "A", { symbol: "I_p" }),
      peakTime: positive(text.peakTime, "ms", { symbol: "t_p", likely: [2e-4, 0.05] }),
      baseTime: positive(text.baseTime, "ms", { symbol: "t_b", likely: [2e-4, 0.5] }),
    }).optional(),
  }),
  example: {
    current: "50 A",
    voltage: "21 V",
    wireDiameter: "1 mm",
    wireSpeed: "4 m/min",
    travelSpeed: "40 cm/min",
    pulse: { current: "340 A", peakTime: "2 ms", baseTime: "8 ms" },
  },
  compute(
    {
      current: I_b,
      voltage: U,
      wireDiameter: d,
      wireSpeed: v_a,
      travelSpeed: v_s,
      density: rho,
      thermalEfficiency: eta,
      pulse,
    },
    sheet,
  ) {
    const A = sheet.step("wireArea", "A = pi * d ^ 2 / 4", { d }, { source, unit: "mm^2" });
    const { current: I_p = I_b, peakTime: t_p = 0.005, baseTime: t_b = 0.005 } = pulse ?? {};
    const amperes = { source: WAINER, unit: "A" };
    const I_m = pulse
      ? sheet.step("meanCurrent", "I_m = (I_b * t_b + I_p * t_p) / (t_p + t_b)", { I_b, t_b, I_p, t_p }, amperes)
      : sheet.step("meanCurrent", "I_m = I_b", { I_b }, amperes);
    if (pulse) {
      if (I_p <= I_b) sheet.warn("pulse.current", text.lowPeak);
      const f = sheet.step("frequency", "f = 1 / (t_p + t_b)", { t_p, t_b }, { source, unit: "Hz" });
      sheet.step("detachment", "D = I_p ^ 2 * t_p", { I_p, t_p }, { source: WAINER, unit: "A^2*s" });
      const Phi = sheet.step("dropVolume", "Phi = v_a * A / f", { v_a, A, f }, { source: WAINER, unit: "mm^3" });
      sheet.step("dropDiameter", "d_g = cbrt(6 * Phi / pi)", { Phi }, { source, unit: "mm" });
      sheet.assume(text.oneDrop);
    }
    const rate = sheet.step("depositionRate", "m = rho * A * v_a", { rho, A, v_a }, { source, unit: "kg/h" });
    sheet.step("filletLeg", "z = sqrt(2 * A * v_a / v_s)", { A, v_a, v_s }, { source, unit: "mm" });
    sheet.step("heatInput", "Q = eta * U * I_m / v_s", { eta, U, I_m, v_s }, { source, unit: "kJ/mm" });

    const usual = { source: WAINER, advice: text.rangeAdvice, otherwise: "warn" } as const;
    sheet.require("current", within(I_m, 60, 500), usual);
    sheet.require("wire", within(d, 0.0005, 0.0016), usual);
    sheet.require("deposition", within(rate * 3600, 1, 15), usual);

    const period = 1000 * (t_p + t_b);
    const x = [0, 1, 2].flatMap((cycle) => [0, 1000 * t_p, 1000 * t_p, period].map((time) => cycle * period + time));
    sheet.plot({
      name: "current",
      title: text.current,
      x: { label: text.time, unit: "ms" },
      y: { label: text.current, unit: "A", fromZero: true },
      series: [
        { label: text.current, x, y: x.map((_, at) => (at % 4 < 2 ? I_p : I_b)) },
        { label: processLabels.steps.meanCurrent, x: [0, 3 * period], y: [I_m, I_m], style: "dashed" },
      ],
    });
    sheet.assume(text.noSpatter);
  },
});
