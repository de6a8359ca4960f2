import { folded } from "@/formats/fleet/identity";

// Stored beside each record, where it also gives the alphabetical order.
export { folded };

const TRIGRAM = 3;

type Condition = { searchText: { contains?: string; startsWith?: string; not?: string } };

/** Prisma passes `%` and `_` on as wildcards. */
function literally(words: string): string {
  return words.replace(/[\\%_]/g, "\\$&");
}

/**
 * Every word of the query, in any order.
 *
 * The large trigram indexes serve only a query that says `not: ""`. A shorter word does not say it: the planner would
 * take such an index for it, and read all of it, which is far slower than any other way.
 */
export function matching(query: string): Condition[] {
  const words = folded(query).split(" ").filter(Boolean);
  return words.map((word) => ({
    searchText: { contains: literally(word), ...(word.length >= TRIGRAM && { not: "" }) },
  }));
}

/** One or two letters are somewhere in nearly everything, so across all records they must start a word, which has a trigram. */
export function matchingAnyKind(query: string): (Condition | { OR: Condition[] })[] {
  const typed = folded(query);
  if (!typed || typed.length >= TRIGRAM) return matching(query);
  const start = literally(typed);
  return [{ OR: [{ searchText: { startsWith: start } }, { searchText: { contains: ` ${start}`, not: "" } }] }];
}
