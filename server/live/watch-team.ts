import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import type { SignedIn } from "../accounts/sessions";
import { isOutdated } from "../documents/documents";
import { db } from "../platform/database";
import { listen, type LiveEvent } from "../platform/events";

export type Notice = { topic: LiveEvent["topic"] | "ended" };

/** Null once the session or the membership has ended. */
export function currentActor(user: SignedIn, teamId: string): Promise<Actor | null> {
  const session = { some: { id: user.sessionId, expiresAt: { gt: new Date() } } };
  return db().membership.findFirst({ where: { teamId, userId: user.id, user: { sessions: session } } });
}

/** Evidence changes in records that an outside reviewer may not hear of; this much of it they may know. */
async function outdatedDocuments(actor: Actor): Promise<string> {
  const revisions = { select: { id: true }, orderBy: { number: "desc" as const }, take: 1 };
  const shared = await db().document.findMany({ where: visibleDocuments(actor), include: { revisions } });
  const ids: string[] = [];
  for (const document of shared)
    for (const { id } of document.revisions) if (await isOutdated(document, id)) ids.push(id);
  return ids.sort().join();
}

/** Access is checked again for each event, so the stream ends the moment that the membership or the session does. */
export async function* watchTeam(user: SignedIn, teamId: string, signal?: AbortSignal): AsyncGenerator<Notice> {
  const events = await listen(teamId, signal);
  const first = await currentActor(user, teamId);
  let outdated = first && !may(first.role, "read") ? await outdatedDocuments(first) : "";
  // Whatever changed while the page was not listening.
  yield { topic: "record" };
  for await (const [{ topic, recordId }] of events) {
    const actor = await currentActor(user, teamId);
    if (!actor) return yield { topic: "ended" };
    if (may(actor.role, "read")) {
      yield { topic };
      continue;
    }
    const before = outdated;
    if (topic === "record") outdated = await outdatedDocuments(actor);
    const isTheirs = (): Promise<number> =>
      db().document.count({ where: { ...visibleDocuments(actor), id: recordId } });
    if (outdated !== before || recordId === teamId || (await isTheirs())) yield { topic };
  }
}
