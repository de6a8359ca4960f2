import { folded } from "@/formats/fleet/identity";

// Stored beside each record, where it also gives the alphabetical order.
export { folded };

const TRIGRAM = 3;

/**
 * Every word of the query, in any order. Prisma passes `%` and `_` on as wildcards.
 *
 * The large trigram indexes serve only a query that says `not: ""`. A shorter word does not say it: the planner would
 * take such an index for it, and read all of it, which is far slower than any other way.
 */
export function matching(query: string): { searchText: { contains: string; not?: string } }[] {
  const words = folded(query).split(" ").filter(Boolean);
  return words.map((word) => ({
    searchText: { contains: word.replace(/[\\%_]/g, "\\$&"), ...(word.length >= TRIGRAM && { not: "" }) },
  }));
}
