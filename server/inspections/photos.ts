import { LARGEST_PHOTO_MB } from "@/engineering/inspection/entries";
import type { Actor } from "../access/actor";
import { storeFile } from "../documents/files";
import { queueJob } from "../jobs/jobs";
import { db, transaction } from "../platform/database";
import type { Bytes } from "../platform/file-store";
import { requireRecord } from "../records/records";

export type PhotoPlace = { inspectionId: string } | { findingId: string; isAfter: boolean };

/** The id comes from the device, so a photo that is sent twice is stored once. */
export async function addPhoto(actor: Actor, id: string, place: PhotoPlace, name: string, bytes: Bytes): Promise<void> {
  if ("findingId" in place) await requireRecord(actor, "finding", place.findingId, "record");
  else await requireRecord(actor, "inspection", place.inspectionId, "record");
  const { id: originalId } = await storeFile(actor, name, bytes, LARGEST_PHOTO_MB);
  await transaction(async () => {
    const { count } = await db().photo.createMany({
      data: { teamId: actor.teamId, id, originalId, ...place },
      skipDuplicates: true,
    });
    if (count) await queueJob(actor, "prepare-photo", originalId, { photoId: id });
  });
}
