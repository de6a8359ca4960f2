import { db, type Prisma } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { may, type Permission, type Role } from "./roles";

/** A user at work in one team. Every operation takes one. */
export type Actor = { userId: string; teamId: string; role: Role };

export async function actorIn(teamId: string, userId: string): Promise<Actor> {
  const { role } = found(await db().membership.findUnique({ where: { teamId_userId: { teamId, userId } } }));
  return { userId, teamId, role };
}

/** The start of every `where`: it exists only for a role that has the permission. */
export function scope(actor: Actor, permission: Permission): { teamId: string } {
  if (!may(actor.role, permission)) throw new Refusal(may(actor.role, "read") ? "FORBIDDEN" : "NOT_FOUND");
  return { teamId: actor.teamId };
}

export function visibleDocuments({ teamId, userId, role }: Actor): Prisma.DocumentWhereInput {
  return { teamId, deletedAt: null, ...(!may(role, "read") && { shares: { some: { userId } } }) };
}
