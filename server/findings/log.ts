import { z } from "zod";
import { plainString } from "@/engineering/method/validate";
import type { Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import { LogKind, type LogEntry } from "../platform/prisma/client";
import { calendarDate } from "../platform/schemas";
import { audit } from "../records/audit";
import { NAMED, pageFrom, sliceOf, type Named, type Page } from "../records/listing";
import { live, requireRecord } from "../records/records";

export const logFields = z.object({ kind: z.enum(LogKind), date: calendarDate, text: plainString(10_000).min(1) });
export type LogRow = LogEntry & { user: Named };
const PAGE_SIZE = 10;

export async function listLog(actor: Actor, equipmentId: string, page: number): Promise<Page<LogRow>> {
  const where = { equipmentId, equipment: live(actor, "equipment") };
  const rows = await db().logEntry.findMany({
    where,
    include: { user: NAMED },
    orderBy: [{ date: "desc" }, { id: "desc" }],
    ...sliceOf(page, PAGE_SIZE),
  });
  return pageFrom(rows, await db().logEntry.count({ where }), PAGE_SIZE);
}

export function addToLog(actor: Actor, equipmentId: string, fields: z.infer<typeof logFields>): Promise<void> {
  return transaction(async () => {
    await requireRecord(actor, "equipment", equipmentId, "record");
    await db().logEntry.create({ data: { ...fields, equipmentId, userId: actor.userId } });
    await audit(actor, equipmentId, "logged");
  });
}
