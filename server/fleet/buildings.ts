import { z } from "zod";
import { customIssue } from "@/engineering/method/validate";
import { parseTaxId } from "@/formats/fleet/tax-id";
import { buildingText } from "@/messages/fleet";
import { inputText } from "@/messages/input";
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
  district: schemas.shortText,
  taxId: schemas.shortText.transform((given, context) => {
    const taxId = given && parseTaxId(given);
    if (taxId === undefined) context.addIssue(customIssue(buildingText.badTaxId));
    return taxId ?? "";
  }),
  contactEmail: schemas.shortText.refine((given) => !given || schemas.email.safeParse(given).success, {
    params: { text: inputText.email },
  }),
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

export function createBuilding(
  actor: Actor,
  fields: Pick<BuildingFields, "name" | "kind"> & Partial<BuildingFields>,
): Promise<Saved> {
  return createRecord(actor, "building", fields);
}

export function updateBuilding(actor: Actor, target: Saved, fields: BuildingFields): Promise<Saved> {
  return editRecord(actor, "building", target, fields);
}
