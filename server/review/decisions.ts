import { refuse } from "@/engineering/input-error";
import { reviewText } from "@/messages/review";
import { signingText } from "@/messages/signing";
import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { db, lockRecord, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import type { Decision, DocumentStatus } from "../platform/prisma/enums";
import { audit } from "../records/audit";
import { notify, participantsOf } from "./notifications";

export type ReviewView = { userId: string; userName: string; decision: Decision; note: string; createdAt: Date };

export const WITH_REVIEWS = {
  reviews: {
    select: { userId: true, userName: true, decision: true, note: true, createdAt: true },
    orderBy: { position: "asc" },
  },
} as const;

/** Each person's latest decision. */
export function standingReviews(reviews: ReviewView[]): ReviewView[] {
  return [...new Map(reviews.map((review) => [review.userId, review])).values()];
}

/** One person's request for changes outweighs any number of approvals. */
export function statusOf(standing: ReviewView[]): Exclude<DocumentStatus, "draft" | "signed"> {
  if (standing.some(({ decision }) => decision === "changesRequested")) return "changesRequested";
  return standing.length ? "approved" : "inReview";
}

export async function mayDecideOn({ role, userId }: Actor, documentId: string): Promise<boolean> {
  if (role !== "reviewer") return may(role, "engineer");
  return (await db().documentShare.count({ where: { documentId, userId, mayDecide: true } })) > 0;
}

/** A decision belongs to the revision that was read, and only the latest can be decided on. */
export function decide(actor: Actor, revisionId: string, decision: Decision, note: string): Promise<void> {
  return transaction(async () => {
    const where = { id: revisionId, document: visibleDocuments(actor) };
    const { documentId, number } = found(
      await db().revision.findFirst({ where, select: { documentId: true, number: true } }),
    );
    if (!(await mayDecideOn(actor, documentId))) throw new Refusal("FORBIDDEN");
    if (decision === "changesRequested" && !note) refuse("note", reviewText.noteNeeded);
    await lockRecord(documentId);
    if (await db().revision.count({ where: { documentId, number: { gt: number } } }))
      throw new Refusal("CONFLICT", reviewText.superseded);

    if (await db().signature.count({ where: { revisionId } })) throw new Refusal("CONFLICT", signingText.alreadySigned);

    const user = await db().user.findUniqueOrThrow({ where: { id: actor.userId } });
    await db().review.create({ data: { revisionId, userId: user.id, userName: user.name, decision, note } });
    const reviews = await db().review.findMany({ where: { revisionId }, ...WITH_REVIEWS.reviews });
    await db().document.update({ where: { id: documentId }, data: { status: statusOf(standingReviews(reviews)) } });
    await audit(actor, documentId, decision, { number });
    await notify(actor, documentId, decision, await participantsOf(documentId), note);
  });
}
