import { scope, type Actor } from "../access/actor";
import { createLink } from "../accounts/links";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { publish } from "../platform/events";
import { audit } from "../records/audit";
import { NAMED, type Named } from "../records/listing";
import { requireRecord } from "../records/records";
import { notify } from "../review/notifications";

export type Access = "none" | "comment" | "decide";

/** Every outside reviewer of the team, with what they may do on this document. */
export async function listShares(actor: Actor, documentId: string): Promise<(Named & { access: Access })[]> {
  await requireRecord(actor, "document", documentId, "engineer");
  const reviewers = await db().membership.findMany({
    where: { teamId: actor.teamId, role: "reviewer" },
    select: { user: NAMED, shares: { where: { documentId } } },
    orderBy: { createdAt: "asc" },
  });
  return reviewers.map(({ user, shares: [share] }) => ({
    ...user,
    access: !share ? "none" : share.mayDecide ? "decide" : "comment",
  }));
}

export function shareDocument(actor: Actor, documentId: string, userId: string, access: Access): Promise<void> {
  return transaction(async () => {
    const { teamId } = scope(actor, "engineer");
    await requireRecord(actor, "document", documentId);
    const { user } = found(
      await db().membership.findFirst({ where: { teamId, userId, role: "reviewer" }, select: { user: NAMED } }),
    );
    await db().documentShare.deleteMany({ where: { documentId, userId } });
    if (access !== "none")
      await db().documentShare.create({ data: { documentId, teamId, userId, mayDecide: access === "decide" } });
    await audit(actor, documentId, access === "none" ? "unshared" : "shared", { name: user.name });
    await notify(actor, documentId, "shared", [userId]);
    // The reviewer no longer hears of this document, so their open page is told through the team.
    if (access === "none") await publish({ teamId, recordId: teamId, topic: "record" });
  });
}

/** A link that makes someone an outside reviewer of this one document. */
export function inviteReviewer(actor: Actor, documentId: string, mayDecide: boolean): Promise<{ path: string }> {
  return transaction(async () => {
    await requireRecord(actor, "document", documentId, "engineer");
    const { teamId, userId } = actor;
    const path = await createLink({ kind: "invitation", role: "reviewer", teamId, userId, documentId, mayDecide });
    await audit(actor, documentId, "invited", { role: "reviewer" });
    return { path };
  });
}
