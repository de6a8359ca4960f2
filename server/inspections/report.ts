import { z } from "zod";
import { shownValue } from "@/engineering/elevator/data-sheet";
import { refuse } from "@/engineering/input-error";
import { outcomeOf, summaryOf, type Outcome } from "@/engineering/inspection/outcome";
import { inspectionBlocks } from "@/engineering/inspection/report";
import type { Fact } from "@/engineering/sheet/blocks";
import { formatTaxId } from "@/formats/fleet/tax-id";
import { checklistText } from "@/messages/checklist";
import { fleetFieldText as label } from "@/messages/fleet-file";
import { inspectionReportText, inspectionText as text } from "@/messages/inspections";
import { fieldText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { documentFor, issueRevision } from "../documents/revisions";
import { db, lockRecord, transaction } from "../platform/database";
import * as schemas from "../platform/schemas";
import { editRecord, requireRecord } from "../records/records";
import { getPack, type Pack } from "./packs";

export const reportFields = z.object({ crea: schemas.name, artNumber: schemas.name, remarks: schemas.longText });
type ReportFields = z.infer<typeof reportFields>;

/** Entries are only ever added, so their number tells whether anything was answered after a revision. */
export async function inspectionSource(inspectionId: string): Promise<unknown> {
  return { entries: await db().inspectionEntry.count({ where: { inspectionId } }) };
}

function refuseIncomplete({ photos }: Pack, { finishedOn, unanswered, conflicts, items }: Outcome): void {
  if (!finishedOn) refuse("", text.notFinished);
  if (unanswered) refuse("", fill(text.unanswered, { count: unanswered }));
  if (conflicts) refuse("", fill(text.conflicts, { count: conflicts }));
  const wanted = items.flatMap(({ item, photoIds }) =>
    photoIds.map((id) => ({ item: item.label, photo: photos.find((photo) => photo.id === id) })),
  );
  for (const { item, photo } of wanted)
    if (photo?.problem) refuse("", fill(text.photoUnreadable, { item, problem: photo.problem }));
  const missing = wanted.filter(({ photo }) => !photo?.fileId).length;
  if (missing) refuse("", fill(text.photosMissing, { count: missing }));
}

async function factsOf(
  pack: Pack,
  equipmentId: string,
  engineer: string,
  { crea, artNumber }: ReportFields,
): Promise<Fact[]> {
  const { building, ...equipment } = await db().equipment.findUniqueOrThrow({
    where: { id: equipmentId },
    include: { building: true },
  });
  const rated = (["ratedLoad", "speed", "stops"] as const).flatMap((name) => {
    const value = pack.elevator[name];
    return value ? [{ label: label[name], value: shownValue(name, value) }] : [];
  });
  const facts: Fact[] = [
    { label: label.building, value: building.name },
    { label: label.taxId, value: building.taxId && formatTaxId(building.taxId) },
    { label: label.address, value: [building.address, building.district].filter(Boolean).join(", ") },
    { label: label.code, value: equipment.name },
    { label: label.manufacturer, value: equipment.manufacturer },
    { label: label.serialNumber, value: equipment.serialNumber },
    ...rated,
    { label: inspectionReportText.inspectedOn, value: { date: pack.date } },
    {
      label: inspectionReportText.inspectedBy,
      value: { list: [...new Set(pack.entries.map(({ userName }) => userName))] },
    },
    { label: checklistText.checklist, value: fill(checklistText.version, { number: pack.checklist!.number }) },
    { label: inspectionReportText.engineer, value: engineer },
    { label: fieldText.crea, value: crea },
    { label: fieldText.artNumber, value: artNumber },
  ];
  return facts.filter(({ value }) => value);
}

export function issueInspectionReport(actor: Actor, id: string, fields: ReportFields): Promise<{ documentId: string }> {
  return transaction(async () => {
    const { crea, artNumber, remarks } = fields;
    await lockRecord(id);
    await editRecord(actor, "inspection", await requireRecord(actor, "inspection", id, "engineer"), {
      artNumber,
      remarks,
    });
    const pack = await getPack(actor, id);
    const outcome = outcomeOf(pack.checklist ?? refuse("", text.notFinished), pack.entries);
    refuseIncomplete(pack, outcome);

    const engineer = await db().user.update({ where: { id: actor.userId }, data: { crea } });
    const { equipmentId } = await db().inspection.findUniqueOrThrow({ where: { id } });
    const shown = outcome.items.flatMap(({ photoIds }) => photoIds);
    const photos = await db().photo.findMany({
      where: { inspectionId: id, id: { in: shown } },
      include: { prepared: true },
    });
    const pictures = new Map(
      photos.map(({ id, prepared }) => [id, { fileId: prepared!.id, sha256: prepared!.sha256 }]),
    );
    // An urgent finding in the bin still keeps the elevator out of service.
    const openFindings = await db().finding.findMany({
      where: { equipmentId, clearedOn: null, OR: [{ deletedAt: null }, { severity: "urgent" }] },
      orderBy: [{ severity: "desc" }, { deadline: "asc" }, { id: "asc" }],
    });
    const history = [...pack.history, { date: pack.date, summary: summaryOf(outcome) }];
    const facts = await factsOf(pack, equipmentId, engineer.name, fields);

    const documentId = await documentFor(
      actor,
      { kind: "inspectionReport", inspectionId: id },
      { name: pack.name },
      "engineer",
    );
    await issueRevision(actor, documentId, {
      blocks: inspectionBlocks({ facts, outcome, openFindings, history, pictures, remarks }),
      source: await inspectionSource(id),
      citations: [...pictures.values()].map(({ fileId }) => ({ fileId })),
    });
    return { documentId };
  });
}
