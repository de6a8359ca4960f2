import type { CitedItem } from "./draft";
import { CITATION_KEY } from "./inline-syntax";

const ITEM = new RegExp(String.raw`(?<![\p{L}\p{N}.\\])(-?)${CITATION_KEY}`, "gu");

function tidy(words: string): string {
  return words
    .replace(/\s+/g, " ")
    .replace(/[*{}\\]/g, "")
    .replaceAll("--", "–")
    .replace(/^[ ,]+/, "")
    .trim();
}

/** `see @a, p. 3; -@b`. Undefined unless every part cites something. */
export function readCitedItems(words: string): CitedItem[] | undefined {
  const items: CitedItem[] = [];
  for (const part of words.split(";").filter((one) => one.trim())) {
    const found = [...part.matchAll(ITEM)];
    if (!found.length) return undefined;
    for (const [at, { 0: all, 1: dash, 2: braced, 3: key, index }] of found.entries()) {
      const suffix = tidy(part.slice(index + all.length, found[at + 1]?.index).replace(/,\s?$/, ""));
      items.push({
        key: (braced ?? key).normalize(),
        prefix: at ? "" : tidy(part.slice(0, index)),
        suffix,
        isBare: dash === "-",
      });
    }
  }
  return items.length ? items : undefined;
}
