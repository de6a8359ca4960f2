import { z } from "zod";
import { evidenceText as text } from "@/messages/evidence";
import { fill, joined, type Quantity, type Text } from "@/messages/text";
import { refuse } from "../input-error";
import type { Field } from "../method/fields";
import { membersIn } from "../method/input-rows";
import { plainString, valueAt } from "../method/validate";
import type { Sheet } from "../sheet/sheet";
import { parseQuantity } from "../units/quantity";
import { unitLike } from "../units/unit";
import { labelIn, partAt, quantityOf } from "./parts";
import { pointer } from "./pointer";

/** An input that is a value of another sheet, times `factor`. `field` is its dotted path. */
export const link = z.strictObject({ field: plainString(300), from: pointer, factor: z.number().default(1) });
export const links = z.array(link).max(100);
export type Link = z.output<typeof link>;

/** `keys` is the path again, since a name in it may hold a dot. */
export type LinkableInput = { field: string; keys: string[]; label: Text; unit: string };

function membersWithLabels(field: Field, value: unknown, within?: Text): [key: string, Field, Text][] {
  if (field.kind === "list" || field.kind === "record") {
    return Object.keys(value ?? []).map((key) => {
      const label = joined(field.item.label, field.kind === "list" ? Number(key) + 1 : key, " ");
      return [key, field.item, label];
    });
  }
  return Object.entries(field.kind === "tuple" ? field.items : membersIn(field, value)).map(([key, member]) => [
    key,
    member,
    within ? joined(within, member.label) : member.label,
  ]);
}

/** Every quantity that `input` has a place for, filled in or not. */
export function linkableInputs(field: Field, input: unknown, keys: string[] = [], label?: Text): LinkableInput[] {
  if (field.kind === "quantity") return [{ field: keys.join("."), keys, label: label!, unit: field.unit }];
  if (typeof input !== "object" || input === null) return [];
  return membersWithLabels(field, input, label).flatMap(([key, member, own]) =>
    linkableInputs(member, valueAt(input, [key]), [...keys, key], own),
  );
}

export function fitsUnit(quantity: Quantity | undefined, unit: string): quantity is Quantity {
  return quantity !== undefined && unitLike(quantity.unit, unit) !== undefined;
}

/** The SI value that a link gives. */
function linkedValue({ field, from, factor }: Link, source: Sheet, { label, unit }: LinkableInput): number {
  const quantity = quantityOf(partAt(source, from));
  if (!quantity) refuse(field, fill(text.linkGone, { label }));
  if (!fitsUnit(quantity, unit)) refuse(field, fill(text.linkOtherKind, { label }));
  return quantity.value * factor;
}

export function withValue(input: unknown, [key, ...rest]: string[], value: number): unknown {
  if (key === undefined) return value;
  const inner = withValue(valueAt(input, [key]), rest, value);
  return Array.isArray(input) ? Object.assign([...input], { [key]: inner }) : { ...(input as object), [key]: inner };
}

/** `input` with each link's value in its place, whatever stood there. */
export function withLinks(root: Field, input: unknown, linked: { link: Link; source: Sheet }[]): unknown {
  const places = new Map(linked.length ? linkableInputs(root, input).map((place) => [place.field, place]) : []);
  return linked.reduce((filled, { link: own, source }) => {
    const place = places.get(own.field) ?? refuse("", text.linkWithoutInput);
    places.delete(own.field);
    return withValue(filled, place.keys, linkedValue(own, source, place));
  }, input);
}

function holds(input: unknown, { keys, unit }: LinkableInput, value: number): boolean {
  const given = valueAt(input, keys);
  const read = typeof given === "string" ? parseQuantity(given, unit) : { value: given };
  return "value" in read && typeof read.value === "number" && Math.abs(read.value - value) <= 1e-12 * Math.abs(value);
}

/**
 * Keeps each link with its number while a form is edited: removing a row moves those below it up. A link whose number
 * is nowhere in its column any more is dropped.
 */
export function followLinks(root: Field, input: unknown, linked: ShownLink[]): ShownLink[] {
  if (!linked.length) return linked;
  const column = (field: string): string => field.replace(/(?<=^|\.)\d+(?=\.|$)/g, "");
  const places = linkableInputs(root, input);
  const stayed = linked.filter(({ field, value }) =>
    places.some((place) => place.field === field && holds(input, place, value.value)),
  );
  const taken = new Set(stayed.map(({ field }) => field));
  return linked.flatMap((own) => {
    if (stayed.includes(own)) return [own];
    const moved = places.find(
      (place) =>
        !taken.has(place.field) && column(place.field) === column(own.field) && holds(input, place, own.value.value),
    );
    if (!moved) return [];
    taken.add(moved.field);
    return [{ ...own, field: moved.field, label: moved.label }];
  });
}

/** `label` names the input, and `origin` where its `value` comes from. */
export type ShownLink = Link & { label: Text; origin: Text; value: Quantity };

export function shownLink(
  own: Link,
  source: { record: { name: string }; edition: Text; sheet: Sheet },
  place: LinkableInput,
): ShownLink {
  const value = { value: linkedValue(own, source.sheet, place), unit: place.unit };
  const origin = joined(labelIn(source.record.name, partAt(source.sheet, own.from)!), source.edition);
  const { factor } = own;
  return { ...own, label: place.label, value, origin: factor === 1 ? origin : fill(text.times, { origin, factor }) };
}

export function plainLinks(shown: ShownLink[]): Link[] {
  return shown.map(({ field, from, factor }) => ({ field, from, factor }));
}
