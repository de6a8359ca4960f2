import { refuse } from "@/engineering/input-error";
import type { Passage } from "@/engineering/review/passages";
import { inputText } from "@/messages/input";
import type { Text } from "@/messages/text";
import { scope, visibleDocuments, type Actor } from "../access/actor";
import { db, json, transaction } from "../platform/database";
import { found } from "../platform/errors";
import type { SuggestionVerdict } from "../platform/prisma/enums";
import { audit } from "../records/audit";
import { NAMED, type Named } from "../records/listing";
import { anchoredIn, type ThreadPlace } from "./anchors";
import { mentionedIn } from "./mentions";
import { listReaders, notify, participantsOf } from "./notifications";

export type ThreadView = {
  id: string;
  anchor: string | null;
  step: string | null;
  label: Text | null;
  passage: Passage | null;
  suggestion: string | null;
  verdict: SuggestionVerdict | null;
  resolvedAt: Date | null;
  revision: { id: string; number: number };
  comments: { id: string; body: string; createdAt: Date; user: Named }[];
};

/** Of all revisions: a question stays open until someone resolves it, whatever is issued meanwhile. */
export async function listThreads(actor: Actor, documentId: string): Promise<ThreadView[]> {
  found(await db().document.findFirst({ where: { ...visibleDocuments(actor), id: documentId } }));
  const threads = await db().thread.findMany({
    where: { revision: { documentId } },
    include: {
      revision: { select: { id: true, number: true } },
      comments: { include: { user: NAMED }, orderBy: { createdAt: "asc" } },
    },
    orderBy: { createdAt: "asc" },
  });
  return threads as ThreadView[];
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
  { revisionId, body, ...place }: ThreadPlace & { revisionId: string; body: string },
): Promise<{ id: string }> {
  return transaction(async () => {
    const document = { ...visibleDocuments(actor), ...scope(actor, "comment") };
    const { documentId, ...revision } = found(await db().revision.findFirst({ where: { id: revisionId, document } }));
    const { label, ...anchored } = anchoredIn(revision, place);
    if (!body && anchored.suggestion === undefined) refuse("body", inputText.required);
    const { id } = await db().thread.create({ data: { revisionId, ...anchored, label: label && json(label) } });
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
