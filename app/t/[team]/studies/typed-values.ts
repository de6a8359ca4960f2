import {
  valueField,
  VALUES,
  type Elevator,
  type ElevatorValue,
  type ValueName,
} from "@/engineering/elevator/data-sheet";
import { fromDraft, toDraft } from "@/engineering/method/draft";
import { unlikelyInputs } from "@/engineering/method/input-rows";
import { problemsOf } from "@/engineering/method/validate";
import type { Locale, Text } from "@/messages/text";

/** What was typed, with its language: 1.500 is another number in the other one. */
export type Typed = { text: string; locale: Locale };
export type TypedValues = Partial<Record<ValueName, Typed>>;
export type Reading = { value?: ElevatorValue; problem?: Text; warning?: Text };

export function textOf(name: ValueName, value: ElevatorValue | undefined, locale: Locale): string {
  return String((toDraft(valueField(name), value, locale) as string | boolean | null) ?? "");
}

export function read(name: ValueName, { text, locale }: Typed): Reading {
  const field = valueField(name);
  const given = fromDraft(field, field.kind === "flag" && text ? text === "true" : text, locale);
  if (given === undefined) return {};
  const { data: value, error } = VALUES[name].safeParse(given);
  if (error) return { problem: problemsOf(error, given)[0].text };
  return { value, warning: unlikelyInputs(field, value, given)[0]?.text };
}

/** The text for a field, in the language of the page. */
export function shownText(
  name: ValueName,
  typed: Typed | undefined,
  value: ElevatorValue | undefined,
  locale: Locale,
): string {
  if (!typed) return textOf(name, value, locale);
  const meant = typed.locale === locale ? undefined : read(name, typed).value;
  return meant === undefined ? typed.text : textOf(name, meant, locale);
}

export function hasProblem(typed: TypedValues): boolean {
  return Object.entries(typed).some(([name, own]) => read(name as ValueName, own).problem);
}

export function withValue(values: Elevator, name: ValueName, value: ElevatorValue | undefined): Elevator {
  return Object.fromEntries(Object.entries({ ...values, [name]: value }).filter(([, own]) => own !== undefined));
}
