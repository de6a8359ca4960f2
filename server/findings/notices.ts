import { refuse } from "@/engineering/input-error";
import type { OpenFinding } from "@/engineering/inspection/report";
import { renderText } from "@/engineering/units/render-text";
import { accountText } from "@/messages/accounts";
import { noticeToBuildingText as text } from "@/messages/findings";
import { fill, type Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { db, json, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { publish } from "../platform/events";
import { queueMail } from "../platform/queue";
import { hashOfToken, randomToken } from "../platform/secrets";
import { settings } from "../platform/settings";
import { auditMany } from "../records/audit";
import { live } from "../records/records";
import { OPEN_FINDING } from "../schedule/due-list";

type Content = {
  team: string;
  timeZone: string;
  building: string;
  elevator: string;
  findings: (OpenFinding & { notes: string })[];
};
export type NoticeView = Content & { createdAt: Date; acknowledgedAt: Date | null; acknowledgedBy: string };

/** One notice for all of an elevator's open findings, mailed if the building has an address and Prumo a server. */
export function notifyBuilding(
  actor: Actor,
  equipmentId: string,
  locale: Locale,
): Promise<{ path: string; mailedTo: string | null }> {
  return transaction(async () => {
    const include = {
      team: true,
      building: true,
      findings: { where: OPEN_FINDING, orderBy: { severity: "desc" } },
    } as const;
    const { name, team, building, findings } = found(
      await db().equipment.findFirst({ where: { ...live(actor, "equipment", "record"), id: equipmentId }, include }),
    );
    if (!findings.length) refuse("", text.nothingOpen);
    const names = { team: team.name, building: building.name, elevator: name };
    const content: Content = {
      ...names,
      timeZone: team.timeZone,
      findings: findings.map(({ name, severity, deadline, notes }) => ({ name, severity, deadline, notes })),
    };
    const [token, ids] = [randomToken(), findings.map(({ id }) => ({ id }))];
    await db().buildingNotice.create({
      data: { equipmentId, tokenHash: hashOfToken(token), content: json(content), findings: { connect: ids } },
    });
    await auditMany(actor, "buildingNotified", ids);

    const [path, email] = [`/notice/${token}`, building.contactEmail];
    const [subject, body] = [text.title, text.mail].map((one) =>
      renderText(fill(one, { ...names, url: settings().PRUMO_URL + path }), locale),
    );
    const isMailed = email && (await queueMail({ name: building.name, email }, subject, body));
    return { path, mailedTo: isMailed ? email : null };
  });
}

export async function findNotice(token: string): Promise<NoticeView | null> {
  const notice = await db().buildingNotice.findUnique({ where: { tokenHash: hashOfToken(token) } });
  if (!notice) return null;
  const { content, createdAt, acknowledgedAt, acknowledgedBy } = notice;
  return { ...(content as Content), createdAt, acknowledgedAt, acknowledgedBy };
}

/** The first acknowledgement is the one that stands. */
export async function acknowledgeNotice(token: string, name: string): Promise<void> {
  const notice = await db().buildingNotice.findUnique({
    where: { tokenHash: hashOfToken(token) },
    include: { equipment: true },
  });
  if (!notice) throw new Refusal("NOT_FOUND", accountText.linkInvalid);
  await db().buildingNotice.updateMany({
    where: { id: notice.id, acknowledgedAt: null },
    data: { acknowledgedAt: new Date(), acknowledgedBy: name },
  });
  await publish({ teamId: notice.equipment.teamId, recordId: notice.equipmentId, topic: "record" });
}
