import { diffArrays } from "diff";

/** A stretch of a report's Markdown, with the words that stood there. */
export type Passage = { from: number; to: number; quote: string };
type Range = { from: number; to: number };
/** `length` characters that stood at `from` and now stand at `at`. */
type Kept = { from: number; at: number; length: number };

/** Beyond so many edits in one stretch, it counts as rewritten whole. */
const MOST_EDITS = 1500;
const SHORTEST_TO_FIND = 16;

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** A number stays whole with its decimal mark. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{M}\d]+(?:[.,]\d+)*|\s+|[^]/gu) ?? [];
}

export type Stretch = { before: string; after: string; isKept: boolean };

/** Both texts, cut into stretches that were kept and stretches that were replaced. */
export function stretchesOf(before: string[], after: string[]): Stretch[] {
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!changes) return [{ before: before.join(""), after: after.join(""), isKept: false }];
  const stretches: Stretch[] = [];
  for (const { added, removed, value } of changes) {
    const [isKept, words] = [!added && !removed, value.join("")];
    if (isKept || stretches.at(-1)?.isKept !== false) stretches.push({ before: "", after: "", isKept });
    const last = stretches[stretches.length - 1];
    if (!added) last.before += words;
    if (!removed) last.after += words;
  }
  return stretches;
}

/** By lines first, then by words within the lines that differ, which keeps a long report quick. */
export function wordStretches(before: string, after: string): Stretch[] {
  return stretchesOf(linesOf(before), linesOf(after)).flatMap((lines) =>
    lines.isKept || !lines.before || !lines.after ? [lines] : stretchesOf(wordsOf(lines.before), wordsOf(lines.after)),
  );
}

function keptBetween(before: string, after: string): Kept[] {
  const kept: Kept[] = [];
  let [from, at] = [0, 0];
  for (const stretch of wordStretches(before, after)) {
    if (stretch.isKept) kept.push({ from, at, length: stretch.before.length });
    [from, at] = [from + stretch.before.length, at + stretch.after.length];
  }
  return kept;
}

function onlyPlaceOf(quote: string, text: string): number | undefined {
  const at = text.indexOf(quote);
  return at >= 0 && !text.includes(quote, at + 1) ? at : undefined;
}

function lettersIn(text: string): number {
  return text.match(/[\p{L}\d]/gu)?.length ?? 0;
}

/**
 * Finds passages of `before` in `after`. One that was edited spans what is left of it, with the words put in place of
 * its ends; one that was moved is found by its words; one of which under a third is left counts as deleted.
 */
export function passageFinder(before: string, after: string): (passage: Passage) => Range | undefined {
  const kept = before === after ? [{ from: 0, at: 0, length: before.length }] : keptBetween(before, after);
  return ({ from, to, quote }) => {
    const left = kept.flatMap((run, index) => {
      const [start, end] = [Math.max(from, run.from), Math.min(to, run.from + run.length)];
      return start < end ? [{ index, start, end, shift: run.at - run.from }] : [];
    });
    const [first, last] = [left.at(0), left.at(-1)];
    if (first && first.start === from && after.startsWith(quote, from + first.shift))
      return { from: from + first.shift, to: to + first.shift };
    const isUnique = quote.length >= SHORTEST_TO_FIND && onlyPlaceOf(quote, before) !== undefined;
    const moved = isUnique ? onlyPlaceOf(quote, after) : undefined;
    if (moved !== undefined) return { from: moved, to: moved + quote.length };
    const letters = left.reduce((sum, { start, end }) => sum + lettersIn(before.slice(start, end)), 0);
    if (!first || !last || !letters || 3 * letters < lettersIn(quote)) return undefined;
    // A replaced first or last word belongs to the passage, unless the replacement reaches past it.
    const [previous, next] = [kept[first.index - 1], kept.at(last.index + 1)];
    const startsAt = previous ? previous.from + previous.length : 0;
    return {
      from:
        first.start > from && startsAt === from
          ? previous
            ? previous.at + previous.length
            : 0
          : first.start + first.shift,
      to: last.end < to && (next?.from ?? before.length) === to ? (next?.at ?? after.length) : last.end + last.shift,
    };
  };
}

/** A passage without the marks that mean nothing to its reader: a live number's key, a label, a picture's path. */
export function readableQuote(quote: string): string {
  return quote
    .replace(/!?\[([^\]\n]*)\](?:\([^)\n]*\)|(?=\{live=))/g, "$1")
    .replace(/ ?\{(?:#|live=|width=|height=)[^}\n]*\}|^:{3,}|\$\$/gm, "")
    .trim();
}
