import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { standing, type Entry } from "@/engineering/inspection/entries";
import { worstAnswer } from "@/engineering/inspection/outcome";
import { findingText } from "@/messages/findings";
import type { Actor } from "../access/actor";
import { may } from "../access/roles";
import { PHOTO_STATE, photoState, type PhotoState } from "../inspections/packs";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { Severity, type Finding } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";
import { requireStaff } from "../schedule/assign";
import { todayOf } from "../schedule/due-dates";

export const findingFields = z.object({
  name: schemas.name,
  severity: z.enum(Severity),
  deadline: schemas.calendarDate,
  ownerId: schemas.id.nullable(),
  notes: schemas.longText,
});
type FindingFields = z.infer<typeof findingFields>;

export const findingFilter = z
  .object({ state: z.enum(["open", "late", "cleared"]), equipmentId: schemas.id, inspectionId: schemas.id })
  .partial();
export type FindingRow = Finding & { owner: Named | null; equipment: Named & { building: Named } };
export type FindingView = FindingRow & {
  inspections: Named[];
  before: PhotoState[];
  after: PhotoState[];
  notices: { id: string; createdAt: Date; acknowledgedAt: Date | null; acknowledgedBy: string }[];
};

const PLACED = { owner: NAMED, equipment: { select: { ...NAMED.select, building: NAMED } } };

export async function listFindings(
  actor: Actor,
  query: ListQuery & z.infer<typeof findingFilter>,
): Promise<Page<FindingRow>> {
  const { state, equipmentId, inspectionId } = query;
  const open = { clearedOn: null };
  const states = {
    open,
    late: { ...open, deadline: { lt: await todayOf(actor.teamId) } },
    cleared: { clearedOn: { not: null } },
  };
  const inspections = inspectionId ? { some: { id: inspectionId } } : undefined;
  const filter = { ...live(actor, "finding"), ...(state && states[state]), equipmentId, inspections };
  return listPage(query, db().finding, filter, (page) => db().finding.findMany({ ...page, include: PLACED }));
}

/** Its photos before include those that its inspections took of its item. */
export async function getFinding(actor: Actor, id: string): Promise<FindingView> {
  const notices = {
    select: { id: true, createdAt: true, acknowledgedAt: true, acknowledgedBy: true },
    orderBy: { createdAt: "desc" },
  } as const;
  const entries = { where: { content: { path: ["kind"], equals: "photo" } } };
  const include = {
    ...PLACED,
    notices,
    photos: PHOTO_STATE,
    inspections: { select: { ...NAMED.select, entries, photos: PHOTO_STATE } },
  };
  const { photos, inspections, ...finding } = found(
    await db().finding.findFirst({ where: { ...live(actor, "finding"), id }, include }),
  );
  const inspected = inspections.flatMap((inspection) => {
    const ofItem = standing(inspection.entries.map(({ content }) => content as Entry)).filter(
      ({ value }) => value === finding.itemId,
    );
    return inspection.photos.filter((photo) => ofItem.some(({ subject }) => subject === photo.id));
  });
  return {
    ...finding,
    inspections: inspections.map(({ id, name }) => ({ id, name })),
    before: [...inspected, ...photos.filter(({ isAfter }) => !isAfter)].map(photoState),
    after: photos.filter(({ isAfter }) => isAfter).map(photoState),
  };
}

export async function createFinding(actor: Actor, equipmentId: string, fields: FindingFields): Promise<Saved> {
  await requireRecord(actor, "equipment", equipmentId, "record");
  if (fields.ownerId) await requireStaff(actor, fields.ownerId, "ownerId");
  return createRecord(actor, "finding", { ...fields, equipmentId });
}

export function updateFinding(actor: Actor, target: Saved, fields: FindingFields): Promise<Saved> {
  return transaction(async () => {
    const { severity, ownerId } = found(
      await db().finding.findFirst({ where: { ...live(actor, "finding", "record"), id: target.id } }),
    );
    if (worstAnswer([severity, fields.severity]) !== fields.severity && !may(actor.role, "engineer"))
      refuse("severity", findingText.engineerLowers);
    if (fields.ownerId && fields.ownerId !== ownerId) await requireStaff(actor, fields.ownerId, "ownerId");
    return editRecord(actor, "finding", target, fields);
  });
}

/** Clears it by saying what was done, or with `null` opens it again. */
export async function clearFinding(actor: Actor, target: Saved, remedy: string | null): Promise<Saved> {
  return editRecord(actor, "finding", target, {
    remedy: remedy ?? "",
    clearedOn: remedy && (await todayOf(actor.teamId)),
  });
}
