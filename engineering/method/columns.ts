import { joined, type Text } from "@/messages/text";
import type { Field } from "./fields";

export type PlainField = Extract<Field, { kind: "quantity" | "choice" | "flag" | "words" }>;
export type ListField = Extract<Field, { kind: "list" | "record" }>;
/** `path` leads from a row to the cell. */
export type Column = { path: string[]; label: Text; field: PlainField };

export function isPlain(field: Field): field is PlainField {
  return field.kind === "quantity" || field.kind === "choice" || field.kind === "flag" || field.kind === "words";
}

/** Whether it fits in one row of a table. */
export function isFlat(field: Field): boolean {
  if (field.kind === "tuple") return field.items.every(isPlain);
  if (field.kind !== "group") return isPlain(field);
  return Object.values(field.members).every((member) => member.kind !== "group" && isFlat(member));
}

/** What one row of the form holds: an item, after its name when it is a record's. */
export function rowField(field: ListField): Field {
  if (field.kind === "list") return field.item;
  return { kind: "tuple", label: field.item.label, items: [{ kind: "words", label: field.key }, field.item] };
}

export function columnsOf(field: Field, path: string[] = [], within?: Text): Column[] {
  if (isPlain(field)) return [{ path, field, label: within ? joined(within, field.label, " ") : field.label }];
  if (field.kind === "tuple") return field.items.flatMap((item, at) => columnsOf(item, [...path, String(at)], within));
  return Object.entries(field.kind === "group" ? field.members : {}).flatMap(([name, member]) =>
    columnsOf(member, [...path, name], isPlain(member) ? undefined : member.label),
  );
}
