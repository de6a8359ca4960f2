import { z } from "zod";
import { plainString } from "../../method/validate";
import { elevatorInput } from "../data-sheet";

export const MOST_ALTERNATIVES = 4;
export const overrideReason = plainString(1000).min(10);
const price = z.number().min(0).max(1e9);

/** It replaces one limit of one check, and lapses when other inputs give that check another limit. */
const override = z.strictObject({
  check: z.string().max(60),
  standardLimit: z.number(),
  limit: z.number().positive(),
  reason: overrideReason,
});

/** All that the engineer decides in a study. The elevator as found stands in its data sheet. */
export const studyPlan = z
  .strictObject({
    rules: z.enum(["nbr-16858", "nm-207"]),
    accessibility: z.boolean(),
    alternatives: z
      .array(
        z.strictObject({
          name: plainString(60),
          changes: elevatorInput,
          /** By item of the scope of work, in reais. */
          prices: z.record(z.string().max(30), price),
        }),
      )
      .min(1)
      .max(MOST_ALTERNATIVES),
    /** The alternative that the document proposes. */
    chosen: z.int().min(0),
    overrides: z.array(override).max(50),
    otherWork: z.array(z.strictObject({ description: plainString(300).min(1), price: price.optional() })).max(30),
  })
  .refine(({ chosen, alternatives }) => chosen < alternatives.length, { path: ["chosen"] });

export type Plan = z.output<typeof studyPlan>;
export type Alternative = Plan["alternatives"][number];
export type Override = z.output<typeof override>;
export type RuleSet = Plan["rules"];

export const NEW_PLAN: Plan = {
  rules: "nbr-16858",
  accessibility: true,
  alternatives: [{ name: "", changes: {}, prices: {} }],
  chosen: 0,
  overrides: [],
  otherWork: [],
};
