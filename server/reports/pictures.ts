import { refuse } from "@/engineering/input-error";
import type { StoredPicture } from "@/engineering/report/tree";
import { preparePicture } from "@/formats/report/prepare-picture";
import { picturePath } from "@/formats/report/picture-path";
import { reportText as text } from "@/messages/reports";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { db, lockRecord, transaction } from "../platform/database";
import { storeContent, type Content } from "../platform/file-store";
import { audit } from "../records/audit";
import { picturesOf } from "./content";
import { requireReport } from "./drafts";

export const LARGEST_PICTURE_MB = 40;
const MOST_PICTURES = 1000;
const MEDIA_TYPES = { jpg: "image/jpeg", png: "image/png" };

/** In the file store, and not yet in any report. */
export type ReadyPicture = Pick<StoredPicture, "width" | "height" | "type"> & { original: Content; shown: Content };

export async function readyPicture(uploaded: Buffer): Promise<ReadyPicture> {
  const { bytes, width, height, type } = await preparePicture(uploaded);
  return { width, height, type, original: await storeContent([uploaded]), shown: await storeContent([bytes]) };
}

/** Takes the place of any picture with that path. Revisions keep the one that they were issued with. */
export async function placePicture(
  { teamId }: Actor,
  documentId: string,
  path: string,
  ready: ReadyPicture,
): Promise<void> {
  const { width, height, type, original, shown } = ready;
  if ((await db().reportPicture.count({ where: { documentId, path: { not: path } } })) >= MOST_PICTURES)
    refuse("", fill(text.tooManyPictures, { limit: MOST_PICTURES }));
  const name = path.slice(path.lastIndexOf("/") + 1);
  const prepared = { teamId, name: name.replace(/(\.\w+)?$/, `.${type}`), pictureType: MEDIA_TYPES[type], ...shown };
  const { id: fileId } = await db().storedFile.create({ data: prepared });
  const { id: originalId } = await db().storedFile.create({ data: { teamId, name, ...original } });
  const data = { fileId, originalId, width, height };
  await db().reportPicture.upsert({
    where: { documentId_path: { documentId, path } },
    create: { documentId, path, ...data },
    update: data,
  });
}

/** Every pasted picture is called image.png, so a new one never takes a path that is in use. */
async function freePath(documentId: string, name: string): Promise<string> {
  const taken = new Set(Object.keys(await picturesOf(documentId)).map((path) => path.toLowerCase()));
  const [, stem, ending] = /^(.*?)(\.\w+)?$/.exec(name.replace(/[^\p{L}\d._-]+/gu, "-").replace(/^\.+/, ""))!;
  for (let number = 1; ; number++) {
    const path = `img/${stem || "img"}${number > 1 ? `-${number}` : ""}${ending ?? ""}`;
    if (!taken.has(path.toLowerCase())) return path;
  }
}

/** A picture's path is its id within the report. With `path`, it is the one that the text already names so. */
export async function addPicture(
  actor: Actor,
  given: { documentId: string; name: string; path?: string },
  receive: () => Promise<Buffer>,
): Promise<{ id: string }> {
  const { documentId, name } = given;
  await requireReport(actor, documentId, "engineer");
  const wanted = given.path && (picturePath(given.path) ?? refuse("path", text.pathOutside));
  const ready = await readyPicture(await receive());
  return transaction(async () => {
    await lockRecord(`pictures:${documentId}`);
    const path = wanted ?? (await freePath(documentId, name));
    await placePicture(actor, documentId, path, ready);
    await audit(actor, documentId, "pictureAdded", { name: path });
    return { id: path };
  });
}

export async function listPictures(actor: Actor, documentId: string): Promise<Record<string, StoredPicture>> {
  await requireReport(actor, documentId);
  return picturesOf(documentId);
}
