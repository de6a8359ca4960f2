import { z } from "zod";
import { parseModel } from "@/engineering/rotor/model-inputs";
import type { GivenModel } from "@/engineering/rotor/simulate";
import type { Actor } from "../access/actor";
import { db, json } from "../platform/database";
import { found } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";

export const rotorModelFields = z.object({ name: schemas.name, notes: schemas.longText, input: z.unknown() });
type Fields = z.infer<typeof rotorModelFields>;

export type RotorModelView = Saved & {
  name: string;
  notes: string;
  updatedAt: Date;
  input: GivenModel;
  equipment: Named & { building: Named };
};

const select = {
  ...{ id: true, name: true, notes: true, version: true, updatedAt: true, input: true },
  equipment: { select: { ...NAMED.select, building: NAMED } },
} as const;

export function listRotorModels(
  actor: Actor,
  query: ListQuery & { equipmentId?: string },
): Promise<Page<RotorModelView>> {
  const filter = { ...live(actor, "rotorModel"), equipmentId: query.equipmentId };
  return listPage(query, db().rotorModel, filter, async (page) =>
    (await db().rotorModel.findMany({ ...page, select })).map((row) => ({ ...row, input: row.input as GivenModel })),
  );
}

export async function getRotorModel(actor: Actor, id: string): Promise<RotorModelView> {
  const row = found(await db().rotorModel.findFirst({ where: { ...live(actor, "rotorModel"), id }, select }));
  return { ...row, input: row.input as GivenModel };
}

export async function createRotorModel(actor: Actor, equipmentId: string, fields: Fields): Promise<Saved> {
  await requireRecord(actor, "equipment", equipmentId, "engineer");
  parseModel(fields.input);
  return createRecord(actor, "rotorModel", { ...fields, equipmentId, input: json(fields.input) });
}

export async function updateRotorModel(actor: Actor, target: Saved, fields: Fields): Promise<Saved> {
  await requireRecord(actor, "rotorModel", target.id, "engineer");
  parseModel(fields.input);
  return editRecord(actor, "rotorModel", target, { ...fields, input: json(fields.input) });
}
