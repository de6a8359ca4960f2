import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { accountText } from "@/messages/accounts";
import { inputText } from "@/messages/input";
import { fill } from "@/messages/text";
import type { Role } from "../access/roles";
import { db, lockRecord, transaction } from "../platform/database";
import type { AccountLink, User } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { audit } from "../records/audit";
import { foundTeam } from "../teams/teams";
import { findLink, spendLink } from "./links";
import { hashPassword, newPassword } from "./passwords";
import type { SignedIn } from "./sessions";

export const byToken = z.object({ token: z.string().max(100) });
export const registration = byToken.extend({
  name: schemas.name,
  email: schemas.email,
  password: newPassword,
  locale: schemas.locale,
  team: z.object({ name: schemas.name, timeZone: schemas.timeZone }).optional(),
});

type Registration = z.infer<typeof registration>;
export type JoinLink = { teamName: string | null; role: Role | null; email: string | null };
export type Arrival = { teamId: string; documentId: string | null };

export async function describeJoinLink(token: string): Promise<JoinLink> {
  const { teamId, role, email } = await findLink(token, ["setup", "invitation"]);
  const team = teamId ? await db().team.findUnique({ where: { id: teamId } }) : null;
  return { teamName: team?.name ?? null, role, email };
}

async function admit(link: AccountLink, user: { id: string; name: string; email: string }): Promise<Arrival> {
  if (link.email && link.email !== user.email) refuse("email", fill(accountText.otherEmail, { email: link.email }));
  const [teamId, role, userId] = [link.teamId!, link.role!, user.id];
  const { documentId, mayDecide } = link;
  // An invitation never changes the role of someone who is a member already.
  const { count } = await db().membership.createMany({ data: { teamId, userId, role }, skipDuplicates: true });
  if (count) await audit({ teamId, userId, role }, teamId, "joined", { role });
  if (documentId) {
    await db().documentShare.createMany({ data: { documentId, teamId, userId, mayDecide }, skipDuplicates: true });
    await audit({ teamId, userId: link.userId!, role }, documentId, "shared", { name: user.name });
  }
  return { teamId, documentId };
}

type Profile = Pick<User, "name" | "email" | "locale" | "passwordHash">;

/** Creates an account by a link: the first one with its team, or an invited one. */
export function enrol(
  link: AccountLink,
  profile: Profile,
  team?: Registration["team"],
): Promise<Arrival & { userId: string }> {
  return transaction(async () => {
    await spendLink(link);
    await lockRecord(profile.email);
    if (await db().user.count({ where: { email: profile.email } })) refuse("email", accountText.emailTaken);
    const user = await db().user.create({ data: { ...profile, isAdmin: link.kind === "setup" } });
    if (link.kind === "invitation") return { ...(await admit(link, user)), userId: user.id };
    const { teamId } = await foundTeam(user.id, team ?? refuse("team.name", inputText.required));
    return { teamId, documentId: null, userId: user.id };
  });
}

export async function register({ token, password, team, ...profile }: Registration): Promise<Arrival> {
  const link = await findLink(token, ["setup", "invitation"]);
  return enrol(link, { ...profile, passwordHash: await hashPassword(password) }, team);
}

export function acceptInvitation(user: SignedIn, token: string): Promise<Arrival> {
  return transaction(async () => {
    const link = await findLink(token, ["invitation"]);
    await spendLink(link);
    return admit(link, user);
  });
}
