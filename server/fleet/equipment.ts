import { z } from "zod";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import { EquipmentKind, type Equipment } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";

export const equipmentFields = z.object({
  name: schemas.name,
  kind: z.enum(EquipmentKind),
  manufacturer: schemas.shortText,
  serialNumber: schemas.shortText,
  notes: schemas.longText,
});
type EquipmentFields = z.infer<typeof equipmentFields>;
export type PlacedEquipment = Equipment & { building: Named };

export function listEquipment(
  actor: Actor,
  query: ListQuery & { kind?: EquipmentKind; buildingId?: string; projectId?: string },
): Promise<Page<PlacedEquipment>> {
  const { kind, buildingId, projectId } = query;
  const projects = projectId ? { some: { id: projectId } } : undefined;
  const filter = { ...live(actor, "equipment"), kind, buildingId, projects };
  return listPage(query, db().equipment, filter, (page) =>
    db().equipment.findMany({ ...page, include: { building: NAMED } }),
  );
}

export async function getEquipment(actor: Actor, id: string): Promise<PlacedEquipment> {
  return found(
    await db().equipment.findFirst({ where: { ...live(actor, "equipment"), id }, include: { building: NAMED } }),
  );
}

export async function createEquipment(actor: Actor, buildingId: string, fields: EquipmentFields): Promise<Saved> {
  await requireRecord(actor, "building", buildingId);
  return createRecord(actor, "equipment", { ...fields, buildingId });
}

export function updateEquipment(actor: Actor, target: Saved, fields: EquipmentFields): Promise<Saved> {
  return editRecord(actor, "equipment", target, fields);
}
