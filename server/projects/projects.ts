import { z } from "zod";
import type { Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import type { Project } from "../platform/prisma/client";
import * as schemas from "../platform/schemas";
import { audit } from "../records/audit";
import { listPage, type ListQuery, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";

export const projectFields = z.object({ name: schemas.name, notes: schemas.longText });
type ProjectFields = z.infer<typeof projectFields>;

export function listProjects(actor: Actor, query: ListQuery): Promise<Page<Project>> {
  return listPage(query, db().project, live(actor, "project"), (page) => db().project.findMany(page));
}

export async function getProject(actor: Actor, id: string): Promise<Project> {
  return found(await db().project.findFirst({ where: { ...live(actor, "project"), id } }));
}

export function createProject(actor: Actor, fields: ProjectFields): Promise<Saved> {
  return createRecord(actor, "project", fields);
}

export function updateProject(actor: Actor, target: Saved, fields: ProjectFields): Promise<Saved> {
  return editRecord(actor, "project", target, fields);
}

export function linkEquipment(actor: Actor, link: { id: string; equipmentId: string; linked: boolean }): Promise<void> {
  return transaction(async () => {
    const { id } = await requireRecord(actor, "project", link.id, "engineer");
    const { name } = await requireRecord(actor, "equipment", link.equipmentId);
    const equipment = { [link.linked ? "connect" : "disconnect"]: { id: link.equipmentId } };
    await db().project.update({ where: { id }, data: { equipment } });
    await audit(actor, id, link.linked ? "linked" : "unlinked", { name });
  });
}
