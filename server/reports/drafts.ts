import * as Y from "yjs";
import { refuse } from "@/engineering/input-error";
import { reportText as text } from "@/messages/reports";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import type { Permission } from "../access/roles";
import { db, lockRecord, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { send } from "../platform/events";
import type { Document } from "../platform/prisma/client";
import { audit } from "../records/audit";
import { live } from "../records/records";

const LARGEST_DRAFT_MB = 20;
const MERGE_AFTER = 200;
const ONE_SITTING_MS = 3600_000;

export function draftChannel(documentId: string): string {
  return `draft:${documentId}`;
}

/** Outside reviewers see revisions only, never the draft. */
export async function requireReport(actor: Actor, id: string, permission?: Permission): Promise<Document> {
  return found(
    await db().document.findFirst({ where: { ...live(actor, "document", permission), kind: "designReport", id } }),
  );
}

/** One update that holds all those after `position`, and the position of the last. */
export async function updatesAfter(
  documentId: string,
  position: bigint,
): Promise<{ update: Uint8Array; position: bigint }> {
  const rows = await db().draftUpdate.findMany({
    where: { documentId, position: { gt: position } },
    orderBy: { position: "asc" },
  });
  return { update: Y.mergeUpdates(rows.map(({ update }) => update)), position: rows.at(-1)?.position ?? position };
}

export async function loadDraft(documentId: string): Promise<Y.Doc> {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, (await updatesAfter(documentId, 0n)).update);
  return doc;
}

/** The merged row takes the last position, so whoever was behind gets all of it, which is harmless. */
async function mergeUpTo(documentId: string, position: bigint): Promise<void> {
  const update = Buffer.from(Y.encodeStateAsUpdate(await loadDraft(documentId)));
  await db().draftUpdate.deleteMany({ where: { documentId, position: { lt: position } } });
  await db().draftUpdate.update({ where: { documentId_position: { documentId, position } }, data: { update } });
}

/** The history names who wrote and when, but not each keystroke. */
async function noteWriter(actor: Actor, recordId: string): Promise<void> {
  const since = new Date(Date.now() - ONE_SITTING_MS);
  if (await db().auditEvent.count({ where: { recordId, userId: actor.userId, action: "wrote", at: { gt: since } } }))
    return;
  await db().document.update({ where: { id: recordId }, data: { updatedAt: new Date() } });
  await audit(actor, recordId, "wrote");
}

/** Storing an update twice changes nothing, so a browser may send again whatever was not confirmed. */
export function storeUpdate(actor: Actor, documentId: string, update: Uint8Array): Promise<void> {
  return transaction(async () => {
    await requireReport(actor, documentId, "engineer");
    try {
      Y.decodeUpdate(update);
    } catch {
      refuse("update", text.unreadableEdit);
    }
    // Under the lock, a document's positions commit in order, so a follower skips none.
    await lockRecord(draftChannel(documentId));
    const [{ rows, bytes }] = await db().$queryRaw<{ rows: number; bytes: number }[]>`
      select count(*)::int as rows, coalesce(sum(octet_length("update")), 0)::int as bytes
      from "DraftUpdate" where "documentId" = ${documentId}::uuid`;
    const isTooLarge = bytes + update.length > LARGEST_DRAFT_MB * 2 ** 20;
    // An edit that only deletes is always taken: it is the way back under the limit.
    if (isTooLarge && Y.decodeUpdate(update).structs.length)
      throw new Refusal("PAYLOAD_TOO_LARGE", fill(text.draftTooLarge, { limit: LARGEST_DRAFT_MB }));
    const data = { documentId, update: Buffer.from(update) };
    const { position } = await db().draftUpdate.create({ data, select: { position: true } });
    if (rows >= MERGE_AFTER || isTooLarge) await mergeUpTo(documentId, position);
    await noteWriter(actor, documentId);
    await send(draftChannel(documentId), {});
  });
}

/** An edit made on the server, which reaches the open editors as anyone's does. */
export function editDraft(actor: Actor, documentId: string, edit: (doc: Y.Doc) => void): Promise<void> {
  return transaction(async () => {
    await lockRecord(draftChannel(documentId));
    const doc = await loadDraft(documentId);
    const before = Y.encodeStateVector(doc);
    doc.transact(() => edit(doc));
    await storeUpdate(actor, documentId, Y.encodeStateAsUpdate(doc, before));
  });
}
