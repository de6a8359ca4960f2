import type { Link } from "@/engineering/evidence/links";
import { refKey, type SheetRef } from "@/engineering/evidence/pointer";
import { refuse } from "@/engineering/input-error";
import type { Picture } from "@/engineering/sheet/blocks";
import type { Sheet } from "@/engineering/sheet/sheet";
import { calculationText } from "@/messages/calculations";
import { evidenceText as text } from "@/messages/evidence";
import { fill, joined, type Text } from "@/messages/text";
import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import { NAMED, type Named } from "../records/listing";
import { measuredInspection, measurementOf, type MeasurementRef } from "./measurements";
import type { UsedRecording } from "./recordings";

/** A sheet with all that it rests on directly. It opens from the bin too: a revision may cite it. */
export type CitableSheet = {
  ref: SheetRef;
  teamId: string;
  record: Named & { kind: "calculation" | "inspection" };
  /** Which run, or which day's measurement. */
  edition: Text;
  by: string;
  at: Date;
  sheet: Sheet;
  input: unknown;
  links: Link[];
  recordings: UsedRecording[];
  photos: Picture[];
};

const LONGEST_PATH = 200;

async function runSheet(runId: string): Promise<CitableSheet> {
  const include = { user: NAMED, calculation: { select: { id: true, name: true, teamId: true } } };
  const { calculation, ...run } = found(await db().run.findUnique({ where: { id: runId }, include }));
  return {
    ...{ ref: { runId }, teamId: calculation.teamId, by: run.user.name, at: run.createdAt },
    record: { kind: "calculation", id: calculation.id, name: calculation.name },
    edition: fill(calculationText.run, { number: run.number }),
    ...{ sheet: run.sheet as Sheet, input: run.input, links: run.links as Link[] },
    ...{ recordings: run.recordings as UsedRecording[], photos: [] },
  };
}

async function measurementSheet(ref: MeasurementRef): Promise<CitableSheet> {
  const inspection = found(await measuredInspection(ref.inspectionId));
  const { id, name, teamId, date } = inspection;
  const { sheet, input, by, at, item, photoIds } = found(measurementOf(inspection, ref.itemId, ref.entries));
  const prepared = await db().storedFile.findMany({
    where: { preparedOf: { some: { inspectionId: id, id: { in: photoIds } } } },
    orderBy: { id: "asc" },
  });
  const photos = prepared.map(({ id: fileId, sha256 }, number) => ({
    ...{ fileId, sha256, caption: joined(item.label, fill(text.photo, { number: number + 1 })) },
  }));
  return {
    ...{ ref, teamId, by, at, sheet, input, photos, links: [], recordings: [] },
    record: { kind: "inspection", id, name },
    edition: fill(text.measuredOn, { date: { date } }),
  };
}

/** For a reference that was checked when it was stored. */
export function storedSheet(ref: SheetRef): Promise<CitableSheet> {
  return "runId" in ref ? runSheet(ref.runId) : measurementSheet(ref);
}

/** An outside reviewer reaches the sheets that a shared revision cites, and no others. */
export async function openSheet(actor: Actor, ref: SheetRef): Promise<CitableSheet> {
  if (!may(actor.role, "read")) {
    const cited = "runId" in ref ? ref : { measurement: refKey(ref) };
    found(await db().citation.findFirst({ where: { ...cited, revision: { document: visibleDocuments(actor) } } }));
  }
  const sheet = await storedSheet(ref);
  return found(sheet.teamId === actor.teamId ? sheet : undefined);
}

export function sheetsBehind({ links, recordings }: Pick<CitableSheet, "links" | "recordings">): SheetRef[] {
  const certificates = recordings.flatMap(({ calibrations }) => calibrations.flatMap(({ sheet }) => sheet ?? []));
  return [...links.map(({ from }) => from.sheet), ...certificates];
}

/** The given sheets and all that they rest on, each once, nearest first. */
export async function pathsFrom(refs: SheetRef[]): Promise<CitableSheet[]> {
  const seen = new Map<string, CitableSheet>();
  const waiting = [...refs];
  for (const ref of waiting) {
    if (seen.has(refKey(ref))) continue;
    if (seen.size === LONGEST_PATH) refuse("", fill(text.pathTooLong, { limit: LONGEST_PATH }));
    const sheet = await storedSheet(ref);
    seen.set(refKey(ref), sheet);
    waiting.push(...sheetsBehind(sheet));
  }
  return [...seen.values()];
}
