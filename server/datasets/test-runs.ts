import { z } from "zod";
import { positive } from "@/engineering/method/fields";
import { detectionText } from "@/messages/detection";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import type { TestRun } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";

export const testRunFields = z.object({
  name: schemas.name,
  date: schemas.calendarDate,
  sampleRate: positive(detectionText.rate, "Hz", { max: 1e10 }).nullable().default(null),
  notes: schemas.longText,
});
type TestRunFields = z.infer<typeof testRunFields>;
export type PlacedTestRun = TestRun & { equipment: Named & { building: Named } };

export const WITH_PLACE = { equipment: { select: { ...NAMED.select, building: NAMED } } };

export function listTestRuns(actor: Actor, query: ListQuery & { equipmentId?: string }): Promise<Page<PlacedTestRun>> {
  const filter = { ...live(actor, "testRun"), equipmentId: query.equipmentId };
  return listPage(query, db().testRun, filter, (page) => db().testRun.findMany({ ...page, include: WITH_PLACE }));
}

export async function getTestRun(actor: Actor, id: string): Promise<PlacedTestRun> {
  return found(await db().testRun.findFirst({ where: { ...live(actor, "testRun"), id }, include: WITH_PLACE }));
}

export async function createTestRun(actor: Actor, equipmentId: string, fields: TestRunFields): Promise<Saved> {
  await requireRecord(actor, "equipment", equipmentId);
  return createRecord(actor, "testRun", { ...fields, equipmentId });
}

export function updateTestRun(actor: Actor, target: Saved, fields: TestRunFields): Promise<Saved> {
  return editRecord(actor, "testRun", target, fields);
}
