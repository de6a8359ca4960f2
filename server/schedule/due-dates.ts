import { z } from "zod";
import { dueDate } from "@/engineering/inspection/due-date";
import { refuse } from "@/engineering/input-error";
import { todayIn } from "@/engineering/units/calendar";
import { scheduleText } from "@/messages/schedule";
import type { Actor } from "../access/actor";
import { db, transaction } from "../platform/database";
import { calendarDate } from "../platform/schemas";
import { editRecord, type Saved } from "../records/records";

const optionalDate = calendarDate.nullable();
export const serviceDates = z.object({
  installedOn: optionalDate,
  lastInspection: optionalDate,
  contractStart: optionalDate,
  contractEnd: optionalDate,
});

export async function todayOf(teamId: string): Promise<string> {
  return todayIn((await db().team.findUniqueOrThrow({ where: { id: teamId } })).timeZone);
}

/** Call it after changing an elevator's dates, or with no id after changing many, or the team's basis. */
export async function refreshDueDates(teamId: string, id?: string): Promise<void> {
  const { dueFrom } = await db().team.findUniqueOrThrow({ where: { id: teamId } });
  const select = { id: true, dueOn: true, lastInspection: true, installedOn: true, contractStart: true };
  const rows = await db().equipment.findMany({ where: { teamId, id }, select });
  const changed = rows
    .map((row) => ({ id: row.id, was: row.dueOn, due: dueDate(row, dueFrom) }))
    .filter(({ was, due }) => was !== due);
  await db().$executeRaw`
    update "Equipment" set "dueOn" = changed.due
    from jsonb_to_recordset(${JSON.stringify(changed)}::jsonb) as changed(id uuid, due text)
    where "Equipment".id = changed.id`;
}

export function setServiceDates(
  actor: Actor,
  target: Saved,
  dates: Partial<z.infer<typeof serviceDates>>,
): Promise<Saved> {
  return transaction(async () => {
    // A mistyped year would hide an overdue elevator.
    if ((dates.lastInspection ?? "") > (await todayOf(actor.teamId)))
      refuse("lastInspection", scheduleText.inTheFuture);
    const saved = await editRecord(actor, "equipment", target, dates);
    await refreshDueDates(actor.teamId, saved.id);
    return saved;
  });
}
