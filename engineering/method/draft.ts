import type { Locale } from "@/messages/text";
import { splitQuantity } from "../units/quantity";
import { fromSi, unitSymbol } from "../units/unit";
import type { Field } from "./fields";
import { membersIn } from "./input-rows";
import { valueAt } from "./validate";

/**
 * A form's state. Quantities are the text that was typed, in the user's language; an input is the JSON that a
 * method takes, which means the same in every language. `null` is an optional part that is left out. A record is a
 * list of `[name, item]`, which keeps its order and lets a name be retyped.
 */
export type Draft = string | boolean | null | Draft[] | { [name: string]: Draft };

export function typedNumber(value: number, locale: Locale): string {
  const plain = String(Number(value.toPrecision(14)));
  return locale === "en" ? plain : plain.replace(".", ",");
}

function quantityDraft(given: unknown, unit: string, locale: Locale): string {
  if (typeof given === "number") return typedNumber(fromSi(given, unit), locale);
  if (typeof given !== "string") return "";
  const parts = splitQuantity(given);
  if (!parts) return given;
  const number = typedNumber(parts.number, locale);
  return unitSymbol(parts.unit) === unitSymbol(unit) ? number : `${number} ${parts.unit}`.trim();
}

/** The form for `input`; an empty form when that is undefined. */
export function toDraft(field: Field, input: unknown, locale: Locale): Draft {
  const given = input ?? field.preset;
  switch (field.kind) {
    case "quantity":
      return quantityDraft(given, field.unit, locale);
    case "choice":
    case "words":
    case "recording":
      return typeof given === "string" || typeof given === "number" ? String(given) : "";
    case "flag":
      return typeof given === "boolean" ? given : null;
    case "list":
      if (given === undefined && field.optional) return [];
      return Array.from(Array.isArray(given) ? given : { length: field.min }, (item) =>
        toDraft(field.item, item, locale),
      );
    case "tuple":
      return field.items.map((item, at) => toDraft(item, valueAt(given, [at]), locale));
    case "record":
      return entriesOf(given ?? Array(field.optional ? 0 : field.min).fill([""])).map(([name, item]) => [
        name,
        toDraft(field.item, item, locale),
      ]);
    case "group":
    case "variant": {
      if (given === undefined && field.optional) return null;
      const tag = field.kind === "variant" ? { [field.tag]: toTag(valueAt(given, [field.tag])) } : {};
      const members = Object.entries(membersIn(field, given)).map(([name, member]) => [
        name,
        toDraft(member, valueAt(given, [name]), locale),
      ]);
      return { ...tag, ...Object.fromEntries(members) };
    }
  }
}

function entriesOf(given: object): [name: string, item: unknown][] {
  return Array.isArray(given) ? given : Object.entries(given);
}

function toTag(value: unknown): string {
  return typeof value === "string" ? value : "";
}

/** A number typed without a unit is in the unit that the field shows. Unreadable text is kept for the error. */
export function quantityInput(typed: string, unit: string, locale: Locale): string | number {
  const parts = splitQuantity(typed, locale);
  if (!parts) return typed;
  return parts.unit || unit ? `${parts.number} ${parts.unit || unit}` : parts.number;
}

export function fromDraft(field: Field, draft: Draft | undefined, locale: Locale): unknown {
  if (draft === null || draft === undefined || (typeof draft === "string" && !draft.trim())) return undefined;
  switch (field.kind) {
    case "quantity":
      return quantityInput(draft as string, field.unit, locale);
    case "choice":
      return field.options.find(({ value }) => String(value) === draft)?.value;
    case "flag":
    case "words":
    case "recording":
      return draft;
    case "list": {
      const items = (draft as Draft[]).map((item) => fromDraft(field.item, item, locale) ?? null);
      return items.length || !field.optional ? items : undefined;
    }
    case "tuple": {
      const items = field.items.map((item, at) => fromDraft(item, (draft as Draft[])[at], locale) ?? null);
      if (field.optional && items.every((item) => item === null)) return undefined;
      return items.slice(0, items.findLastIndex((item, at) => item !== null || !field.items[at].optional) + 1);
    }
    case "record": {
      const entries = (draft as [string, Draft][]).map(
        ([name, item]) => [name.trim(), fromDraft(field.item, item, locale) ?? null] as const,
      );
      if (!entries.length && field.optional) return undefined;
      return new Map(entries).size < entries.length ? entries : Object.fromEntries(entries);
    }
    case "group":
    case "variant": {
      const tag = field.kind === "variant" ? [[field.tag, valueAt(draft, [field.tag])]] : [];
      const members = Object.entries(membersIn(field, draft)).map(([name, member]) => [
        name,
        fromDraft(member, valueAt(draft, [name]) as Draft, locale),
      ]);
      return Object.fromEntries([...tag, ...members].filter(([, value]) => value !== undefined));
    }
  }
}
