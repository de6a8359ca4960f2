import { readPackage } from "@/formats/dataset/read-package";
import { importDataset } from "@/server/datasets/import-dataset";
import { addStoredRecording } from "@/server/datasets/recordings";
import { getUpload, joinedParts } from "@/server/datasets/resumable";
import { db } from "@/server/platform/database";
import { storeContent } from "@/server/platform/file-store";
import { settings } from "@/server/platform/settings";
import type { JobHandler } from "../job";

/** How many times the largest upload a zip may unpack to. */
const GROWTH = 5;

export const finishUpload: JobHandler<"finish-upload"> = async ({ actor, recordId: id, progress }) => {
  const upload = await getUpload(actor, id);
  const [{ testRunId, name, size }, file] = [upload, joinedParts(upload)];
  async function* bytes(): AsyncGenerator<Uint8Array> {
    let read = 0;
    for await (const chunk of file.read(0, size)) {
      yield chunk;
      progress((read += chunk.length) / size);
    }
  }
  async function done(record: { id: string }): Promise<{ recordId: string }> {
    await db().upload.updateMany({ where: { id }, data: { isDone: true } });
    return { recordId: record.id };
  }

  if (testRunId) {
    const content = await storeContent(bytes());
    return async () => done(await addStoredRecording(actor, testRunId, name, content));
  }
  const largest = settings().PRUMO_UPLOAD_MB;
  const unpacked = await readPackage(file, { file: largest, total: GROWTH * largest }, storeContent, progress);
  return async () => done(await importDataset(actor, unpacked));
};
