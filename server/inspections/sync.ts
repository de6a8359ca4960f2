import type { ElevatorInput } from "@/engineering/elevator/data-sheet";
import { standing, valuesOf, type Entry } from "@/engineering/inspection/entries";
import { learntValues } from "@/engineering/inspection/measurements";
import { outcomeOf, summaryOf, type Outcome } from "@/engineering/inspection/outcome";
import { addDays } from "@/engineering/units/calendar";
import type { Locale } from "@/messages/text";
import type { Actor } from "../access/actor";
import { raiseFindings } from "../findings/raise";
import { setMeasuredValues } from "../fleet/data-sheets";
import { db, json, lockRecord, Prisma, transaction } from "../platform/database";
import { publish } from "../platform/events";
import type { Inspection } from "../platform/prisma/client";
import { audit } from "../records/audit";
import { live, requireRecord } from "../records/records";
import { setServiceDates, todayOf } from "../schedule/due-dates";
import { OPEN_INSPECTION } from "../schedule/due-list";
import { currentChecklist } from "./checklists";
import { getPack, type Pack } from "./packs";

const MOST_TAKEN = 60;

async function pinChecklist(actor: Actor, ids: string[]): Promise<void> {
  const where = { id: { in: ids }, checklist: { equals: Prisma.DbNull } };
  await db().inspection.updateMany({ where, data: { checklist: json(await currentChecklist(actor)) } });
}

/** One inspection, or else the actor's own through tomorrow. Taking it fixes its version of the checklist. */
export async function takeInspections(actor: Actor, id?: string): Promise<Pack[]> {
  const due = {
    ...OPEN_INSPECTION,
    technicianId: actor.userId,
    date: { lte: addDays(await todayOf(actor.teamId), 1) },
  };
  const rows = id
    ? [await requireRecord(actor, "inspection", id, "record")]
    : await db().inspection.findMany({
        where: { ...live(actor, "inspection", "record"), ...due },
        orderBy: { date: "desc" },
        take: MOST_TAKEN,
      });
  await pinChecklist(
    actor,
    rows.map((row) => row.id),
  );
  return Promise.all(rows.map((row) => getPack(actor, row.id)));
}

function measuredValues({ elevator, entries }: Pack, { items }: Outcome): ElevatorInput {
  const heads = standing(entries);
  const values = items.map(({ item: { id, measurement }, sheet, inConflict }) =>
    measurement && sheet && !inConflict ? learntValues(measurement, valuesOf(heads, "measure", id)[0], elevator) : {},
  );
  return Object.assign({}, ...values) as ElevatorInput;
}

/** Only an inspection with every item answered counts as the year's. */
async function applyToElevator(
  actor: Actor,
  inspection: Inspection,
  pack: Pack,
  outcome: Outcome,
  locale: Locale,
): Promise<void> {
  const { id, name, date, equipmentId } = inspection;
  const elevator = await setMeasuredValues(actor, equipmentId, measuredValues(pack, outcome), {
    kind: "inspection",
    id,
    name,
    date,
  });
  await raiseFindings(actor, inspection, outcome, locale);
  const { lastInspection } = await db().equipment.findUniqueOrThrow({ where: { id: equipmentId } });
  if (!outcome.unanswered && date > (lastInspection ?? ""))
    await setServiceDates(actor, elevator, { lastInspection: date });
}

/** Takes entries in any order and any number of times, also after the inspection is finished. */
export async function syncInspection(actor: Actor, id: string, entries: Entry[], locale: Locale): Promise<Pack> {
  await requireRecord(actor, "inspection", id, "record");
  // Most exchanges only ask for news, and need no lock.
  const unchanged = entries.length ? undefined : await getPack(actor, id);
  if (unchanged?.checklist) return unchanged;
  return transaction(async () => {
    const { teamId, userId } = actor;
    await lockRecord(id);
    await pinChecklist(actor, [id]);
    const data = entries.map((entry) => ({ inspectionId: id, id: entry.id, userId, content: json(entry) }));
    const { count } = await db().inspectionEntry.createMany({ data, skipDuplicates: true });
    const pack = await getPack(actor, id);
    if (!count) return pack;

    const outcome = outcomeOf(pack.checklist!, pack.entries);
    const before = await db().inspection.findUniqueOrThrow({ where: { id } });
    const status = outcome.finishedOn ? "finished" : "inProgress";
    // A phone's clock may be wrong, but no inspection lies in the future.
    const date =
      outcome.finishedOn && before.status !== status
        ? [outcome.finishedOn, await todayOf(teamId)].sort()[0]
        : before.date;
    const hasUrgent = outcome.items.some(({ answer }) => answer === "urgent");
    const inspection = await db().inspection.update({
      where: { id },
      data: { status, date, hasUrgent, summary: json(summaryOf(outcome)) },
    });
    if (status === "finished") await applyToElevator(actor, inspection, pack, outcome, locale);

    if (before.status !== status) await audit(actor, id, status === "finished" ? "finished" : "begun");
    else if (status === "finished") await audit(actor, id, "amended");
    else await publish({ teamId, recordId: id, topic: "record", userId });
    return status === "finished" ? getPack(actor, id) : pack;
  });
}
