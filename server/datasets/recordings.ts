import type { Plot } from "@/engineering/figures/plot";
import type { ChannelSummary } from "@/formats/channel-summary";
import type { TableOptions } from "@/formats/table/options";
import type { TablePreview } from "@/formats/table/read-table";
import type { Text } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { queueJob, replaceJob } from "../jobs/jobs";
import { db, Prisma, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { storeContent, type Bytes, type Content } from "../platform/file-store";
import { listPage, type ListQuery, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";
import { WITH_PLACE, type PlacedTestRun } from "./test-runs";

/** What a worker made of a file: its channels, or the problem that stopped it. */
export type Reading = {
  channels: ChannelSummary[];
  warnings: Text[];
  problem?: Text;
  /** Has no lines unless the file is a text table. */
  preview: TablePreview;
  plots: Plot[];
};

export type RecordingRow = Saved & {
  name: string;
  isReference: boolean;
  updatedAt: Date;
  reading: Omit<Reading, "preview" | "plots"> | null;
};
export type RecordingView = Omit<RecordingRow, "reading"> & {
  reading: Reading | null;
  readOptions: TableOptions;
  file: Content & { id: string };
  testRun: PlacedTestRun;
};

export async function listRecordings(
  actor: Actor,
  query: ListQuery & { testRunId: string },
): Promise<Page<RecordingRow>> {
  const filter = { ...live(actor, "recording"), testRunId: query.testRunId };
  return listPage(query, db().recording, filter, async (page) =>
    (await db().recording.findMany(page)).map(({ id, version, name, isReference, updatedAt, reading }) => {
      const { channels, warnings, problem } = (reading ?? {}) as Reading;
      return { id, version, name, isReference, updatedAt, reading: reading ? { channels, warnings, problem } : null };
    }),
  );
}

export async function getRecording(actor: Actor, id: string): Promise<RecordingView> {
  const include = { file: { select: { id: true, size: true, sha256: true } }, testRun: { include: WITH_PLACE } };
  const row = found(await db().recording.findFirst({ where: { ...live(actor, "recording"), id }, include }));
  return { ...row, reading: row.reading as Reading | null, readOptions: row.readOptions as TableOptions };
}

/** Keeps the upload byte for byte, readable or not. The same file sent twice is one recording. */
export async function addRecording(actor: Actor, testRunId: string, name: string, bytes: Bytes): Promise<Saved> {
  await requireRecord(actor, "testRun", testRunId, "record");
  const content = await storeContent(bytes);
  return transaction(async () => {
    const where = { ...live(actor, "recording"), testRunId, name, file: { sha256: content.sha256 } };
    const same = await db().recording.findFirst({ where, select: { id: true, version: true } });
    if (same) return same;
    const file = await db().storedFile.create({ data: { ...scope(actor, "record"), name, ...content } });
    const recording = await createRecord(actor, "recording", { name, testRunId, fileId: file.id });
    await queueJob(actor, "read-recording", recording.id, {});
    return recording;
  });
}

/** Sets a flag to a stated value, so it needs no version: the last word is what that person saw and chose. */
export function markReference(actor: Actor, id: string, isReference: boolean): Promise<Saved> {
  return transaction(async () =>
    editRecord(actor, "recording", await requireRecord(actor, "recording", id), { isReference }),
  );
}

export function correctReading(actor: Actor, target: Saved, readOptions: TableOptions): Promise<Saved> {
  return transaction(async () => {
    const saved = await editRecord(actor, "recording", target, { readOptions });
    await replaceJob(actor, "read-recording", saved.id, {});
    await db().recording.update({ where: { id: saved.id }, data: { reading: Prisma.DbNull } });
    return saved;
  });
}
