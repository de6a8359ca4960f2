import type { z } from "zod";
import { frameText as text, sectionText, supportText } from "@/messages/methods/frame";
import { verbatim, type Text } from "@/messages/text";
import {
  choice,
  count,
  flag,
  group,
  list,
  positive,
  quantity,
  record,
  tuple,
  words,
  type QuantitySchema,
} from "../method/fields";
import { sectionInput } from "./sections";
import { AXES } from "./vector";

const [MOST_NODES, MOST_MEMBERS] = [20_000, 60_000];

function vector(
  label: Text,
  unit: string,
  max: number,
): z.ZodTuple<readonly [QuantitySchema, QuantitySchema, QuantitySchema], null> {
  const [x, y, z] = AXES.map((axis) => quantity(verbatim(axis), unit, { min: -max, max }));
  return tuple(label, [x, y, z]);
}

const force = vector(text.force, "N", 1e12);
const [from, to, node] = [words(text.from), words(text.to), words(text.node)];

export const frameInput = group(text.title, {
  material: group(text.material, {
    youngsModulus: positive(text.youngsModulus, "GPa", { symbol: "E", min: 1, max: 1e15, likely: [1e8, 5e11] }),
    poissonRatio: quantity(text.poissonRatio, "", { symbol: "nu", min: 0, max: 0.5 }),
    density: positive(text.density, "kg/m^3", { symbol: "rho", min: 1e-9, max: 1e9, likely: [100, 23000] }),
    yieldStrength: positive(text.yieldStrength, "MPa", { symbol: "S_y", likely: [5e6, 3e9] }).optional(),
  }),
  section: sectionInput,
  nodes: record(text.nodes, text.name, vector(text.node, "m", 1e7), { min: 2, max: MOST_NODES }),
  members: list(text.members, tuple(text.member, [from, to, words(sectionText.section).optional()]), {
    min: 1,
    max: MOST_MEMBERS,
    hint: text.membersHint,
  }),
  sections: record(text.sections, text.name, sectionInput, { max: 100 }).optional(),
  supports: record(text.supports, text.node, choice(text.support, supportText), { max: MOST_NODES }),
  loads: list(
    text.loads,
    group(text.load, { node, force: force.optional(), moment: vector(text.moment, "N*m", 1e12).optional() }),
    {
      max: MOST_NODES,
    },
  ).optional(),
  distributedLoads: list(
    text.distributedLoads,
    group(text.distributedLoad, { from, to, force: vector(text.force, "N/m", 1e12) }),
    {
      max: MOST_MEMBERS,
    },
  ).optional(),
  selfWeight: flag(text.selfWeight).prefault(false),
  vertical: choice(text.vertical, { z: verbatim("z"), y: verbatim("y") }).prefault("z"),
  modes: count(text.modes, { min: 0, max: 50 }).prefault(4),
  safetyFactor: quantity(text.safetyFactor, "", { symbol: "n", min: 1 }).prefault(2),
  allowedDisplacement: positive(text.allowedDisplacement, "mm").optional(),
  harmonic: group(text.harmonic, {
    node,
    frequency: positive(text.excitation, "Hz", { max: 1e6 }),
    damping: quantity(text.damping, "%", { symbol: "zeta", min: 1e-4, max: 1 }).prefault("2 %"),
    force,
  }).optional(),
  alternatives: list(text.alternatives, sectionInput, { max: 8, hint: text.alternativesHint }).optional(),
});
export type FrameInput = z.output<typeof frameInput>;
