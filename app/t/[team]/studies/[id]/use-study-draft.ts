import { useDraft } from "@/app/_lib/use-draft";
import type { Alternative, Plan } from "@/engineering/elevator/study/plan";
import { parseDecimal } from "@/engineering/units/quantity";
import type { StudyView } from "@/server/studies/studies";
import { hasProblem, type Typed, type TypedValues } from "../typed-values";

/** The plan holds every value that could be read; beside it stands the text as it was typed. */
type DraftAlternative = Alternative & { typed?: TypedValues; typedPrices?: Record<string, Typed> };
export type DraftPlan = Omit<Plan, "alternatives" | "otherWork"> & {
  alternatives: DraftAlternative[];
  otherWork: (Plan["otherWork"][number] & { typedPrice?: Typed })[];
};

export type StudyDraft = {
  plan: DraftPlan;
  alternative: DraftAlternative;
  /** The version that the typing started from; undefined while nothing was changed. */
  started?: number;
  isValid: boolean;
  change(changes: Partial<DraftPlan>): void;
  changeAlternative(changes: Partial<DraftAlternative>): void;
  discard(): void;
};

export function priceOf({ text, locale }: Typed): number | undefined {
  const price = parseDecimal(text.replace("R$", "").trim(), locale);
  return price !== undefined && price >= 0 && price <= 1e9 ? Math.round(100 * price) / 100 : undefined;
}

export function isBadPrice(typed: Typed | undefined): boolean {
  return Boolean(typed?.text.trim()) && priceOf(typed!) === undefined;
}

export function planOf(plan: DraftPlan): Plan {
  return {
    ...plan,
    alternatives: plan.alternatives.map(({ name, changes, prices }) => ({ name, changes, prices })),
    otherWork: plan.otherWork.map(({ description, price }) => ({ description, price })),
  };
}

export function useStudyDraft(study: StudyView): StudyDraft {
  const [draft, setDraft] = useDraft<{ plan: DraftPlan; version: number }>(`plan:${study.id}`);
  const plan: DraftPlan = draft?.plan ?? study.plan;
  const alternative = plan.alternatives[plan.chosen];
  const change = (changes: Partial<DraftPlan>): void =>
    setDraft({ plan: { ...plan, ...changes }, version: draft?.version ?? study.version });
  const isValid =
    plan.alternatives.every(
      ({ typed = {}, typedPrices = {} }) => !hasProblem(typed) && !Object.values(typedPrices).some(isBadPrice),
    ) && plan.otherWork.every(({ description, typedPrice }) => description.trim() && !isBadPrice(typedPrice));
  return {
    ...{ plan, alternative, started: draft?.version, isValid, change },
    changeAlternative: (changes) =>
      change({ alternatives: plan.alternatives.with(plan.chosen, { ...alternative, ...changes }) }),
    discard: () => setDraft(undefined),
  };
}
