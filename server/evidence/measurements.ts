import type { SheetRef } from "@/engineering/evidence/pointer";
import type { Checklist } from "@/engineering/inspection/checklist";
import { fingerprint, standing, valuesOf, type Entry } from "@/engineering/inspection/entries";
import { outcomeOf, type ItemOutcome } from "@/engineering/inspection/outcome";
import type { Sheet } from "@/engineering/sheet/sheet";
import { db } from "../platform/database";
import { LIVE } from "../records/kinds";
import { NAMED, type Named } from "../records/listing";

export type MeasurementRef = Extract<SheetRef, { inspectionId: string }>;
export type Measurement = ItemOutcome & { ref: MeasurementRef; sheet: Sheet; input: unknown; by: string; at: Date };
export type MeasuredInspection = Named & {
  teamId: string;
  equipmentId: string;
  date: string;
  isBinned: boolean;
  /** Its valid measurements when it had so many entries, or now. */
  measurements(entries?: number): Measurement[];
};

export async function measuredInspection(id: string): Promise<MeasuredInspection | null> {
  const include = { entries: { include: { user: NAMED }, orderBy: { position: "asc" } } } as const;
  const inspection = await db().inspection.findUnique({ where: { id }, include });
  if (!inspection) return null;
  const all = inspection.entries.map(({ content, user, receivedAt }) => ({ ...(content as Entry), user, receivedAt }));
  const checklist = (inspection.checklist as Checklist | null) ?? { number: 0, items: [] };

  function measurements(entries = all.length): Measurement[] {
    if (entries > all.length) return [];
    const heads = standing(all.slice(0, entries));
    return outcomeOf(checklist, heads).items.flatMap((outcome) => {
      const itemId = outcome.item.id;
      const inputs = valuesOf(heads, "measure", itemId);
      if (!outcome.sheet || inputs.length !== 1) return [];
      const { user, receivedAt } = heads.findLast(({ kind, subject }) => kind === "measure" && subject === itemId)!;
      const ref = { inspectionId: id, itemId, entries };
      return [{ ...outcome, sheet: outcome.sheet, ref, input: inputs[0], by: user.name, at: receivedAt }];
    });
  }

  const { name, teamId, equipmentId, date } = inspection;
  const isBinned = !(await db().inspection.count({ where: { ...LIVE.inspection, id } }));
  return { id, name, teamId, equipmentId, date, isBinned, measurements };
}

export function measurementOf(
  inspection: MeasuredInspection,
  itemId: string,
  entries?: number,
): Measurement | undefined {
  return inspection.measurements(entries).find(({ item }) => item.id === itemId);
}

export function isSameMeasurement(one: Measurement, other: Measurement | undefined): boolean {
  return fingerprint([one.input, one.photoIds]) === fingerprint(other && [other.input, other.photoIds]);
}

/** The same item's measurement in the elevator's latest finished inspection that has one, if that is a later one. */
export async function laterMeasurement(
  inspection: MeasuredInspection,
  itemId: string,
): Promise<Measurement | undefined> {
  const { id, equipmentId, date } = inspection;
  const later = await db().inspection.findMany({
    where: {
      ...LIVE.inspection,
      ...{ equipmentId, status: "finished" },
      OR: [{ date: { gt: date } }, { date, id: { gt: id } }],
    },
    select: { id: true },
    orderBy: [{ date: "desc" }, { id: "desc" }],
  });
  for (const own of later) {
    const measurement = measurementOf((await measuredInspection(own.id))!, itemId);
    if (measurement) return measurement;
  }
  return undefined;
}
