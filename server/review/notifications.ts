import type { noticeText } from "@/messages/review";
import type { Text } from "@/messages/text";
import { visibleDocuments, type Actor } from "../access/actor";
import { may, type Role } from "../access/roles";
import { db, type Prisma } from "../platform/database";
import { found } from "../platform/errors";
import { NAMED, pageFrom, sliceOf, type Named, type Page } from "../records/listing";

export type NoticeKind = keyof typeof noticeText;
export type InboxItem = {
  id: string;
  kind: NoticeKind;
  excerpt: string;
  createdAt: Date;
  readAt: Date | null;
  sender: Named | null;
  /** Without one, the notice is about the schedule, and has a message. */
  document: Named | null;
  message: Text | null;
  /** Of an alert of damage. */
  testRunId: string | null;
};

const EXCERPT_LENGTH = 160;

/** Everyone who can open the document. */
export async function listReaders(actor: Actor, documentId: string): Promise<(Named & { role: Role })[]> {
  found(await db().document.findFirst({ where: { ...visibleDocuments(actor), id: documentId } }));
  const members = await db().membership.findMany({
    where: { teamId: actor.teamId, OR: [{ role: { not: "reviewer" } }, { shares: { some: { documentId } } }] },
    select: { role: true, user: NAMED },
    orderBy: { createdAt: "asc" },
  });
  return members.map(({ role, user }) => ({ ...user, role }));
}

/** Those who issued, reviewed or commented on any revision. */
export async function participantsOf(documentId: string): Promise<string[]> {
  const revision = { documentId };
  const OR = [
    { revisions: { some: revision } },
    { reviews: { some: { revision } } },
    { comments: { some: { thread: { revision } } } },
  ];
  return (await db().user.findMany({ where: { OR }, select: { id: true } })).map(({ id }) => id);
}

/** Skips the sender, and anyone who cannot open the document. */
export async function notify(
  actor: Actor,
  documentId: string,
  kind: NoticeKind,
  userIds: string[],
  words = "",
): Promise<void> {
  const readers = (await listReaders(actor, documentId)).filter(
    ({ id }) => id !== actor.userId && userIds.includes(id),
  );
  const excerpt = [...words].slice(0, EXCERPT_LENGTH).join("");
  await db().notification.createMany({
    data: readers.map(({ id }) => ({ userId: id, senderId: actor.userId, documentId, kind, excerpt })),
  });
}

function inboxOf(actor: Actor): Prisma.NotificationWhereInput {
  return {
    userId: actor.userId,
    OR: [{ document: visibleDocuments(actor) }, ...(may(actor.role, "read") ? [{ teamId: actor.teamId }] : [])],
  };
}

export async function listInbox(actor: Actor, page: number): Promise<Page<InboxItem>> {
  const where = inboxOf(actor);
  const include = { sender: NAMED, document: NAMED };
  const rows = await db().notification.findMany({ where, include, orderBy: { createdAt: "desc" }, ...sliceOf(page) });
  return pageFrom(rows as InboxItem[], await db().notification.count({ where }));
}

export function countUnread(actor: Actor): Promise<number> {
  return db().notification.count({ where: { ...inboxOf(actor), readAt: null } });
}

/** Those of one document, or all. */
export async function markRead(actor: Actor, documentId?: string): Promise<void> {
  await db().notification.updateMany({
    where: { ...inboxOf(actor), documentId, readAt: null },
    data: { readAt: new Date() },
  });
}
