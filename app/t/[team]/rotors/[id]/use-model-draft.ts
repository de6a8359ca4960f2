import { useDeferredValue, useMemo } from "react";
import { useLocale } from "@/app/_lib/session";
import { useDraft } from "@/app/_lib/use-draft";
import { isInputError, type Problem } from "@/engineering/input-error";
import { fromDraft, toDraft, type Draft } from "@/engineering/method/draft";
import { unlikelyInputs } from "@/engineering/method/input-rows";
import { parseModel } from "@/engineering/rotor/model-inputs";
import { rotorResponse } from "@/engineering/rotor/response";
import type { Locale } from "@/messages/text";
import type { RotorModelView } from "@/server/rotors/models";

export type ModelForm = Record<string, Draft>;
export type ModelDraft = {
  form: ModelForm;
  input: unknown;
  /** The same, a moment behind the typing. */
  settled: unknown;
  notes: { problems: Problem[]; warnings: Problem[] };
  /** The version that the typing started from; undefined while nothing was changed. */
  started?: number;
  change(form: Draft): void;
  discard(): void;
};

const { field } = rotorResponse;

function notesOn(input: unknown): ModelDraft["notes"] {
  try {
    return { problems: [], warnings: unlikelyInputs(field, parseModel(input), input) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { problems: error.problems, warnings: [] };
  }
}

export function useModelDraft(model: RotorModelView): ModelDraft {
  const locale = useLocale();
  const [draft, setDraft] = useDraft<{ form: Draft; version: number; locale: Locale }>(`rotor:${model.id}`);
  const form = useMemo(() => {
    if (draft?.locale === locale) return draft.form;
    return toDraft(field, draft ? fromDraft(field, draft.form, draft.locale) : model.input, locale);
  }, [draft, model.input, locale]);
  const input = useMemo(() => fromDraft(field, form, locale), [form, locale]);
  const settled = useDeferredValue(input);
  const notes = useMemo(() => notesOn(settled), [settled]);
  return {
    ...{ form: form as ModelForm, input, settled, notes, started: draft?.version },
    change: (next) => setDraft({ form: next, version: draft?.version ?? model.version, locale }),
    discard: () => setDraft(undefined),
  };
}
