import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import type { SignedIn } from "../accounts/sessions";
import { isOutdated } from "../documents/documents";
import { db } from "../platform/database";
import { countListeners, listen, type LiveEvent } from "../platform/events";
import { takeTurns } from "./take-turns";

export type Notice = { topic: LiveEvent["topic"] | "ended" };

/** Each notice makes a page ask for all that it shows, so a team's pages take turns, this far apart. */
const TURN_MS = 300;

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
  let actor = await currentActor(user, teamId);
  let outdated = actor && !may(actor.role, "read") ? await outdatedDocuments(actor) : "";
  // Only a colleague's work on a record waits. An outside reviewer's events are each sifted below, so none may merge.
  const isUrgent = ({ userId, recordId }: LiveEvent): boolean =>
    !userId || userId === user.id || recordId === teamId || !actor || !may(actor.role, "read");
  const periodMs = (): number => TURN_MS * Math.max(0, countListeners(teamId) - 1);
  // Whatever changed while the page was not listening.
  yield { topic: "record" };
  for await (const { topic, recordId } of takeTurns(events, isUrgent, periodMs)) {
    actor = await currentActor(user, teamId);
    if (!actor) return yield { topic: "ended" };
    if (may(actor.role, "read")) {
      yield { topic };
      continue;
    }
    const before = outdated;
    if (topic === "record") outdated = await outdatedDocuments(actor);
    const where = { ...visibleDocuments(actor), id: recordId };
    if (outdated !== before || recordId === teamId || (await db().document.count({ where }))) yield { topic };
  }
}
