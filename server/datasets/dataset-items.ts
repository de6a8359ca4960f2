import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { cellValue, columnKey, keyedColumn, MOST_COLUMNS, MOST_RECORDINGS } from "@/formats/dataset/columns";
import { datasetText as text } from "@/messages/datasets";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { db, lockRecord, transaction } from "../platform/database";
import { Refusal } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { audit, type AuditAction } from "../records/audit";
import { editRecord, live, requireRecord, type Saved } from "../records/records";
import { PRESENT } from "./datasets";

export const description = z.object({
  columns: z.array(keyedColumn).max(MOST_COLUMNS),
  /** Each changes only the values that it names. */
  edits: z
    .array(z.object({ recordingId: schemas.id, values: z.record(columnKey, cellValue) }))
    .max(MOST_RECORDINGS)
    .default([]),
});

/** Makes the changes to one dataset, and its freezing, take turns. Gives its version. */
export async function lockDataset(actor: Actor, id: string): Promise<number> {
  await lockRecord(id);
  return (await requireRecord(actor, "dataset", id, "record")).version;
}

async function noteChange(actor: Actor, id: string, action: AuditAction, number: number): Promise<void> {
  if (!number) return;
  await db().dataset.update({ where: { id }, data: { version: { increment: 1 } } });
  await audit(actor, id, action, { number });
}

/** One recording, or all of a test run's. Those that it has already keep their values. */
export function addToDataset(
  actor: Actor,
  id: string,
  from: { kind: "recording" | "testRun"; id: string },
): Promise<void> {
  return transaction(async () => {
    await lockDataset(actor, id);
    await requireRecord(actor, from.kind, from.id);
    const where = {
      ...live(actor, "recording"),
      ...(from.kind === "testRun" ? { testRunId: from.id } : { id: from.id }),
    };
    const recordings = await db().recording.findMany({ where, select: { id: true } });
    if (!recordings.length) refuse("", text.emptyTestRun);
    const data = recordings.map((recording) => ({ datasetId: id, recordingId: recording.id }));
    const { count } = await db().datasetItem.createMany({ data, skipDuplicates: true });
    if ((await db().datasetItem.count({ where: { datasetId: id, ...PRESENT } })) > MOST_RECORDINGS)
      refuse("", fill(text.tooManyRecordings, { limit: MOST_RECORDINGS }));
    await noteChange(actor, id, "recordingsAdded", count);
  });
}

export function removeFromDataset(actor: Actor, id: string, recordingIds: string[]): Promise<void> {
  return transaction(async () => {
    await lockDataset(actor, id);
    const { count } = await db().datasetItem.deleteMany({
      where: { datasetId: id, recordingId: { in: recordingIds } },
    });
    await noteChange(actor, id, "recordingsRemoved", count);
  });
}

/** Sets the columns, and values in them. */
export function describeRecordings(
  actor: Actor,
  target: Saved,
  { columns, edits }: z.infer<typeof description>,
): Promise<void> {
  return transaction(async () => {
    if ((await lockDataset(actor, target.id)) !== target.version) throw new Refusal("CONFLICT");
    for (const [at, { key, name }] of columns.entries()) {
      if (columns.slice(0, at).some((other) => other.key === key || other.name.toLowerCase() === name.toLowerCase()))
        refuse("name", fill(text.columnRepeated, { name }));
    }
    const keys = new Set(columns.map(({ key }) => key));
    if (edits.some(({ values }) => Object.keys(values).some((key) => !keys.has(key)))) throw new Refusal("CONFLICT");
    await editRecord(actor, "dataset", target, { columns });
    const count = await db().$executeRaw`
      update "DatasetItem" as item set "values" = item."values" || edit."values"
      from jsonb_to_recordset(${JSON.stringify(edits)}::jsonb) as edit("recordingId" uuid, "values" jsonb)
      where item."datasetId" = ${target.id}::uuid and item."recordingId" = edit."recordingId" and not item."values" @> edit."values"`;
    await noteChange(actor, target.id, "recordingsDescribed", count);
  });
}
