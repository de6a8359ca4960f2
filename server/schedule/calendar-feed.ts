import ical from "ical-generator";
import { MOST_SELECTED } from "@/engineering/inspection/due-date";
import { addMonths } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import { scheduleText } from "@/messages/schedule";
import { fill, localeOfUser } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { db } from "../platform/database";
import { hashOfToken, randomToken } from "../platform/secrets";
import { settings } from "../platform/settings";
import { todayOf } from "./due-dates";
import { elevatorsOf, OPEN_INSPECTION } from "./due-list";

/** The token belongs to the membership, so it ends with it. */
export async function createCalendarFeed(actor: Actor): Promise<{ path: string }> {
  const token = randomToken();
  await db().membership.updateMany({
    where: { ...scope(actor, "read"), userId: actor.userId },
    data: { feedTokenHash: hashOfToken(token) },
  });
  return { path: `/api/calendar/${token}` };
}

/** All-day events: scheduled inspections, and a year of due dates. A technician's feed holds their own. */
export async function calendarFeed(token: string): Promise<string | undefined> {
  const member = await db().membership.findUnique({
    where: { feedTokenHash: hashOfToken(token) },
    include: { team: true, user: true },
  });
  if (!member || !may(member.role, "read")) return undefined;
  const { teamId, team, user } = member;
  const where = elevatorsOf(member, { technicianId: member.role === "technician" ? user.id : undefined });
  const elevators = await db().equipment.findMany({
    where: {
      ...where,
      OR: [{ dueOn: { lte: addMonths(await todayOf(teamId), 12) } }, { inspections: { some: OPEN_INSPECTION } }],
    },
    select: {
      id: true,
      name: true,
      dueOn: true,
      building: true,
      inspections: { where: OPEN_INSPECTION, select: { id: true, name: true, date: true } },
    },
    orderBy: { dueOn: "asc" },
    take: MOST_SELECTED,
  });

  const calendar = ical({ name: `Prumo · ${team.name}`, prodId: { company: "Prumo", product: "Prumo" } });
  for (const { id, name, dueOn, building, inspections } of elevators) {
    const due = renderText(
      fill(scheduleText.dueEvent, { building: building.name, elevator: name }),
      localeOfUser(user),
    );
    const url = `${settings().PRUMO_URL}/t/${teamId}/equipment/${id}`;
    for (const event of inspections.length ? inspections : [{ id, name: due, date: dueOn! }]) {
      calendar.createEvent({
        id: event.id,
        start: new Date(event.date),
        allDay: true,
        summary: event.name,
        location: building.address || null,
        url,
      });
    }
  }
  return calendar.toString();
}
