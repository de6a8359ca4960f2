import { z } from "zod";
import type { Actor } from "../access/actor";
import { may } from "../access/roles";
import type { SignedIn } from "../accounts/sessions";
import { currentActor } from "../live/watch-team";
import { db } from "../platform/database";
import { listen, send } from "../platform/events";
import { draftChannel, requireReport, storeUpdate, updatesAfter } from "./drafts";

const yId = z.object({ client: z.number(), clock: z.number() }).nullish();
const position = z.object({ type: yId, item: yId, tname: z.string().max(20).nullish(), assoc: z.number().optional() });
/** Where one open editor's selection is, as Yjs positions. `client` is that editor's number. */
export const presence = z.object({
  client: z.number(),
  cursor: z.object({ anchor: position, head: position }).nullable(),
  hasLeft: z.boolean().optional(),
});
export type Presence = z.infer<typeof presence> & { name: string };

/** Updates are in base 64. The first message of a stream holds the whole draft. */
export type DraftMessage = { whole: string } | { update: string } | { presence: Presence } | { ended: true };

export async function pushEdits(
  user: SignedIn,
  actor: Actor,
  documentId: string,
  edits: { update?: string; presence?: z.infer<typeof presence> },
): Promise<void> {
  if (edits.update) await storeUpdate(actor, documentId, Buffer.from(edits.update, "base64"));
  else await requireReport(actor, documentId, "engineer");
  if (edits.presence) await send(draftChannel(documentId), { presence: { ...edits.presence, name: user.name } });
}

async function mayStillRead(user: SignedIn, teamId: string, id: string): Promise<boolean> {
  const actor = await currentActor(user, teamId);
  return (
    actor !== null &&
    may(actor.role, "read") &&
    (await db().document.count({ where: { id, teamId, deletedAt: null } })) > 0
  );
}

/** Edits travel through PostgreSQL, so they reach those on other web processes. Access is checked for each. */
export async function* followDraft(
  user: SignedIn,
  actor: Actor,
  documentId: string,
  signal?: AbortSignal,
): AsyncGenerator<DraftMessage> {
  const events = await listen<{ presence?: Presence }>(draftChannel(documentId), signal);
  let { update, position } = await updatesAfter(documentId, 0n);
  if (!(await mayStillRead(user, actor.teamId, documentId))) return yield { ended: true };
  yield { whole: Buffer.from(update).toString("base64") };
  for await (const [event] of events) {
    if (!(await mayStillRead(user, actor.teamId, documentId))) return yield { ended: true };
    if (event.presence) {
      yield { presence: event.presence };
      continue;
    }
    const sent = position;
    ({ update, position } = await updatesAfter(documentId, position));
    if (position > sent) yield { update: Buffer.from(update).toString("base64") };
  }
}
