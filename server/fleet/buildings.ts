import { z } from "zod";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import { BuildingKind, type Building } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { listPage, type ListQuery, type Page } from "../records/listing";
import { createRecord, editRecord, live, type Saved } from "../records/records";

export const buildingFields = z.object({
  name: schemas.name,
  kind: z.enum(BuildingKind),
  address: schemas.shortText,
  notes: schemas.longText,
});
type BuildingFields = z.infer<typeof buildingFields>;

export function listBuildings(actor: Actor, query: ListQuery & { kind?: BuildingKind }): Promise<Page<Building>> {
  const filter = { ...live(actor, "building"), kind: query.kind };
  return listPage(query, db().building, filter, (page) => db().building.findMany(page));
}

export async function getBuilding(actor: Actor, id: string): Promise<Building> {
  return found(await db().building.findFirst({ where: { ...live(actor, "building"), id } }));
}

export function createBuilding(actor: Actor, fields: BuildingFields): Promise<Saved> {
  return createRecord(actor, "building", fields);
}

export function updateBuilding(actor: Actor, target: Saved, fields: BuildingFields): Promise<Saved> {
  return editRecord(actor, "building", target, fields);
}
