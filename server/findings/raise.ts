import { isSeverity, worstAnswer, type Outcome, type Severity } from "@/engineering/inspection/outcome";
import { presentCheck } from "@/engineering/sheet/present";
import { addDays } from "@/engineering/units/calendar";
import { renderText } from "@/engineering/units/render-text";
import type { Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import type { Inspection } from "../platform/prisma/client";
import { createRecord, editRecord } from "../records/records";

/** A first deadline, which the team can change. */
const DAYS_TO_CLEAR: Record<Severity, number> = { urgent: 1, correction: 30, upgrade: 365 };

/**
 * Gives each item that does not conform a finding: the one still open from an earlier year, or a new one. It can be
 * called again as late answers arrive. It only ever raises a severity; clearing is for a person.
 */
export async function raiseFindings(
  actor: Actor,
  inspection: Inspection,
  { items }: Outcome,
  locale: Locale,
): Promise<void> {
  const { id: inspectionId, equipmentId, date, technicianId } = inspection;
  const ofThisInspection = { inspections: { some: { id: inspectionId } } };
  const known = await db().finding.findMany({
    where: { equipmentId, OR: [ofThisInspection, { clearedOn: null, deletedAt: null }] },
  });

  for (const { item, answer: severity, note, sheet } of items) {
    if (!isSeverity(severity)) continue;
    const own = known.filter(({ itemId }) => itemId === item.id);
    const open = own.find(({ clearedOn, deletedAt }) => !clearedOn && !deletedAt);
    const covers = (finding: { severity: Severity }): boolean =>
      worstAnswer([finding.severity, severity]) === finding.severity;
    if (!open && own.some(covers)) continue;

    const deadline = addDays(date, DAYS_TO_CLEAR[severity]);
    const unmet = (sheet?.checks ?? [])
      .filter(({ status }) => status !== "pass")
      .map((check) => presentCheck(check, locale));
    const notes = [note, ...unmet.map(({ label, comparison, advice }) => `${label}: ${comparison}. ${advice}`)]
      .filter(Boolean)
      .join("\n");
    const fields = {
      name: renderText(item.label, locale),
      equipmentId,
      itemId: item.id,
      severity,
      deadline,
      notes,
      ownerId: technicianId,
    };
    const { id } = open ?? (await createRecord(actor, "finding", fields));
    if (open && !covers(open))
      await editRecord(actor, "finding", open, { severity, deadline: [deadline, open.deadline].sort()[0] });
    await db().finding.update({ where: { id }, data: { inspections: { connect: { id: inspectionId } } } });
  }
}
