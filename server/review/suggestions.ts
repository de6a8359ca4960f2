import { passageFinder, type Passage } from "@/engineering/review/passages";
import { draftParts, replaceText, textOf } from "@/formats/shared-draft";
import { reviewText as text } from "@/messages/review";
import type { Actor } from "../access/actor";
import { db, lockRecord, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import type { SuggestionVerdict } from "../platform/prisma/enums";
import { audit } from "../records/audit";
import { live } from "../records/records";
import { editDraft } from "../reports/drafts";
import { notify } from "./notifications";

/** Accepting edits the draft here, not in a browser, so that two people who accept at once apply it once. */
export function settleSuggestion(actor: Actor, id: string, verdict: SuggestionVerdict): Promise<void> {
  return transaction(async () => {
    await lockRecord(id);
    const { revision, comments, ...thread } = found(
      await db().thread.findFirst({
        where: { id, suggestion: { not: null }, revision: { document: live(actor, "document", "engineer") } },
        include: { revision: { select: { documentId: true, source: true } }, comments: { select: { userId: true } } },
      }),
    );
    if (thread.verdict) throw new Refusal("CONFLICT", text.alreadySettled);
    const [{ documentId }, passage] = [revision, thread.passage as Passage];
    if (verdict === "accepted") {
      await editDraft(actor, documentId, (doc) => {
        const { markdown } = draftParts(doc);
        const draft = textOf(markdown);
        const range = passageFinder((revision.source as { markdown: string }).markdown, draft)(passage);
        if (!range || draft.slice(range.from, range.to) !== passage.quote)
          throw new Refusal("CONFLICT", text.passageChanged);
        replaceText(markdown, range.from, range.to, thread.suggestion!);
      });
    }
    await db().thread.update({ where: { id }, data: { verdict, resolvedAt: new Date() } });
    const action = verdict === "accepted" ? "suggestionAccepted" : "suggestionRejected";
    await audit(actor, documentId, action);
    await notify(
      actor,
      documentId,
      action,
      comments.map(({ userId }) => userId),
      thread.suggestion!,
    );
  });
}
