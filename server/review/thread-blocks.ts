import { readableQuote } from "@/engineering/review/passages";
import { section, type Block } from "@/engineering/sheet/blocks";
import { formatInstant } from "@/engineering/units/format";
import { reviewText as text } from "@/messages/review";
import { fill, joined, verbatim, type Locale } from "@/messages/text";
import type { ThreadView } from "./threads";

/** A document's threads, to go with it in an export. */
export function threadBlocks(threads: ThreadView[], locale: Locale, timeZone: string): Block[] {
  const blocks = threads.flatMap(({ revision, passage, label, suggestion, verdict, resolvedAt, comments }): Block[] => {
    const state = verdict ? text[verdict] : resolvedAt ? text.resolved : text.open;
    const subject = passage ? readableQuote(passage.quote) : label;
    const about = subject ? fill(text.quoted, { words: subject }) : undefined;
    const proposed =
      suggestion === null
        ? []
        : [joined(text.suggestion, fill(text.quoted, { words: readableQuote(suggestion) }), ": ")];
    const said = comments.map(({ user, createdAt, body }) =>
      verbatim(`${user.name}, ${formatInstant(createdAt, locale, timeZone)}${body && `: ${body}`}`),
    );
    const title = joined(state, fill(text.startedOn, { number: revision.number }));
    return [
      { kind: "callout", status: resolvedAt ? "pass" : "warn", title, text: about },
      { kind: "list", items: [...proposed, ...said] },
    ];
  });
  return section("threads", text.threadsTitle, blocks.length ? blocks : [{ kind: "paragraph", text: text.noComments }]);
}
