import { z } from "zod";
import type { Verdict } from "@/engineering/signal/detection/detect";
import { rateField, speedField } from "@/engineering/signal/detection/fields";
import type { Actor } from "../access/actor";
import { worstScores } from "../monitoring/scores";
import { scoreIfWatched } from "../monitoring/watch";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import type { TestRun } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";

export const testRunFields = z.object({
  name: schemas.name,
  date: schemas.calendarDate,
  sampleRate: rateField.nullable().default(null),
  speed: speedField.nullable().optional(),
  notes: schemas.longText,
});
type TestRunFields = z.infer<typeof testRunFields>;
export type PlacedTestRun = TestRun & { equipment: Named & { building: Named } };
/** `verdict` is that of its worst scored recording. */
export type TestRunRow = PlacedTestRun & { verdict?: Verdict };

export const WITH_PLACE = { equipment: { select: { ...NAMED.select, building: NAMED } } };

export function listTestRuns(actor: Actor, query: ListQuery & { equipmentId?: string }): Promise<Page<TestRunRow>> {
  const filter = { ...live(actor, "testRun"), equipmentId: query.equipmentId };
  return listPage(query, db().testRun, filter, async (page) => {
    const rows = await db().testRun.findMany({ ...page, include: WITH_PLACE });
    const worst = await worstScores(rows.map(({ id }) => id));
    return rows.map((row) => ({ ...row, verdict: worst.get(row.id)?.verdict }));
  });
}

export async function getTestRun(actor: Actor, id: string): Promise<PlacedTestRun> {
  return found(await db().testRun.findFirst({ where: { ...live(actor, "testRun"), id }, include: WITH_PLACE }));
}

export async function createTestRun(actor: Actor, equipmentId: string, fields: TestRunFields): Promise<Saved> {
  await requireRecord(actor, "equipment", equipmentId);
  return createRecord(actor, "testRun", { ...fields, equipmentId });
}

export function updateTestRun(actor: Actor, target: Saved, fields: TestRunFields): Promise<Saved> {
  return transaction(async () => {
    const saved = await editRecord(actor, "testRun", target, fields);
    await scoreIfWatched(actor, saved.id);
    return saved;
  });
}
