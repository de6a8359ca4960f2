import { z } from "zod";
import { formText } from "@/messages/form";
import { inputText } from "@/messages/input";
import { fill, type Text } from "@/messages/text";
import type { Recording } from "../signal/channel";
import { parseQuantity } from "../units/quantity";
import { customIssue, plainString, valueAt } from "./validate";

/** Limits are SI. `likely` is the range outside which a value is accepted with a warning. */
export type QuantityOptions = {
  symbol?: string;
  hint?: Text;
  whole?: boolean;
  above?: number;
  min?: number;
  max?: number;
  likely?: [number, number];
};
export type Option = { value: string | number; label: Text };
export type Members = Record<string, Field>;

type Shape =
  | ({ kind: "quantity"; unit: string } & QuantityOptions)
  | { kind: "choice"; options: Option[] }
  | { kind: "flag" }
  | { kind: "words" }
  | { kind: "recording" }
  | { kind: "group"; members: Members }
  | { kind: "list"; item: Field; min: number; max: number }
  | { kind: "tuple"; items: Field[] }
  | { kind: "record"; key: Text; item: Field; min: number; max: number }
  | { kind: "variant"; tag: string; options: (Option & { members: Members })[] };

/** What a form, a sheet and the reference docs need to know of one input. */
export type Field = Shape & { label: Text; hint?: Text; optional?: boolean; preset?: unknown };

const fields = new WeakMap<z.core.$ZodType, Field>();

function described<Schema extends z.ZodType>(schema: Schema, field: Field): Schema {
  const unit = field.kind === "quantity" && field.unit ? { unit: field.unit } : {};
  const titled = schema.meta({ title: field.label.en, ...unit });
  fields.set(titled, field);
  return titled;
}

/** Looks through `.optional()` and `.prefault()`, the two wrappers that an input may have. */
export function fieldOf(schema: z.core.$ZodType): Field {
  if (schema instanceof z.ZodOptional) return { ...fieldOf(schema.unwrap()), optional: true };
  if (schema instanceof z.ZodPrefault) return { ...fieldOf(schema.unwrap()), preset: schema.def.defaultValue };
  const field = fields.get(schema);
  if (!field) throw new Error("Build every input with the functions of engineering/method/fields");
  return field;
}

function membersOf(shape: z.ZodRawShape): Members {
  return Object.fromEntries(Object.entries(shape).map(([name, schema]) => [name, fieldOf(schema)]));
}

function rangeProblem(value: number, unit: string, { whole, above, min, max }: QuantityOptions): Text | undefined {
  const limited = (text: Text, limit: number): Text => fill(text, { limit: { value: limit, unit } });
  if (!Number.isFinite(value)) return fill(inputText.notANumber, { text: String(value) });
  if (whole && !Number.isInteger(value)) return inputText.whole;
  if (above !== undefined && value <= above) return limited(inputText.above, above);
  if (min !== undefined && value < min) return limited(inputText.atLeast, min);
  if (max !== undefined && value > max) return limited(inputText.atMost, max);
  return undefined;
}

export type QuantitySchema = z.ZodType<number, number | string>;

/** A string with its unit, or a bare SI number. `unit` gives the dimension, and is the one that forms show. */
export function quantity(label: Text, unit: string, options: QuantityOptions = {}): QuantitySchema {
  const schema = z.union([z.number(), z.string().max(100)]).transform((given, context) => {
    const read = typeof given === "number" ? { value: given } : parseQuantity(given, unit);
    // 37.8 m/min must be the very same number as 0.63 m/s, or it falls in another row of a table.
    const value = "value" in read ? (typeof given === "number" ? given : Number(read.value.toPrecision(15))) : 0;
    const problem = "problem" in read ? read.problem : rangeProblem(value, unit, options);
    if (problem) context.addIssue(customIssue(problem));
    return value;
  });
  return described(schema, { kind: "quantity", label, unit, ...options });
}

export function positive(label: Text, unit: string, options: QuantityOptions = {}): QuantitySchema {
  return quantity(label, unit, { above: 0, ...options });
}

export function count(label: Text, options: QuantityOptions & { max: number }): QuantitySchema {
  return quantity(label, "", { whole: true, min: 1, ...options });
}

export function choice<Value extends string>(
  label: Text,
  labels: Record<Value, Text>,
  hint?: Text,
): z.ZodType<Value, Value> {
  const values = Object.keys(labels) as Value[];
  const options = values.map((value) => ({ value, label: labels[value] }));
  return described(z.literal(values), { kind: "choice", label, hint, options });
}

