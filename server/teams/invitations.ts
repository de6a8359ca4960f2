import { scope, type Actor } from "../access/actor";
import type { Role } from "../access/roles";
import { createLink } from "../accounts/links";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { audit } from "../records/audit";

export type Invitation = { id: string; role: Role | null; email: string | null; expiresAt: Date };

export function invite(actor: Actor, { role, email }: { role: Role; email?: string }): Promise<{ path: string }> {
  return transaction(async () => {
    const path = await createLink({ kind: "invitation", ...scope(actor, "manage"), userId: actor.userId, role, email });
    await audit(actor, actor.teamId, "invited", { role });
    return { path };
  });
}

export function listInvitations(actor: Actor): Promise<Invitation[]> {
  return db().accountLink.findMany({
    where: { ...scope(actor, "manage"), expiresAt: { gt: new Date() } },
    select: { id: true, role: true, email: true, expiresAt: true },
    orderBy: { expiresAt: "desc" },
  });
}

export function revokeInvitation(actor: Actor, id: string): Promise<void> {
  return transaction(async () => {
    const { role } = found(await db().accountLink.findFirst({ where: { ...scope(actor, "manage"), id } }));
    await db().accountLink.deleteMany({ where: { id } });
    await audit(actor, actor.teamId, "invitationRevoked", { role: role! });
  });
}
