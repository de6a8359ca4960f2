import { grooveText } from "@/messages/methods/elevator-data";
import { bendText, suspensionLabels, suspensionText as text } from "@/messages/methods/elevator-suspension";
import { refuse } from "../input-error";
import { choice, group, list, positive, variant } from "../method/fields";
import { defineMethod } from "../method/method";
import { valueAt } from "../method/validate";
import { worstStatus } from "../sheet/sheet";
import { VALUES as V } from "./data-sheet";
import { grooveDrawing, ropingDrawing } from "./drawings";
import {
  computeRules,
  namesSpelt,
  valuesSpelt,
  ROPING_SPELLINGS,
  rulesInput,
  subjectOf,
  withSpellings,
  type Paths,
} from "./method-input";
import { balance, pulleyRatio, ROPE_RULES, ropeWear } from "./rope-rules";
import { tryRule, type Subject } from "./rule";
import { NBR_16858 } from "./sources";
import { GROOVE_RULES, TRACTION_RULES } from "./traction-rules";

const PATHS: Paths = {
  ropeCount: "ropes.count",
  ropeDiameter: "ropes.diameter",
  ropeMeasuredDiameter: "ropes.measuredDiameter",
  ropeBreakingLoad: "ropes.breakingLoad",
  ropeMassPerLength: "ropes.massPerLength",
  sheaveDiameter: "sheave.diameter",
  wrap: "sheave.wrap",
  grooveType: "sheave.groove.type",
  grooveHardened: "sheave.groove.hardened",
};
/** `angle` is the one that names the groove: γ of a V or a plain U, β of an undercut U. */
const ANGLE_PATHS: Record<keyof typeof grooveText, Paths> = {
  v: { grooveAngle: "sheave.groove.angle", undercutAngle: "sheave.groove.undercut" },
  undercut: { undercutAngle: "sheave.groove.angle", grooveAngle: "sheave.groove.opening" },
  u: { grooveAngle: "sheave.groove.angle" },
};

const hardened = V.grooveHardened.optional();

const method = defineMethod({
  id: "elevator.suspension",
  version: 1,
  title: text.title,
  summary: text.summary,
  labels: suspensionLabels,
  input: group(text.title, {
    rules: rulesInput,
    ...{ carMass: V.carMass, ratedLoad: V.ratedLoad, counterweightMass: V.counterweightMass },
    ...{ speed: V.speed, travel: V.travel, roping: V.roping.prefault(1) },
    ...{ deceleration: V.deceleration.optional(), compensation: V.compensation.optional() },
    ropes: group(text.ropes, {
      count: V.ropeCount,
      diameter: V.ropeDiameter,
      breakingLoad: V.ropeBreakingLoad,
      massPerLength: V.ropeMassPerLength,
      measuredDiameter: V.ropeMeasuredDiameter.optional(),
    }),
    sheave: group(text.sheave, {
      diameter: V.sheaveDiameter,
      wrap: V.wrap,
      groove: variant(text.groove, "type", {
        v: group(grooveText.v, { angle: V.grooveAngle, hardened, undercut: V.undercutAngle.optional() }),
        undercut: group(grooveText.undercut, { angle: V.undercutAngle, opening: V.grooveAngle.optional(), hardened }),
        u: group(grooveText.u, { angle: V.grooveAngle.optional(), hardened }),
      }),
    }),
    pulleys: list(
      text.pulleys,
      group(text.pulley, {
        diameter: positive(text.diameter, "mm", { likely: [0.1, 1.5] }),
        bend: choice(text.bend, bendText).prefault("simple"),
      }),
      { max: 20 },
    ).optional(),
  }),
  example: {
    ...{ rules: "nm-207", carMass: "1000 kg", ratedLoad: "450 kg", counterweightMass: "1200 kg" },
    ...{ speed: "0.75 m/s", travel: "16 m", roping: 1, deceleration: "0.3 m/s^2" },
    ropes: { count: 4, diameter: "13 mm", breakingLoad: "6.91 tf", massPerLength: "0.58 kg/m" },
    sheave: { diameter: "520 mm", wrap: "160 deg", groove: { type: "undercut", angle: "100 deg" } },
  },
  compute(input, sheet) {
    const { sheave, ropes, pulleys = [] } = input;
    if (ropes.diameter >= sheave.diameter) refuse("sheave.diameter", text.sheaveTooSmall);
    const paths = { ...PATHS, ...ANGLE_PATHS[sheave.groove.type] };
    const given = subjectOf(input, paths);
    const diameters = pulleys.map(({ diameter }) => diameter);
    const reverseBends = pulleys.filter(({ bend }) => bend === "reverse").length;
    const subject: Subject = {
      ...given,
      // A V that is not said to be hardened or undercut gets the least friction that a V can have.
      ...{ grooveHardened: given.grooveHardened ?? false, undercutAngle: given.undercutAngle ?? 0 },
      ...{ reverseBends, simpleBends: pulleys.length - reverseBends },
      ...(pulleys.length && {
        pulleyDiameter: Math.min(...diameters),
        meanPulleyDiameter: diameters.reduce((sum, diameter) => sum + diameter) / pulleys.length,
      }),
    };
    const wear = ropes.measuredDiameter ? [ropeWear] : [];
    const rules = [...ROPE_RULES, ...wear, pulleyRatio, ...TRACTION_RULES, ...GROOVE_RULES, balance];
    computeRules(rules, subject, sheet, paths);

    // A program finds one verdict on traction under either set of rules.
    if (input.rules === "nbr-16858") {
      const status = worstStatus(TRACTION_RULES.flatMap((rule) => tryRule(rule, subject).findings));
      const otherwise = status === "unknown" ? status : "fail";
      sheet.require("traction", status === "pass", { source: NBR_16858, advice: text.seeConditions, otherwise });
    }
    for (const drawing of [ropingDrawing(subject), grooveDrawing(subject)]) if (drawing) sheet.draw(drawing);
  },
});

export const suspension = withSpellings(method, {
  roping: ROPING_SPELLINGS,
  "sheave.groove.type": valuesSpelt({
    ...{ v: "v", vee: "v", u: "u", "plain-u": "u", plain: "u", round: "u", semicircular: "u", "semi-circular": "u" },
    ...{ undercut: "undercut", "undercut-u": "undercut", "u-undercut": "undercut" },
  }),
  "sheave.groove": (groove) => {
    const [gamma, beta] = valueAt(groove, ["type"]) === "undercut" ? ["opening", "angle"] : ["angle", "undercut"];
    return namesSpelt({ gamma, grooveAngle: gamma, openingAngle: gamma, beta, undercutAngle: beta })(groove);
  },
});