export function flag(label: Text, hint?: Text): z.ZodBoolean {
  return described(z.boolean(), { kind: "flag", label, hint });
}

export function words(label: Text, hint?: Text): z.ZodString {
  return described(plainString(200).min(1), { kind: "words", label, hint });
}

/**
 * In JSON a reference: a file's path on the command line, a recording's id on the web. It is parsed to a recording
 * without channels, which `Method.run` fills with what its caller loaded.
 */
export function recording(label: Text, hint?: Text): z.ZodType<Recording, string> {
  const schema = plainString(4096)
    .min(1)
    .transform((name): Recording => ({ name, channels: [] }));
  return described(schema, { kind: "recording", label, hint });
}

/** Unknown members are refused: a misspelt optional input must not fall back to its default in silence. */
export function group<Shape extends z.ZodRawShape>(label: Text, shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return described(z.strictObject(shape), { kind: "group", label, members: membersOf(shape) });
}

export function list<Item extends z.ZodType>(
  label: Text,
  item: Item,
  { min = 0, max, hint }: { min?: number; max: number; hint?: Text },
): z.ZodArray<Item> {
  return described(z.array(item).min(min).max(max), { kind: "list", label, hint, item: fieldOf(item), min, max });
}

/** A fixed number of values, each with its own label, such as `[x, y, z]`. The last ones may be optional. */
export function tuple<const Items extends readonly [z.ZodType, ...z.ZodType[]]>(
  label: Text,
  items: Items,
  hint?: Text,
): z.ZodTuple<Items, null> {
  return described(z.tuple(items), { kind: "tuple", label, hint, items: items.map(fieldOf) });
}

// As keys these would reach an object's prototype, so the API's transport refuses them too.
const RESERVED_NAMES = ["__proto__", "constructor", "prototype"];
const NAME = plainString(60).min(1);

function namesProblem(given: unknown, min: number, max: number): Text | undefined {
  if (typeof given !== "object" || given === null) return undefined;
  const names = Array.isArray(given) ? given.map((entry) => valueAt(entry, [0])) : Object.keys(given);
  if (names.length < min) return fill(inputText.tooFew, { limit: min });
  if (names.length > max) return fill(inputText.tooMany, { limit: max });
  const seen = new Set<string>();
  for (const name of names) {
    if (typeof name !== "string") return inputText.wrongType;
    if (!name) return formText.nameMissing;
    if (seen.has(name)) return fill(formText.nameRepeated, { name });
    if (RESERVED_NAMES.includes(name) || NAME.safeParse(name).data !== name) {
      return fill(formText.nameRefused, { name: name.slice(0, 60) });
    }
    seen.add(name);
  }
  return undefined;
}

/** Items under names that the user chooses. A form in which a name repeats sends its pairs instead, to be refused. */
export function record<Item extends z.ZodType>(
  label: Text,
  key: Text,
  item: Item,
  { min = 0, max, hint }: { min?: number; max: number; hint?: Text },
): z.ZodType<Record<string, z.output<Item>>, Record<string, z.input<Item>>> {
  const schema: z.ZodType = z.preprocess(
    (given, context) => {
      const problem = namesProblem(given, min, max);
      if (problem) context.addIssue(customIssue(problem));
      return given;
    },
    z.record(z.string(), item),
  );
  const field: Field = { kind: "record", label, hint, key, item: fieldOf(item), min, max };
  return described(schema, field) as ReturnType<typeof record<Item>>;
}

type Tagged<Tag extends string, Cases extends Record<string, z.ZodObject>, Side extends "input" | "output"> = {
  [Name in keyof Cases]: Record<Tag, Name> & Cases[Name]["_zod"][Side];
}[keyof Cases];

/** One of several groups, told apart by the member `tag`. */
export function variant<Tag extends string, Cases extends Record<string, z.ZodObject>>(
  label: Text,
  tag: Tag,
  cases: Cases,
): z.ZodType<Tagged<Tag, Cases, "output">, Tagged<Tag, Cases, "input">> {
  const entries = Object.entries(cases);
  const [first, ...rest] = entries.map(([value, { shape }]) => z.strictObject({ [tag]: z.literal(value), ...shape }));
  const options = entries.map(([value, one]) => ({ value, label: fieldOf(one).label, members: membersOf(one.shape) }));
  const schema: z.ZodType = z.discriminatedUnion(tag, [first, ...rest]);
  return described(schema, { kind: "variant", label, tag, options }) as ReturnType<typeof variant<Tag, Cases>>;
}
