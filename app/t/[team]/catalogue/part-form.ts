import type { FieldSpec } from "@/app/_ui/form";
import { RATINGS, type PartKind } from "@/engineering/elevator/catalogue";
import { valueField, type Elevator } from "@/engineering/elevator/data-sheet";
import { fromDraft } from "@/engineering/method/draft";
import { fieldText } from "@/messages/records";
import type { Locale } from "@/messages/text";
import { textOf } from "../studies/typed-values";

type Typed = Record<string, string>;

export function partForm(
  kind: PartKind,
  locale: Locale,
  part?: { name: string; ratings: Elevator },
): { fields: Record<string, FieldSpec>; initial: Typed } {
  const [fields, initial]: [Record<string, FieldSpec>, Typed] = [
    { name: { label: fieldText.name } },
    { name: part?.name ?? "" },
  ];
  for (const name of RATINGS[kind]) {
    const field = valueField(name);
    fields[name] = { label: field.label, hint: field.hint, unit: field.kind === "quantity" ? field.unit : undefined };
    initial[name] = textOf(name, part?.ratings[name], locale);
  }
  return { fields, initial };
}

export function partFrom(kind: PartKind, locale: Locale, typed: Typed): { name: string; ratings: unknown } {
  const ratings = RATINGS[kind].map((name) => [name, fromDraft(valueField(name), typed[name], locale)]);
  return { name: typed.name, ratings: Object.fromEntries(ratings) };
}
