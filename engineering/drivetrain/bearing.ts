import { bearingLabels, bearingText as text, bearingTypeText } from "@/messages/methods/bearing";
import { fill } from "@/messages/text";
import { spaced } from "../figures/plot";
import { refuse } from "../input-error";
import { choice, group, positive, quantity } from "../method/fields";
import { defineMethod } from "../method/method";
import { SHIGLEY as source } from "./sources";

const EXPONENTS = { ball: 3, roller: 10 / 3 };

export const bearingLife = defineMethod({
  id: "bearing.life",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: bearingLabels,
  input: group(text.title, {
    type: choice(text.type, bearingTypeText),
    load: quantity(text.load, "N", { symbol: "F_r", min: 0 }),
    speed: positive(text.speed, "rpm", { symbol: "omega" }),
    life: positive(text.life, "h", { symbol: "t", likely: [50 * 3600, 1e6 * 3600] }),
    reliability: quantity(text.reliability, "%", { symbol: "R", min: 0.9, max: 0.9999 }).prefault("90 %"),
    applicationFactor: quantity(text.applicationFactor, "", { symbol: "a_f", min: 1 }).prefault(1),
    rating: positive(text.rating, "kN", { symbol: "C", hint: text.ratingHint }).optional(),
    staticRating: positive(text.staticRating, "kN", { symbol: "C_0" }).optional(),
    axial: group(text.axial, {
      load: positive(text.axial, "N", { symbol: "F_a" }),
      x: quantity(text.x, "", { symbol: "X", min: 0, max: 2 }),
      y: quantity(text.y, "", { symbol: "Y", min: 0, max: 20 }),
    }).optional(),
  }),
  example: {
    type: "ball",
    load: "903.6 N",
    speed: "60 rpm",
    life: "12000 h",
    reliability: "99 %",
    rating: "11.9 kN",
    staticRating: "7.8 kN",
  },
  compute(
    { type, load: F_r, speed: omega, life: t, reliability: R, applicationFactor: a_f, rating: C, staticRating, axial },
    sheet,
  ) {
    const force = { source, unit: "kN" };
    const P = axial
      ? sheet.step(
          "equivalentLoad",
          "P = a_f * max(F_r, X * F_r + Y * F_a)",
          { a_f, F_r, X: axial.x, Y: axial.y, F_a: axial.load },
          force,
        )
      : sheet.step("equivalentLoad", "P = a_f * F_r", { a_f, F_r }, force);
    if (!P) refuse("load", text.unloaded);
    const a = sheet.found("exponent", "a", EXPONENTS[type], { source, note: bearingTypeText[type] });
    const x_D = sheet.step("designLife", "x_D = omega * t / (2 * pi * 10 ^ 6)", { omega, t }, { source });
    const x_R = sheet.step("reliabilityFactor", "x_R = 0.02 + 4.439 * (1 - R) ^ (1 / 1.483)", { R }, { source });
    const required = sheet.step("requiredRating", "C_10 = P * (x_D / x_R) ^ (1 / a)", { P, x_D, x_R, a }, force);

    const advice = fill(text.ratingAdvice, { rating: { value: required, unit: "kN" } });
    if (C !== undefined) {
      const hours = { source, unit: "h" };
      const L_10 = sheet.step("ratingLife", "L_10 = 2 * pi * 10 ^ 6 / omega * (C / P) ^ a", { omega, C, P, a }, hours);
      sheet.step("life", "L_R = x_R * L_10", { x_R, L_10 }, hours);
      sheet.atLeast("rating", C, required, { ...force, advice });
    } else if (staticRating !== undefined) sheet.require("rating", false, { source, advice, otherwise: "unknown" });
    if (P > (C ?? required) / 2) sheet.warn("load", text.heavyLoad);
    // At a low speed the life alone would accept a bearing that its load crushes.
    if (staticRating !== undefined) sheet.atLeast("static", staticRating, P, { ...force, advice: text.staticAdvice });
    else if (C !== undefined)
      sheet.require("static", false, { source, advice: text.noStaticRating, otherwise: "unknown" });

    const multiples = spaced(0, 2, 40).map((root) => root ** 2);
    const x = multiples.map((multiple) => (multiple * t) / 3600);
    const { requiredRating } = bearingLabels.steps;
    sheet.plot({
      name: "rating",
      title: text.plot,
      x: { label: text.life, unit: "h" },
      y: { label: text.rating, unit: "kN", fromZero: true },
      series: [
        { label: requiredRating, x, y: multiples.map((multiple) => (required * multiple ** (1 / a)) / 1000) },
        { label: text.thisDesign, x: [t / 3600], y: [required / 1000], style: "points", tone: "ink" },
        ...(C ? [{ label: text.chosen, x, y: x.map(() => C / 1000), style: "dashed", tone: "pass" } as const] : []),
      ],
    });
    sheet.assume(text.weibull, text.conditions);
  },
});
