import { z } from "zod";
import { scope, type Actor } from "../access/actor";
import { permissionsOf, type Permission, type Role } from "../access/roles";
import { db, transaction } from "../platform/database";
import { Refusal } from "../platform/errors";
import { DueBasis } from "../platform/prisma/enums";
import * as schemas from "../platform/schemas";
import { audit, changesBetween } from "../records/audit";
import { refreshDueDates } from "../schedule/due-dates";

export const teamFields = z.object({
  name: schemas.name,
  timeZone: schemas.timeZone,
  dueFrom: z.enum(DueBasis).optional(),
});
type TeamFields = z.infer<typeof teamFields>;

export type MyTeam = TeamFields & {
  id: string;
  version: number;
  isExample: boolean;
  dueFrom: DueBasis;
  logo: string | null;
  role: Role;
  permissions: Permission[];
};

export async function listMyTeams(userId: string): Promise<MyTeam[]> {
  const memberships = await db().membership.findMany({
    where: { userId },
    select: { role: true, team: { omit: { createdAt: true } } },
    orderBy: { createdAt: "asc" },
  });
  return memberships.map(({ role, team }) => ({ ...team, role, permissions: permissionsOf(role) }));
}

export function foundTeam(userId: string, fields: TeamFields & { isExample?: boolean }): Promise<Actor> {
  return transaction(async () => {
    const team = await db().team.create({ data: { ...fields, members: { create: { userId, role: "owner" } } } });
    const actor: Actor = { userId, teamId: team.id, role: "owner" };
    await audit(actor, team.id, "created");
    return actor;
  });
}

/** Not for outside reviewers or former members: a team's owner can invite anyone onto the server. */
export async function createTeam(userId: string, fields: TeamFields & { isExample?: boolean }): Promise<Actor> {
  const where = { userId, role: { not: "reviewer" as const }, team: { isExample: false } };
  if (!(await db().membership.count({ where }))) throw new Refusal("FORBIDDEN");
  return foundTeam(userId, fields);
}

export function updateTeam(actor: Actor, version: number, fields: TeamFields): Promise<void> {
  return transaction(async () => {
    const id = scope(actor, "manage").teamId;
    const before = await db().team.findUniqueOrThrow({ where: { id } });
    const { count } = await db().team.updateMany({ where: { id, version }, data: { ...fields, version: version + 1 } });
    if (!count) throw new Refusal("CONFLICT");
    if (fields.dueFrom && fields.dueFrom !== before.dueFrom) await refreshDueDates(id);
    await audit(actor, id, "edited", { changes: changesBetween(before, fields) });
  });
}
