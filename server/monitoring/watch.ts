import { renderText } from "@/engineering/units/render-text";
import { monitoringText as text } from "@/messages/monitoring";
import { fill, localeOfUser } from "@/messages/text";
import type { Actor } from "../access/actor";
import { may } from "../access/roles";
import { replaceJob } from "../jobs/jobs";
import { db, json, Prisma } from "../platform/database";
import { queueMail } from "../platform/queue";
import { settings } from "../platform/settings";
import { LIVE } from "../records/kinds";

/** Call it when a test run or one of its recordings has changed. Many files sent together share one job. */
export async function scoreIfWatched(actor: Actor, testRunId: string): Promise<void> {
  const where = { ...LIVE.testRun, id: testRunId, equipment: { ...LIVE.equipment, isWatched: true } };
  if (await db().testRun.count({ where })) await replaceJob(actor, "score-recordings", testRunId, {});
}

/** Tells everyone who works on the equipment, once for each recording. A simulated crack alerts nobody. */
export async function alertOfDamage(testRunId: string, damagedIds: string[]): Promise<void> {
  const fresh = await db().recordingScore.updateManyAndReturn({
    where: { recordingId: { in: damagedIds }, isAlerted: false, recording: { simulation: { equals: Prisma.DbNull } } },
    data: { isAlerted: true },
    select: { recording: { select: { name: true } } },
  });
  if (!fresh.length) return;
  const { name, equipment, team } = await db().testRun.findUniqueOrThrow({
    where: { id: testRunId },
    include: { equipment: true, team: true },
  });
  const facts = { equipment: equipment.name, testRun: name, count: fresh.length, file: fresh[0].recording.name };
  const message = fill(text.alert, facts);
  const members = await db().membership.findMany({ where: { teamId: team.id }, include: { user: true } });
  for (const { user } of members.filter(({ role }) => may(role, "record"))) {
    const data = { teamId: team.id, userId: user.id, testRunId, kind: "damaged", excerpt: "", message: json(message) };
    await db().notification.create({ data });
    if (team.isExample) continue;
    const locale = localeOfUser(user);
    await queueMail(
      { name: user.name, email: user.email },
      renderText(fill(text.alertSubject, facts), locale),
      `${renderText(message, locale)}\n\n${settings().PRUMO_URL}/t/${team.id}/test-runs/${testRunId}`,
    );
  }
}
