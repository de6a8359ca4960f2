import { formText } from "@/messages/form";
import { inputText } from "@/messages/input";
import { sheetText } from "@/messages/sheet";
import { fill, inSequence, joined, type Text, type TextValue } from "@/messages/text";
import type { Problem } from "../input-error";
import type { InputRow } from "../sheet/sheet";
import type { Recording } from "../signal/channel";
import { splitQuantity } from "../units/quantity";
import { fromSi, toSi, unitLike } from "../units/unit";
import { columnsOf, isFlat, isPlain, type Column } from "./columns";
import { toDigits } from "./exact-number";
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
  if (field.kind === "record") {
    return Object.entries(value as object).map(([name, own]) => ({
      path: [...path, name],
      label: joined(field.item.label, name, " "),
      field: field.item,
      value: own,
    }));
  }
  return Object.entries(field.kind === "tuple" ? field.items : membersIn(field, value))
    .map(([name, member]) => ({
      path: [...path, name],
      label: path.length ? joined(label, member.label) : member.label,
      field: member,
      value: valueAt(value, [name]),
    }))
    .filter((child) => child.value !== undefined);
}

function leavesOf(node: Leaf): Leaf[] {
  // A frame's thousands of coordinates need no visit: nothing in them can be unlikely.
  const { field } = node;
  const isOrdinary = ({ field: own }: Column): boolean => own.kind !== "quantity" || !own.likely;
  if ("item" in field && isFlat(field.item) && columnsOf(field.item).every(isOrdinary)) return [node];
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
    case "recording":
      return (value as Recording).name;
    case "list":
    case "record":
      return Object.keys(value as object).length ? undefined : sheetText.none;
    case "tuple":
    case "group":
      return undefined;
  }
}

const [SHORT_LIST, VALUES_PER_ROW, MOST_ROWS] = [4, 5, 200];

/** A value, a tuple or a flat group, on one line. */
function inOneLine(leaf: Leaf): TextValue {
  const { field } = leaf;
  if (field.kind === "quantity" && !field.unit) return toDigits(leaf.value as number);
  if (isPlain(field)) return shownValue(leaf) ?? "";
  return inSequence(
    childrenOf(leaf).map((child) =>
      field.kind === "group" ? joined(child.field.label, inOneLine(child), ": ") : inOneLine(child),
    ),
  );
}

function rowOf({ path, label, field }: Leaf, value: TextValue): InputRow {
  return {
    field: path.join("."),
    label,
    value,
    ...(field.kind === "quantity" && field.symbol && { symbol: field.symbol }),
  };
}

function compactRows(list: Leaf, items: Leaf[]): InputRow[] {
  const perRow = list.field.kind === "list" && isPlain(list.field.item) ? VALUES_PER_ROW : 1;
  const shown = Math.min(items.length, perRow * MOST_ROWS);
  const rows = Array.from({ length: Math.ceil(shown / perRow) }, (_, row) => {
    const part = items.slice(row * perRow, (row + 1) * perRow);
    if (perRow === 1) return rowOf(part[0], inOneLine(part[0]));
    const label = joined(list.label, `${row * perRow + 1}–${row * perRow + part.length}`);
    return rowOf({ ...part[0], label }, inSequence(part.map(inOneLine)));
  });
  return shown < items.length ? [...rows, rowOf(list, fill(formText.more, { count: items.length - shown }))] : rows;
}

function rowsOf(leaf: Leaf): InputRow[] {
  const { field } = leaf;
  if (field.kind === "tuple" && isFlat(field)) return [rowOf(leaf, inOneLine(leaf))];
  const children = childrenOf(leaf);
  if ("item" in field && isFlat(field.item) && children.length > SHORT_LIST) return compactRows(leaf, children);
  const shown = shownValue(leaf);
  return [...(shown === undefined ? [] : [rowOf(leaf, shown)]), ...children.flatMap(rowsOf)];
}

/** Every input as it was understood, presets included. A long list takes a row per item or per few values. */
export function inputRows(field: Field, value: unknown): InputRow[] {
  return rowsOf({ path: [], label: field.label, field, value });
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
