import { reviewText } from "@/messages/review";
import { fill } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { audit } from "../records/audit";
import { NAMED, type Named } from "../records/listing";
import { requireRecord } from "../records/records";
import { mayDecideOn, standingReviews, type ReviewView } from "./decisions";
import { listReaders, notify } from "./notifications";

/** A named reviewer. One who may only comment holds nothing up. */
export type Reviewer = Named & { dueOn: string | null; mayDecide: boolean };

/** Those who were asked and can still open the document. */
export async function listReviewers(actor: Actor, documentId: string): Promise<Reviewer[]> {
  const readers = await listReaders(actor, documentId);
  const requests = await db().reviewRequest.findMany({ where: { documentId }, orderBy: { createdAt: "asc" } });
  const reviewers: Reviewer[] = [];
  for (const { userId, dueOn } of requests) {
    const reader = readers.find(({ id }) => id === userId);
    if (!reader) continue;
    const mayDecide = await mayDecideOn({ teamId: actor.teamId, userId, role: reader.role }, documentId);
    reviewers.push({ id: userId, name: reader.name, dueOn, mayDecide });
  }
  return reviewers;
}

/** Asking again changes the due date. */
export function requestReview(actor: Actor, documentId: string, userId: string, dueOn: string | null): Promise<void> {
  return transaction(async () => {
    scope(actor, "record");
    const { name } = found((await listReaders(actor, documentId)).find(({ id }) => id === userId));
    await db().reviewRequest.upsert({
      where: { documentId_userId: { documentId, userId } },
      create: { documentId, userId, dueOn },
      update: { dueOn },
    });
    await notify(actor, documentId, "reviewRequested", [userId]);
    await audit(actor, documentId, "reviewRequested", { name });
  });
}

export function withdrawRequest(actor: Actor, documentId: string, userId: string): Promise<void> {
  return transaction(async () => {
    await requireRecord(actor, "document", documentId, "engineer");
    const where = { documentId, userId };
    const { user } = found(await db().reviewRequest.findFirst({ where, select: { user: NAMED } }));
    await db().reviewRequest.deleteMany({ where });
    await audit(actor, documentId, "reviewWithdrawn", { name: user.name });
  });
}

export async function refuseWhileAwaited(actor: Actor, documentId: string, reviews: ReviewView[]): Promise<void> {
  const decided = new Set(standingReviews(reviews).map(({ userId }) => userId));
  const awaited = (await listReviewers(actor, documentId)).filter(({ id, mayDecide }) => mayDecide && !decided.has(id));
  if (awaited.length)
    throw new Refusal("CONFLICT", fill(reviewText.awaited, { names: { list: awaited.map(({ name }) => name) } }));
}
