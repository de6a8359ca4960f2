import { isDeepStrictEqual } from "node:util";
import type { actionText } from "@/messages/records";
import type { Actor } from "../access/actor";
import type { Role } from "../access/roles";
import { db } from "../platform/database";
import { publish } from "../platform/events";

export type AuditAction = keyof typeof actionText;
export type Change = { field: string; from: unknown; to: unknown };
export type AuditDetails = { changes?: Change[]; name?: string; number?: number; role?: Role };

/** Adds to a record's history and tells open pages, both in the caller's transaction. */
export async function audit(
  actor: Actor,
  recordId: string,
  action: AuditAction,
  details: AuditDetails = {},
): Promise<void> {
  await auditMany(actor, action, [{ id: recordId, details }]);
}

export async function auditMany(
  actor: Actor,
  action: AuditAction,
  records: { id: string; details?: AuditDetails }[],
): Promise<void> {
  if (!records.length) return;
  const { teamId, userId } = actor;
  // One parameter for all rows: Prisma's createMany takes seconds over a fleet's worth of them.
  await db().$executeRaw`
    insert into "AuditEvent" (id, "teamId", "userId", "recordId", action, details)
    select gen_random_uuid(), ${teamId}::uuid, ${userId}::uuid, id, ${action}, coalesce(details, '{}')
    from jsonb_to_recordset(${JSON.stringify(records)}::jsonb) as event(id uuid, details jsonb)`;
  await publish({ teamId, recordId: records[0].id, topic: "record", userId });
}

export function changesBetween(before: object, after: object): Change[] {
  return Object.entries(after)
    .map(([field, to]: [string, unknown]) => ({ field, from: (before as Record<string, unknown>)[field], to }))
    .filter(({ from, to }) => to !== undefined && !isDeepStrictEqual(from, to));
}
