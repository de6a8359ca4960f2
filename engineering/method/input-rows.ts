import { inputText } from "@/messages/input";
import { sheetText } from "@/messages/sheet";
import { fill, joined, type Text, type TextValue } from "@/messages/text";
import type { Problem } from "../input-error";
import type { InputRow } from "../sheet/sheet";
import { splitQuantity } from "../units/quantity";
import { fromSi, toSi, unitLike } from "../units/unit";
import type { Field, Members } from "./fields";
import { valueAt } from "./validate";

type Leaf = { path: string[]; label: Text; field: Field; value: unknown };

/** The members that a group or the chosen variant has. */
export function membersIn(field: Field, value: unknown): Members {
  if (field.kind === "group") return field.members;
  if (field.kind !== "variant") return {};
  return field.options.find((option) => option.value === valueAt(value, [field.tag]))?.members ?? {};
}

function childrenOf({ path, label, field, value }: Leaf): Leaf[] {
  if (field.kind === "list") {
    const { item } = field;
    return (value as unknown[]).map((own, at) => ({
      path: [...path, String(at)],
      label: joined(item.label, at + 1, " "),
      field: item,
      value: own,
    }));
  }
  return Object.entries(membersIn(field, value))
    .map(([name, member]) => ({
      path: [...path, name],
      label: path.length ? joined(label, member.label) : member.label,
      field: member,
      value: valueAt(value, [name]),
    }))
    .filter((child) => child.value !== undefined);
}

function leavesOf(node: Leaf): Leaf[] {
  return [node, ...childrenOf(node).flatMap(leavesOf)];
}

function shownValue({ field, value }: Leaf): TextValue | undefined {
  switch (field.kind) {
    case "quantity":
      return { value: value as number, unit: field.unit };
    case "choice":
      return field.options.find((option) => option.value === value)?.label;
    case "variant":
      return field.options.find((option) => option.value === valueAt(value, [field.tag]))?.label;
    case "flag":
      return value ? sheetText.yes : sheetText.no;
    case "words":
      return value as string;
    case "list":
      return (value as unknown[]).length ? undefined : sheetText.none;
    case "group":
      return undefined;
  }
}

/** Every input as it was understood, presets included. */
export function inputRows(field: Field, value: unknown): InputRow[] {
  return leavesOf({ path: [], label: field.label, field, value }).flatMap((leaf) => {
    const shown = shownValue(leaf);
    const symbol = leaf.field.kind === "quantity" && leaf.field.symbol ? { symbol: leaf.field.symbol } : {};
    return shown === undefined ? [] : [{ field: leaf.path.join("."), label: leaf.label, value: shown, ...symbol }];
  });
}

const COMMON_UNITS = "m/min m/s mm m cm kg t kN tf kgf N rpm deg kW cv MPa GPa N*m kgf*m %".split(" ");

/** Warns of values that are possible but unlikely, with the unit that would make the typed number usual. */
export function unlikelyInputs(root: Field, parsed: unknown, given: unknown): Problem[] {
  return leavesOf({ path: [], label: root.label, field: root, value: parsed }).flatMap(
    ({ path, label, field, value }) => {
      if (field.kind !== "quantity" || !field.likely || typeof value !== "number") return [];
      const { unit } = field;
      const [low, high] = field.likely;
      const isLikely = (candidate: number): boolean => candidate >= low && candidate <= high;
      if (isLikely(value)) return [];
      const raw = valueAt(given, path);
      const typed = (typeof raw === "string" ? splitQuantity(raw)?.number : raw) as number | undefined;
      const number = typed ?? fromSi(value, unit);
      const meant = [unit, ...COMMON_UNITS].find(
        (other) => unit && unitLike(other, unit) && isLikely(toSi(number, other)),
      );
      const values = { label, value: { value, unit }, low: { value: low, unit }, high: { value: high, unit } };
      const text = meant
        ? fill(inputText.unlikelyUnit, { ...values, suggestion: { value: toSi(number, meant), unit: meant } })
        : fill(inputText.unlikely, values);
      return [{ field: path.join("."), text }];
    },
  );
}
