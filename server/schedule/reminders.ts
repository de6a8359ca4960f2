import { addDays, todayIn } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import { scheduleText as text } from "@/messages/schedule";
import { fill, localeOfUser } from "@/messages/text";
import type { Actor } from "../access/actor";
import { may } from "../access/roles";
import { db, json, transaction } from "../platform/database";
import { publish } from "../platform/events";
import { queueMail } from "../platform/queue";
import { settings } from "../platform/settings";
import { live } from "../records/records";
import { countDue } from "./due-list";

const DAYS_BETWEEN = 7;

/** Owners and engineers hear of the whole fleet, a technician of their own part. */
async function remind(actor: Actor, today: string): Promise<void> {
  const { teamId, userId } = actor;
  const own = may(actor.role, "engineer") ? undefined : userId;
  const { overdue, soon, contracts } = await countDue(actor, { technicianId: own });
  const late = await db().finding.count({
    where: { ...live(actor, "finding"), ownerId: own, clearedOn: null, deadline: { lt: today } },
  });
  if (!(overdue || soon || contracts || late)) return;

  // Of two workers that run this at once, one moves the date and the other finds it moved.
  const where = { teamId, userId, remindedOn: { lte: addDays(today, -DAYS_BETWEEN) } };
  if (!(await db().membership.updateMany({ where, data: { remindedOn: today } })).count) return;
  const message = fill(text.reminder, { overdue, soon, contracts, late });
  await db().notification.create({ data: { teamId, userId, kind: "reminder", excerpt: "", message: json(message) } });
  await publish({ teamId, recordId: teamId, topic: "record" });

  const { user, team } = await db().membership.findFirstOrThrow({
    where: { teamId, userId },
    include: { user: true, team: true },
  });
  const locale = localeOfUser(user);
  const subject = renderText(fill(text.reminderSubject, { team: team.name }), locale);
  await queueMail(
    { name: user.name, email: user.email },
    subject,
    `${renderText(message, locale)}\n\n${settings().PRUMO_URL}/t/${teamId}/due`,
  );
}

/** Safe to call as often as wanted: each member hears at most once a week, and only when something is due. */
export async function sendReminders(now = new Date()): Promise<void> {
  const members = await db().membership.findMany({ where: { team: { isExample: false } }, include: { team: true } });
  for (const member of members.filter(({ role }) => may(role, "record"))) {
    const today = todayIn(member.team.timeZone, now);
    if (member.remindedOn <= addDays(today, -DAYS_BETWEEN)) await transaction(() => remind(member, today));
  }
}
