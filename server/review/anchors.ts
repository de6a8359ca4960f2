import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { plainString } from "@/engineering/method/validate";
import type { Passage } from "@/engineering/review/passages";
import { placedSteps } from "@/engineering/review/steps";
import type { Block } from "@/engineering/sheet/blocks";
import { reviewText as text } from "@/messages/review";
import { fill, joined, type Text } from "@/messages/text";
import { found } from "../platform/errors";

const LONGEST_PASSAGE = 10_000;

/** A heading, a step under it, or a stretch of a report's Markdown; none of them for the whole document. */
export const threadPlace = z.object({
  anchor: plainString(200).nullable().default(null),
  step: plainString(300).nullable().default(null),
  range: z.object({ from: z.int32().min(0), to: z.int32().min(1) }).optional(),
  /** What should stand in place of `range`. Spaces at its ends count. */
  suggestion: z
    .string()
    .max(LONGEST_PASSAGE)
    .transform((words) => words.replace(/[\0\r\p{Surrogate}]/gu, ""))
    .optional(),
});
export type ThreadPlace = z.infer<typeof threadPlace>;

type Anchored = { anchor?: string; step?: string; label?: Text; passage?: Passage; suggestion?: string };

/** Keeps the words or the name of what a thread is about, so that it still reads once that is gone. */
export function anchoredIn({ blocks, source }: { blocks: unknown; source: unknown }, place: ThreadPlace): Anchored {
  const { anchor, step, range, suggestion } = place;
  if (range) {
    const { markdown = "" } = source as { markdown?: string };
    const quote = markdown.slice(range.from, range.to);
    if (!quote || range.to > markdown.length || /\p{Surrogate}/u.test(quote)) refuse("range", text.selectWords);
    if (quote.length > LONGEST_PASSAGE) refuse("range", fill(text.passageTooLong, { limit: LONGEST_PASSAGE }));
    return { passage: { ...range, quote }, suggestion };
  }
  if (suggestion !== undefined) refuse("range", text.selectWords);
  if (anchor === null) return {};
  const heading = found(
    (blocks as Block[]).filter((block) => block.kind === "heading").find(({ id }) => id === anchor),
  );
  if (step === null) return { anchor, label: heading.text };
  const { label } = found(
    placedSteps(blocks as Block[]).find((own) => own.anchor === anchor && own.step.name === step),
  ).step;
  return { anchor, step, label: joined(heading.text, label) };
}
