import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import type { SignedIn } from "../accounts/sessions";
import { db } from "../platform/database";
import { listen, type LiveEvent } from "../platform/events";

export type Notice = { topic: LiveEvent["topic"] | "ended" };

/** Null once the session or the membership has ended. */
export function currentActor(user: SignedIn, teamId: string): Promise<Actor | null> {
  const session = { some: { id: user.sessionId, expiresAt: { gt: new Date() } } };
  return db().membership.findFirst({ where: { teamId, userId: user.id, user: { sessions: session } } });
}

/** Access is checked again for each event, so the stream ends the moment that the membership or the session does. */
export async function* watchTeam(user: SignedIn, teamId: string, signal?: AbortSignal): AsyncGenerator<Notice> {
  const events = await listen(teamId, signal);
  // Whatever changed while the page was not listening.
  yield { topic: "record" };
  for await (const [{ topic, recordId }] of events) {
    const actor = await currentActor(user, teamId);
    if (!actor) return yield { topic: "ended" };
    const mayKnow =
      may(actor.role, "read") ||
      recordId === teamId ||
      (await db().document.count({ where: { ...visibleDocuments(actor), id: recordId } }));
    if (mayKnow) yield { topic };
  }
}
