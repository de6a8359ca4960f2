import type { Span } from "@/engineering/report/tree";
import { visit } from "./draft";
import { frontMatterOf, readFrontMatter } from "./front-matter";
import { readDrafts } from "./read-drafts";

export type LiveMark = Span & { key: string; block: boolean };

/** In the order of the text. What only looks like a mark, in code, maths or a comment, is none. */
export function liveMarks(markdown: string): LiveMark[] {
  if (!markdown.includes("live")) return [];
  const marks: LiveMark[] = [];
  visit([...readFrontMatter(frontMatterOf(markdown)).abstract, ...readDrafts(markdown)], (part) => {
    if (part.kind === "live") marks.push({ key: part.key, from: part.from, to: part.to, block: "content" in part });
  });
  return marks.sort((one, other) => one.from - other.from);
}

/** Words that stay words in Markdown, also in a table's cell. */
export function escapeMarkdown(words: string): string {
  return words.replace(/\s*\n\s*/g, " ").replace(/[\\`*_[\]{}<>$^~@|&#]/g, "\\$&");
}

/**
 * An inline mark with `text` as its plain words, or a block with `text` as its caption in Markdown and `label` such as
 * `fig:x`. A block must stand on lines of its own.
 */
export function writeLiveMark({
  key,
  text = "",
  block = false,
  label,
}: {
  key: string;
  text?: string;
  block?: boolean;
  label?: string;
}): string {
  if (!block) return `[${escapeMarkdown(text)}]{live=${key}}`;
  return [`::: {${label ? `#${label} ` : ""}live=${key}}`, text.trim(), ":::"].filter(Boolean).join("\n");
}
