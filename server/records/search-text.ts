import { folded } from "@/formats/fleet/identity";

// Stored beside each record, where it also gives the alphabetical order.
export { folded };

/** Every word of the query, in any order. Prisma passes `%` and `_` on as wildcards. */
export function matching(query: string): { searchText: { contains: string } }[] {
  const words = folded(query).split(" ").filter(Boolean);
  return words.map((word) => ({ searchText: { contains: word.replace(/[\\%_]/g, "\\$&") } }));
}
