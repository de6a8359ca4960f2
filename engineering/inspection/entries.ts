import { z } from "zod";

export const ANSWERS = ["conforming", "notApplicable", "upgrade", "correction", "urgent"] as const;
export type Answer = (typeof ANSWERS)[number];

export const MOST_ENTRIES_AT_ONCE = 100;
export const LARGEST_PHOTO_MB = 40;
export const LONGEST_NOTE = 2000;
export const MOST_SIGNATURE_POINTS = 6000;

// Cleaned rather than refused: an entry that the server never takes would hold up all the others on the phone.
const words = (longest: number): z.ZodType<string, string> =>
  z
    .string()
    .max(longest)
    .transform((text) => text.replace(/[\0\p{Surrogate}]/gu, ""));
const itemId = z.string().regex(/^[\w-]{1,40}$/);
const point = z.tuple([z.int().min(0).max(1000), z.int().min(0).max(1000)]);
const strokes = z.array(z.array(point)).refine((all) => all.flat().length <= MOST_SIGNATURE_POINTS);

const base = { id: z.uuid(), replaces: z.array(z.uuid()).max(100) };
const whole = z.literal("");

/**
 * One thing that someone did in an inspection. Entries are only ever added, each naming the ones that its author saw
 * and meant to replace. So they can arrive twice, late or in any order, and what two people did at once stays as two.
 */
export const entrySchema = z.discriminatedUnion("kind", [
  z.object({ ...base, kind: z.literal("answer"), subject: itemId, value: z.enum(ANSWERS).nullable() }),
  z.object({ ...base, kind: z.literal("note"), subject: itemId, value: words(LONGEST_NOTE) }),
  z.object({
    ...base,
    kind: z.literal("measure"),
    subject: itemId,
    value: z.record(itemId, z.union([z.number(), words(200)])),
  }),
  // The subject is the photo, and the value the item that it shows; null once it is removed.
  z.object({ ...base, kind: z.literal("photo"), subject: z.uuid(), value: itemId.nullable() }),
  z.object({
    ...base,
    kind: z.literal("signature"),
    subject: whole,
    value: z.object({ name: words(200), strokes }).nullable(),
  }),
  z.object({ ...base, kind: z.literal("finished"), subject: whole, value: z.iso.date() }),
]);

export type Entry = z.output<typeof entrySchema>;
export type EntryKind = Entry["kind"];
export type ValueOf<Kind extends EntryKind> = Extract<Entry, { kind: Kind }>["value"];

/** The entries that nothing has replaced. */
export function standing<Row extends Entry>(entries: Row[]): Row[] {
  const replaced = new Set(entries.flatMap(({ replaces }) => replaces));
  return entries.filter(({ id }) => !replaced.has(id));
}

/** The same for equal values, whatever order a database gave their keys. */
export function fingerprint(value: unknown): string {
  const sorted = (_: string, own: unknown): unknown =>
    own && typeof own === "object" && !Array.isArray(own)
      ? Object.fromEntries(Object.entries(own).sort(([a], [b]) => (a < b ? -1 : 1)))
      : own;
  return JSON.stringify(value, sorted);
}

/** The distinct values among standing entries. More than one is a conflict, for a person to settle. */
export function valuesOf<Kind extends EntryKind>(heads: Entry[], kind: Kind, subject = ""): ValueOf<Kind>[] {
  const own = heads.filter((entry) => entry.kind === kind && entry.subject === subject);
  return [...new Map(own.map(({ value }) => [fingerprint(value), value])).values()] as ValueOf<Kind>[];
}
