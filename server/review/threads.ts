import type { Block } from "@/engineering/sheet/blocks";
import { scope, visibleDocuments, type Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { audit } from "../records/audit";
import { NAMED, type Named } from "../records/listing";
import { mentionedIn } from "./mentions";
import { listReaders, notify, participantsOf } from "./notifications";

export type ThreadView = {
  id: string;
  anchor: string | null;
  resolvedAt: Date | null;
  revision: { id: string; number: number };
  comments: { id: string; body: string; createdAt: Date; user: Named }[];
};

/** Of all revisions: a question stays open until someone resolves it, whatever is issued meanwhile. */
export async function listThreads(actor: Actor, documentId: string): Promise<ThreadView[]> {
  found(await db().document.findFirst({ where: { ...visibleDocuments(actor), id: documentId } }));
  return db().thread.findMany({
    where: { revision: { documentId } },
    include: {
      revision: { select: { id: true, number: true } },
      comments: { include: { user: NAMED }, orderBy: { createdAt: "asc" } },
    },
    orderBy: { createdAt: "asc" },
  });
}

async function addComment(
  actor: Actor,
  documentId: string,
  threadId: string,
  body: string,
  followers: string[],
): Promise<void> {
  await db().comment.create({ data: { threadId, userId: actor.userId, body } });
  const mentioned = mentionedIn(body, await listReaders(actor, documentId));
  await notify(actor, documentId, "mentioned", mentioned, body);
  await notify(
    actor,
    documentId,
    "commented",
    followers.filter((id) => !mentioned.includes(id)),
    body,
  );
  await audit(actor, documentId, "commented");
}

export function startThread(
  actor: Actor,
  start: { revisionId: string; anchor: string | null; body: string },
): Promise<{ id: string }> {
  return transaction(async () => {
    const { revisionId, anchor, body } = start;
    const document = { ...visibleDocuments(actor), ...scope(actor, "comment") };
    const { documentId, blocks } = found(await db().revision.findFirst({ where: { id: revisionId, document } }));
    if (anchor !== null) found((blocks as Block[]).find((block) => block.kind === "heading" && block.id === anchor));
    const { id } = await db().thread.create({ data: { revisionId, anchor } });
    await addComment(actor, documentId, id, body, await participantsOf(documentId));
    return { id };
  });
}

async function openThread(actor: Actor, id: string): Promise<{ documentId: string; followers: string[] }> {
  const document = { ...visibleDocuments(actor), ...scope(actor, "comment") };
  const include = { revision: { select: { documentId: true, userId: true } }, comments: { select: { userId: true } } };
  const { revision, comments } = found(await db().thread.findFirst({ where: { id, revision: { document } }, include }));
  return { documentId: revision.documentId, followers: [revision, ...comments].map(({ userId }) => userId) };
}

export function replyToThread(actor: Actor, id: string, body: string): Promise<void> {
  return transaction(async () => {
    const { documentId, followers } = await openThread(actor, id);
    await addComment(actor, documentId, id, body, followers);
  });
}

export function resolveThread(actor: Actor, id: string, resolved: boolean): Promise<void> {
  return transaction(async () => {
    const { documentId } = await openThread(actor, id);
    await db().thread.update({ where: { id }, data: { resolvedAt: resolved ? new Date() : null } });
    await audit(actor, documentId, resolved ? "resolved" : "reopened");
  });
}
