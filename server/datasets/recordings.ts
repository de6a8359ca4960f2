import {
  applyCalibration,
  type Applied,
  type Calibration,
  type RawChannel,
} from "@/engineering/instrument/channel-calibration";
import type { ChannelSummary } from "@/formats/channel-summary";
import type { TableOptions } from "@/formats/table/options";
import type { TablePreview } from "@/formats/table/read-table";
import type { Text } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { queueJob, replaceJob } from "../jobs/jobs";
import { scoreIfWatched } from "../monitoring/watch";
import { db, Prisma, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { storeContent, type Bytes, type Content } from "../platform/file-store";
import { listPage, type ListQuery, type Page } from "../records/listing";
import { createRecord, editRecord, live, requireRecord, type Saved } from "../records/records";
import type { Pyramids } from "./pyramids";
import { WITH_PLACE, type PlacedTestRun } from "./test-runs";

/** What a worker made of a file: its channels, or the problem that stopped it. */
export type Reading = {
  channels: ChannelSummary[];
  warnings: Text[];
  problem?: Text;
  /** Has no lines unless the file is a text table. */
  preview: TablePreview;
  /** Missing when the file is unreadable, or was read before Prumo had a viewer. */
  pyramids?: Pyramids;
};

export type RecordingRow = Saved & {
  name: string;
  isReference: boolean;
  isSimulated: boolean;
  updatedAt: Date;
  reading: Omit<Reading, "preview" | "pyramids"> | null;
};
export type CalibrationView = Applied & {
  channel: string;
  certificateId: string | null;
  instrumentId: string | null;
  calibration: Calibration;
};
export type RecordingView = Omit<RecordingRow, "reading"> & {
  reading: Reading | null;
  readOptions: TableOptions;
  file: Content & { id: string };
  testRun: PlacedTestRun;
  calibrations: CalibrationView[];
};

export function rawChannel(reading: Reading | null, name: string): RawChannel | undefined {
  const at = reading?.channels.findIndex((channel) => channel.name === name) ?? -1;
  if (!reading || at < 0) return undefined;
  const { unit, first } = reading.channels[at];
  const { least = first, greatest = first } = reading.pyramids?.channels[at] ?? {};
  return { name, unit, least, greatest };
}

export async function listRecordings(
  actor: Actor,
  query: ListQuery & { testRunId: string },
): Promise<Page<RecordingRow>> {
  const filter = { ...live(actor, "recording"), testRunId: query.testRunId };
  return listPage(query, db().recording, filter, async (page) =>
    (await db().recording.findMany(page)).map(({ id, version, name, isReference, simulation, updatedAt, reading }) => {
      const { channels, warnings, problem } = (reading ?? {}) as Reading;
      const row = { id, version, name, isReference, isSimulated: simulation !== null, updatedAt };
      return { ...row, reading: reading ? { channels, warnings, problem } : null };
    }),
  );
}

export async function getRecording(actor: Actor, id: string): Promise<RecordingView> {
  const include = {
    file: { select: { id: true, size: true, sha256: true } },
    testRun: { include: WITH_PLACE },
    calibrations: {
      include: { certificate: { select: { instrumentId: true } } },
      orderBy: { channel: "asc" as const },
    },
  };
  const row = found(await db().recording.findFirst({ where: { ...live(actor, "recording"), id }, include }));
  const [reading, readOptions] = [row.reading as Reading | null, row.readOptions as TableOptions];
  const calibrations = row.calibrations.map(({ channel, certificateId, certificate, calibration: stored }) => {
    const calibration = stored as Calibration;
    const applied = reading
      ? applyCalibration(rawChannel(reading, channel), channel, calibration, row.testRun.date)
      : { notes: [] };
    return { channel, certificateId, instrumentId: certificate?.instrumentId ?? null, calibration, ...applied };
  });
  return { ...row, reading, readOptions, calibrations, isSimulated: row.simulation !== null };
}

/** Keeps the upload byte for byte, readable or not. The same file sent twice is one recording. */
export async function addRecording(actor: Actor, testRunId: string, name: string, bytes: Bytes): Promise<Saved> {
  await requireRecord(actor, "testRun", testRunId, "record");
  return addStoredRecording(actor, testRunId, name, await storeContent(bytes));
}

/** `addRecording`, for bytes that the file store already has. */
export function addStoredRecording(actor: Actor, testRunId: string, name: string, content: Content): Promise<Saved> {
  return transaction(async () => {
    await requireRecord(actor, "testRun", testRunId, "record");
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
  return transaction(async () => {
    const saved = await editRecord(actor, "recording", await requireRecord(actor, "recording", id), { isReference });
    await scoreIfWatched(actor, (await db().recording.findUniqueOrThrow({ where: { id } })).testRunId);
    return saved;
  });
}

export function correctReading(actor: Actor, target: Saved, readOptions: TableOptions): Promise<Saved> {
  return transaction(async () => {
    const saved = await editRecord(actor, "recording", target, { readOptions });
    await replaceJob(actor, "read-recording", saved.id, {});
    await db().recording.update({ where: { id: saved.id }, data: { reading: Prisma.DbNull } });
    return saved;
  });
}
