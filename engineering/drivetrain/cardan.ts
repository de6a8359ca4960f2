import { cardanLabels, cardanText as text } from "@/messages/methods/cardan";
import { circle, label, line, type Drawing, type Point, type Shape } from "../figures/drawing";
import { spaced } from "../figures/plot";
import { refuse } from "../input-error";
import { group, list, positive, quantity } from "../method/fields";
import { defineMethod } from "../method/method";
import { MECHANICS as source, YOUR_LIMIT } from "../sheet/sources";
import { DEGREE } from "../units/unit";

/** The speeds of the middle and output shafts over the input's, at the input's angle `alpha`. */
export function speedRatios(
  alpha: number,
  first: number,
  second: number,
  phase: number,
): [middle: number, output: number] {
  const beta = Math.atan2(Math.sin(alpha) * Math.cos(first), Math.cos(alpha));
  const joint = (angle: number, turn: number): number =>
    (1 - (Math.sin(angle) * Math.cos(turn)) ** 2) / Math.cos(angle);
  // With tan β = tan α·cos φ, dβ/dα = (1 − sin²φ·cos²β)/cos φ; the second joint undoes one such law.
  return [joint(first, beta), joint(first, beta) / joint(second, beta + phase)];
}

function shaftsDrawing(angles: number[]): Drawing {
  const shapes: Shape[] = [];
  const joints: Shape[] = [];
  let [from, heading]: [Point, number] = [[0, 0], 0];
  for (let at = 0; at <= angles.length; at++) {
    const length = at === 1 && angles.length === 2 ? 1.8 : 1;
    const ahead = (reach: number): Point => [from[0] + reach * Math.cos(heading), from[1] + reach * Math.sin(heading)];
    const to = ahead(length);
    shapes.push(line(from, to, { tone: at ? "accent" : "ink", weight: 6 }));
    if (at === angles.length) break;
    shapes.push(line(to, ahead(length + 0.7), { tone: "muted", dashed: true }));
    joints.push(
      circle(to, 0.07, { fill: "paper", weight: 2 }),
      label([to[0], to[1] + 0.22], { value: angles[at], unit: "deg" }, { tone: "ink" }),
    );
    [from, heading] = [to, heading + (at ? angles[at] : -angles[at])];
  }
  return {
    name: "shafts",
    title: text.drawing,
    shapes: [...shapes, ...joints, label([0, 0.22], text.input, { anchor: "start" })],
  };
}

export const cardanKinematics = defineMethod({
  id: "cardan.kinematics",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: cardanLabels,
  input: group(text.title, {
    angles: list(
      text.angles,
      quantity(text.angle, "deg", { min: -89 * DEGREE, max: 89 * DEGREE, likely: [-45 * DEGREE, 45 * DEGREE] }),
      { min: 1, max: 2 },
    ),
    phase: quantity(text.phase, "deg", {
      symbol: "theta",
      hint: text.phaseHint,
      min: -2 * Math.PI,
      max: 2 * Math.PI,
    }).prefault("0 deg"),
    speed: positive(text.speed, "rpm", { symbol: "omega" }).optional(),
    torque: positive(text.torque, "N*m", { symbol: "T" }).optional(),
    allowedRipple: positive(text.allowedRipple, "%").optional(),
  }),
  example: {
    angles: ["20 deg", "20 deg"],
    phase: "11 deg",
    speed: "540 rpm",
    torque: "100 kgf*m",
    allowedRipple: "5 %",
  },
  compute({ angles, phase: theta, speed: omega, torque: T, allowedRipple }, sheet) {
    const [phi_1, phi_2 = 0] = angles;
    const isDouble = angles.length === 2;
    if (!isDouble && theta) refuse("phase", text.noPhase);
    let k_max: number;
    if (isDouble) {
      // The two joints act on the input's direction as one linear map; the extremes are the ratio of its singular values.
      const formula =
        "u = ((cos(phi_1) - cos(phi_2)) ^ 2 * cos(theta) ^ 2 + (1 - cos(phi_1) * cos(phi_2)) ^ 2 * sin(theta) ^ 2) / (2 * cos(phi_1) * cos(phi_2))";
      const u = sheet.step("mismatch", formula, { phi_1, phi_2, theta }, { source });
      k_max = sheet.step("maximumSpeedRatio", "k_max = 1 + u + sqrt(u * (2 + u))", { u }, { source });
    } else k_max = sheet.step("maximumSpeedRatio", "k_max = 1 / cos(phi_1)", { phi_1 }, { source });
    const k_min = sheet.step("minimumSpeedRatio", "k_min = 1 / k_max", { k_max }, { source });
    const ripple = sheet.step("ripple", "delta = k_max - k_min", { k_max, k_min }, { source, unit: "%" });
    sheet.step("angleError", "epsilon = atan((k_max - 1) / (2 * sqrt(k_max)))", { k_max }, { source, unit: "deg" });
    if (omega) {
      sheet.step("maximumSpeed", "omega_max = k_max * omega", { k_max, omega }, { source, unit: "rpm" });
      sheet.step("minimumSpeed", "omega_min = k_min * omega", { k_min, omega }, { source, unit: "rpm" });
      sheet.step("rippleFrequency", "f = omega / pi", { omega }, { source, unit: "Hz" });
    }
    if (T) {
      const moment = { source, unit: "N*m" };
      sheet.step("maximumTorque", "T_max = T / k_min", { T, k_min }, moment);
      sheet.step("minimumTorque", "T_min = T / k_max", { T, k_max }, moment);
      sheet.step("secondaryMoment", "M = T * tan(abs(phi_1))", { T, phi_1 }, moment);
    }
    if (allowedRipple) {
      const advice = isDouble ? text.alignAdvice : text.secondJointAdvice;
      sheet.atMost("ripple", ripple, allowedRipple, { source: YOUR_LIMIT, unit: "%", advice });
    }

    const x = spaced(0, 360, 180);
    const ratios = x.map((degrees) => speedRatios(degrees * DEGREE, phi_1, phi_2, theta));
    sheet.draw(shaftsDrawing(angles));
    sheet.plot({
      name: "turn",
      title: text.plot,
      x: { label: text.inputAngle, unit: "deg" },
      y: { label: text.overInput, unit: "" },
      series: [
        { label: text.outputSpeed, x, y: ratios.map(([, output]) => output) },
        { label: text.outputTorque, x, y: ratios.map(([, output]) => 1 / output) },
        ...(isDouble
          ? [{ label: text.middleSpeed, x, y: ratios.map(([middle]) => middle), style: "dashed" } as const]
          : []),
      ],
    });
    sheet.assume(text.ideal);
  },
});
