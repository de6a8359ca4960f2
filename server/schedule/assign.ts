import { refuse } from "@/engineering/input-error";
import { renderText } from "@/engineering/units/render-text";
import { inspectionText } from "@/messages/inspections";
import { scheduleText } from "@/messages/schedule";
import { fill, type Locale } from "@/messages/text";
import { actorIn, scope, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { db, json, lockRecord, transaction } from "../platform/database";
import { Refusal } from "../platform/errors";
import { auditMany } from "../records/audit";
import { NAMED } from "../records/listing";
import { createRecords } from "../records/records";
import { elevatorsOf, OPEN_INSPECTION } from "./due-list";

export type Assignment = { equipmentIds: string[]; technicianId: string; date: string };

export async function requireStaff(actor: Actor, userId: string, field: string): Promise<void> {
  if (!may((await actorIn(actor.teamId, userId)).role, "record")) refuse(field, scheduleText.cannotInspect);
}

/** Gives each elevator one open inspection, by this technician on this day. */
export function assignInspections(
  actor: Actor,
  { equipmentIds, technicianId, date }: Assignment,
  locale: Locale,
): Promise<void> {
  return transaction(async () => {
    const { teamId } = scope(actor, "record");
    await lockRecord(`schedule of ${teamId}`);
    const where = { ...elevatorsOf(actor), id: { in: equipmentIds } };
    const select = {
      id: true,
      name: true,
      building: NAMED,
      inspections: { where: OPEN_INSPECTION, select: { id: true } },
    };
    const elevators = await db().equipment.findMany({ where, select });
    if (elevators.length !== new Set(equipmentIds).size) throw new Refusal("NOT_FOUND");
    await requireStaff(actor, technicianId, "technicianId");

    const open = elevators.flatMap(({ inspections }) => inspections.map(({ id }) => id));
    await db().inspection.updateMany({ where: { id: { in: open } }, data: { technicianId, date } });
    const { name } = await db().user.findUniqueOrThrow({ where: { id: technicianId } });
    await auditMany(
      actor,
      "rescheduled",
      open.map((id) => ({ id, details: { name } })),
    );
    const fresh = elevators
      .filter(({ inspections }) => !inspections.length)
      .map(({ id, name: elevator, building }) => {
        const title = fill(inspectionText.name, { year: date.slice(0, 4), building: building.name, elevator });
        return { name: renderText(title, locale), equipmentId: id, technicianId, date };
      });
    await createRecords(actor, "inspection", fresh);
    await db().equipment.updateMany({ where: { id: { in: equipmentIds } }, data: { technicianId } });

    if (technicianId === actor.userId) return;
    const message = json(fill(scheduleText.assigned, { count: elevators.length, date: { date } }));
    await db().notification.create({
      data: { teamId, userId: technicianId, senderId: actor.userId, kind: "assigned", excerpt: "", message },
    });
  });
}
