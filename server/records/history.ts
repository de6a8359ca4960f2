import { scope, type Actor } from "../access/actor";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import type { AuditAction, AuditDetails } from "./audit";
import { pageFrom, sliceOf, type Page } from "./listing";

export type HistoryEntry = { id: string; at: Date; userName: string; action: AuditAction; details: AuditDetails };
const PAGE_SIZE = 10;

export async function listHistory(actor: Actor, recordId: string, page: number): Promise<Page<HistoryEntry>> {
  const where = { ...scope(actor, "read"), recordId };
  // Every record's history begins with its creation.
  const total = found((await db().auditEvent.count({ where })) || null);
  const events = await db().auditEvent.findMany({
    where,
    include: { user: { select: { name: true } } },
    orderBy: { position: "desc" },
    ...sliceOf(page, PAGE_SIZE),
  });
  const rows = events.map(({ id, at, user, action, details }) => ({
    ...{ id, at, userName: user.name },
    ...{ action: action as AuditAction, details: details as AuditDetails },
  }));
  return pageFrom(rows, total, PAGE_SIZE);
}
