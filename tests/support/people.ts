import { randomUUID } from "node:crypto";
import { renderText } from "@/engineering/units/render-text";
import { SESSION_SECONDS, signedInBy } from "@/server/accounts/sessions";
import { db } from "@/server/platform/database";
import { problemsFor } from "@/server/platform/refusals";
import { createCallerFactory } from "@/server/platform/trpc";
import { appRouter } from "@/server/router";
import { foundTeam } from "@/server/teams/teams";

export function apiFor(user, address = "127.0.0.1") {
  return createCallerFactory(appRouter)({ user, address });
}

/** A signed-in user, without the slow password hash. */
export async function person(name = "Test user") {
  const sessions = { create: { expiresAt: new Date(Date.now() + SESSION_SECONDS * 1000) } };
  const data = { name, email: `${randomUUID()}@example.com`, passwordHash: "", locale: "en", sessions };
  const row = await db().user.create({ data, include: { sessions: true } });
  const user = await signedInBy(row.sessions[0].id);
  return { ...user, user, api: apiFor(user) };
}

export async function ownerOfNewTeam(name = "Owner") {
  const owner = await person(name);
  const actor = await foundTeam(owner.id, { name: "Test team", timeZone: "America/Sao_Paulo" });
  return { ...owner, actor, teamId: actor.teamId };
}

export async function memberOf({ teamId }, role, name = role) {
  const member = await person(name);
  const actor = await db().membership.create({ data: { teamId, userId: member.id, role } });
  return { ...member, actor, teamId };
}

/** How a call was refused: its code, and its first problem in English. */
export async function refusal(call) {
  const error = await call.then(
    () => Promise.reject(new Error("The call was not refused")),
    (failure) => failure,
  );
  const [{ field, text }] = problemsFor(error.cause ?? error);
  return { code: error.code, field, message: renderText(text, "en") };
}
