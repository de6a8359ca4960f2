import { failingSheetsWarning } from "@/engineering/review/failing-sheets";
import { documentStatusText, documentText as text } from "@/messages/documents";
import { reportText } from "@/messages/reports";
import { fill, joined, type Text } from "@/messages/text";
import { statusOf } from "../review/decisions";
import type { Printable } from "./pdfs";

/** Which version this is, and why a reader should not rely on it. A draft has the number 0. */
export function standingOf({ number, latestNumber, reviews, isOutdated, team, blocks }: Printable): {
  edition: Text;
  warnings: Text[];
} {
  const stale =
    number < latestNumber ? [fill(text.superseded, { number: latestNumber })] : isOutdated ? [text.outdated] : [];
  const failing = failingSheetsWarning(blocks);
  return {
    edition: number ? joined(fill(text.revision, { number }), documentStatusText[statusOf(reviews)]) : reportText.draft,
    warnings: [...(team.isExample ? [text.example] : []), ...stale, ...(failing ? [failing] : [])],
  };
}
