import { slipRingLabels, slipRingText as text } from "@/messages/methods/slip-ring";
import { joined } from "@/messages/text";
import { group, list, positive, quantity, words } from "../method/fields";
import { defineMethod } from "../method/method";
import { CIRCUITS as source, YOUR_LIMIT } from "../sheet/sources";

const between = (label: typeof text.r12): ReturnType<typeof quantity> => quantity(label, "ohm", { min: 0 });
const RING_FORMULAS = {
  ring1: "r_1 = (R_12 + R_13 - R_23) / 2",
  ring2: "r_2 = (R_12 + R_23 - R_13) / 2",
  ring3: "r_3 = (R_13 + R_23 - R_12) / 2",
};

export const slipRingContact = defineMethod({
  id: "slip-ring.contact",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: slipRingLabels,
  input: group(text.title, {
    tests: list(
      text.tests,
      group(text.test, {
        name: words(text.name),
        r12: between(text.r12),
        r13: between(text.r13),
        r23: between(text.r23),
      }),
      {
        min: 1,
        max: 24,
        hint: text.testsHint,
      },
    ),
    resistance: positive(text.resistance, "ohm", { symbol: "R" }),
    step: positive(text.step, "ohm", { symbol: "Delta_R" }),
    allowedShare: positive(text.allowedShare, "%").prefault("100 %"),
  }),
  example: {
    tests: [
      { name: "I, 0 h", r12: "0.40 ohm", r13: "0.45 ohm", r23: "0.45 ohm" },
      { name: "II, 0 h", r12: "0.45 ohm", r13: "0.45 ohm", r23: "0.50 ohm" },
      { name: "I, 6 h", r12: "0.45 ohm", r13: "0.48 ohm", r23: "0.50 ohm" },
      { name: "II, 6 h", r12: "0.50 ohm", r13: "0.50 ohm", r23: "0.50 ohm" },
    ],
    resistance: "1000 ohm",
    step: "4 ohm",
  },
  compute({ tests, resistance: R, step: Delta_R, allowedShare }, sheet) {
    const ohms = { source, unit: "ohm" };
    const rings = tests.map(({ name, r12: R_12, r13: R_13, r23: R_23 }, at) => {
      const own = (["ring1", "ring2", "ring3"] as const).map((ring) =>
        sheet.step(`tests.${at}.${ring}`, RING_FORMULAS[ring], { R_12, R_13, R_23 }, { ...ohms, of: name }),
      );
      if (Math.min(...own) < -1e-9) sheet.warn(`tests.${at}.r12`, joined(name, text.inconsistent, ": "));
      return own;
    });
    const largest = Math.max(...tests.flatMap(({ r12, r13, r23 }) => [r12, r13, r23]));
    const R_c = sheet.found("largest", "R_c", largest, { ...ohms, note: text.largestNote });
    const share = sheet.step("shareOfStep", "q = R_c / Delta_R", { R_c, Delta_R }, { source, unit: "%" });
    sheet.step("spanError", "e = R_c / (R + R_c)", { R_c, R }, { source, unit: "%" });
    sheet.atMost("contact", share, allowedShare, { source: YOUR_LIMIT, unit: "%", advice: text.advice });

    const x = tests.map((_, at) => at + 1);
    const { ring1, ring2, ring3 } = slipRingLabels.steps;
    sheet.plot({
      name: "rings",
      title: text.plot,
      x: { label: text.test, unit: "", whole: true },
      y: { label: text.contactResistance, unit: "ohm", fromZero: true },
      series: [ring1, ring2, ring3].map((label, ring) => ({
        label,
        x,
        y: rings.map((own) => own[ring]),
        style: "points",
      })),
    });
    sheet.assume(text.star, text.steady);
  },
});
