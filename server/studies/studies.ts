import { z } from "zod";
import type { DataSheet } from "@/engineering/elevator/data-sheet";
import { NEW_PLAN, studyPlan, type Plan } from "@/engineering/elevator/study/plan";
import type { Actor } from "../access/actor";
import { getDataSheet } from "../fleet/data-sheets";
import { db, json, transaction } from "../platform/database";
import { found } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";

export const studyFields = z.object({ name: schemas.name, plan: studyPlan });
type Placed = Named & { building: Named };
export type StudyRow = Named & { updatedAt: Date; equipment: Placed };
export type StudyView = StudyRow & { version: number; plan: Plan; dataSheet: DataSheet; project: Named | null };

const PLACED = { id: true, name: true, building: NAMED } as const;

export function listStudies(
  actor: Actor,
  query: ListQuery & { equipmentId?: string; projectId?: string },
): Promise<Page<StudyRow>> {
  const filter = { ...live(actor, "study"), equipmentId: query.equipmentId, projectId: query.projectId };
  const select = { id: true, name: true, updatedAt: true, equipment: { select: PLACED } };
  return listPage(query, db().study, filter, (page) => db().study.findMany({ ...page, select }));
}

export async function getStudy(actor: Actor, id: string): Promise<StudyView> {
  const include = { project: NAMED, equipment: { select: { ...PLACED, dataSheet: true } } };
  const study = found(await db().study.findFirst({ where: { ...live(actor, "study"), id }, include }));
  const { dataSheet, ...equipment } = study.equipment;
  return { ...study, equipment, plan: study.plan as Plan, dataSheet: dataSheet as DataSheet };
}

/** Starts a study of an elevator under the current rules, with nothing proposed yet. */
export function startStudy(
  actor: Actor,
  { equipmentId, projectId }: { equipmentId: string; projectId?: string },
  name: string,
): Promise<Saved> {
  return transaction(async () => {
    await getDataSheet(actor, equipmentId);
    if (projectId) await requireRecord(actor, "project", projectId);
    return createRecord(actor, "study", { name, equipmentId, projectId, plan: json(NEW_PLAN) });
  });
}

export function updateStudy(actor: Actor, target: Saved, { name, plan }: z.infer<typeof studyFields>): Promise<Saved> {
  return editRecord(actor, "study", target, { name, plan: json(plan) });
}
