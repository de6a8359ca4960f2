import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { refuse } from "@/engineering/input-error";
import type { Archive } from "@/formats/dataset/read-package";
import { PART_BYTES, partCount } from "@/formats/upload-parts";
import { uploadText as text } from "@/messages/datasets";
import { scope, type Actor } from "../access/actor";
import { ACTIVE, queueJob } from "../jobs/jobs";
import { db, lockRecord, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import { assertWithinLimit, limited, readPart, removeParts, storePart, type Bytes } from "../platform/file-store";
import type { Upload } from "../platform/prisma/client";
import { requireRecord } from "../records/records";

/** Without a test run, the file is a dataset's zip. */
type Wanted = { testRunId: string | null; name: string; size: number };
export type UploadState = Pick<Upload, "id" | "name" | "size" | "checksums"> & { isTakenIn: boolean };

const KEPT_DAYS = 7;
const MOST_UNFINISHED = 50;

function own(actor: Actor): { teamId: string; userId: string } {
  return { ...scope(actor, "record"), userId: actor.userId };
}

export async function getUpload(actor: Actor, id: string): Promise<Upload> {
  return found(await db().upload.findFirst({ where: { ...own(actor), id } }));
}

/** With its checksum in its name, a part that is sent again never changes the bytes that a row points at. */
function partName(part: number, checksum: number): string {
  return `${part}-${checksum >>> 0}`;
}

async function isTakenIn({ jobId }: Upload): Promise<boolean> {
  return jobId !== null && (await db().job.count({ where: { id: jobId, status: ACTIVE } })) > 0;
}

/** The user's uploads to a place that stopped on the way. */
export async function listUnfinished(actor: Actor, testRunId: string | null): Promise<UploadState[]> {
  const uploads = await db().upload.findMany({
    where: { ...own(actor), testRunId, isDone: false },
    orderBy: { id: "asc" },
  });
  return Promise.all(uploads.map(async (upload) => ({ ...upload, isTakenIn: await isTakenIn(upload) })));
}

/** Starts an upload, or finds the one of that name and size. Its checksums tell the browser which parts to skip. */
export function beginUpload(actor: Actor, wanted: Wanted): Promise<Upload> {
  return transaction(async () => {
    const mine = own(actor);
    if (wanted.testRunId) await requireRecord(actor, "testRun", wanted.testRunId, "record");
    assertWithinLimit(wanted.size);
    await lockRecord(`uploads ${actor.userId}`);
    const earlier = await db().upload.findFirst({ where: { ...mine, ...wanted, isDone: false } });
    if (earlier) return earlier;
    if ((await db().upload.count({ where: { ...mine, isDone: false } })) >= MOST_UNFINISHED)
      refuse("", text.tooManyUnfinished);
    return db().upload.create({ data: { ...mine, ...wanted, checksums: [] } });
  });
}

/** Parts come in order, and any may come again. */
export async function acceptPart(
  actor: Actor,
  { id, part, checksum }: { id: string; part: number; checksum: number },
  bytes: Bytes,
): Promise<void> {
  const { size, checksums: before } = await getUpload(actor, id);
  if (part > before.length || part >= partCount(size)) throw new Refusal("CONFLICT", text.partsMissing);
  const content = await buffer(limited(bytes, PART_BYTES / 2 ** 20));
  if (content.length !== Math.min(PART_BYTES, size - part * PART_BYTES) || crc32(content) !== checksum >>> 0)
    refuse("", text.partDamaged);
  await storePart(id, partName(part, checksum), content);
  await transaction(async () => {
    await lockRecord(id);
    const upload = await getUpload(actor, id);
    if (upload.isDone || (await isTakenIn(upload))) throw new Refusal("CONFLICT", text.alreadyWhole);
    upload.checksums[part] = checksum;
    await db().upload.update({ where: { id }, data: { checksums: upload.checksums, jobId: null } });
  });
}

/** Hands the whole file to a worker. Safe to repeat. */
export function finishUpload(actor: Actor, id: string): Promise<{ jobId: string }> {
  return transaction(async () => {
    await lockRecord(id);
    const upload = await getUpload(actor, id);
    if (upload.isDone || (await isTakenIn(upload))) return { jobId: upload.jobId! };
    if (upload.checksums.length < partCount(upload.size)) throw new Refusal("CONFLICT", text.partsMissing);
    const { id: jobId } = await queueJob(actor, "finish-upload", id, {});
    await db().upload.update({ where: { id }, data: { jobId } });
    return { jobId };
  });
}

/** The parts, read as the one file that they make. */
export function joinedParts({ id, size, checksums }: Upload): Archive {
  async function* read(start: number, end: number): AsyncGenerator<Uint8Array> {
    for (let at = start; at < Math.min(end, size);) {
      const [part, from] = [Math.floor(at / PART_BYTES), at % PART_BYTES];
      const length = Math.min(PART_BYTES - from, end - at);
      yield* readPart(id, partName(part, checksums[part]), from, from + length);
      at += length;
    }
  }
  return { size, read };
}

async function remove({ id, jobId }: Upload): Promise<void> {
  if (jobId) await db().job.updateMany({ where: { id: jobId, status: ACTIVE }, data: { status: "cancelled" } });
  await db().upload.deleteMany({ where: { id } });
  await removeParts(id);
}

/** Gives an upload up, or clears away the parts of one that is done. */
export async function discardUpload(actor: Actor, id: string): Promise<void> {
  await remove(await getUpload(actor, id));
}

/** For those whose browser never came back. */
export async function removeStaleUploads(): Promise<void> {
  const untouchedFor = (hours: number): { lt: Date } => ({ lt: new Date(Date.now() - hours * 3600_000) });
  const where = { OR: [{ isDone: true, updatedAt: untouchedFor(1) }, { updatedAt: untouchedFor(24 * KEPT_DAYS) }] };
  for (const upload of await db().upload.findMany({ where })) await remove(upload);
}
