import { isInputError } from "@/engineering/input-error";
import { preparePhoto } from "@/formats/photo";
import { db, json } from "@/server/platform/database";
import { publish } from "@/server/platform/events";
import { readWhole, storeContent } from "@/server/platform/file-store";
import type { JobHandler } from "../job";

export const preparePhotoJob: JobHandler<"prepare-photo"> = async ({
  actor: { teamId, userId },
  recordId,
  payload,
}) => {
  const where = { teamId_id: { teamId, id: payload.photoId } };
  const { original } = await db().photo.findUniqueOrThrow({ where, include: { original: true } });
  const name = `${original.name.replace(/\.\w+$/, "")}.jpg`;
  const data = await preparePhoto(await readWhole(original.sha256)).then(
    async ({ jpeg }) => ({
      prepared: { create: { teamId, name, pictureType: "image/jpeg", ...(await storeContent([jpeg])) } },
    }),
    (error: unknown) => {
      if (!isInputError(error)) throw error;
      return { problem: json(error.problems[0].text) };
    },
  );
  return async () => {
    await db().photo.update({ where, data });
    await publish({ teamId, recordId, topic: "record", userId });
  };
};
