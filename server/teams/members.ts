import { teamText } from "@/messages/teams";
import { scope, type Actor } from "../access/actor";
import { may, type Role } from "../access/roles";
import { db, lockRecord, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { audit } from "../records/audit";

export type Member = { id: string; name: string; email: string; role: Role };

export async function listMembers(actor: Actor): Promise<Member[]> {
  const members = await db().membership.findMany({
    where: scope(actor, "read"),
    select: { role: true, user: { select: { id: true, name: true, email: true } } },
    orderBy: [{ role: "asc" }, { createdAt: "asc" }],
  });
  return members.map(({ role, user }) => ({ ...user, role }));
}

/** Gives a member another role, or with `null` removes them. Anyone may remove themselves. */
export function changeMembership(actor: Actor, userId: string, role: Role | null): Promise<void> {
  return transaction(async () => {
    const { teamId } = role === null && userId === actor.userId ? actor : scope(actor, "manage");
    await lockRecord(teamId);
    const where = { teamId_userId: { teamId, userId } };
    const { user } = found(await db().membership.findUnique({ where, select: { user: { select: { name: true } } } }));
    if (role) await db().membership.update({ where, data: { role } });
    else await db().membership.delete({ where });
    if (!(await db().membership.count({ where: { teamId, role: "owner" } })))
      throw new Refusal("CONFLICT", teamText.lastOwner);
    // Otherwise an invitation made beforehand would be a way back in.
    if (!role || !may(role, "manage")) await db().accountLink.deleteMany({ where: { teamId, userId } });
    if (!role || !may(role, "record"))
      await db().equipment.updateMany({ where: { teamId, technicianId: userId }, data: { technicianId: null } });
    await audit(actor, teamId, role ? "roleChanged" : "removed", { name: user.name, ...(role && { role }) });
  });
}
