import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import { storeContent, type Bytes } from "../platform/file-store";
import type { StoredFile } from "../platform/prisma/client";

async function isOwnExport(actor: Actor, fileId: string): Promise<boolean> {
  const job = await db().job.findFirst({
    where: {
      teamId: actor.teamId,
      userId: actor.userId,
      kind: "export-report",
      result: { path: ["fileId"], equals: fileId },
    },
  });
  return job !== null && (await db().document.count({ where: { ...visibleDocuments(actor), id: job.recordId } })) > 0;
}

/**
 * An outside reviewer reaches the PDFs and their own exports of shared documents, the files that those cite, and no
 * other file.
 */
export async function getFile(actor: Actor, id: string): Promise<StoredFile> {
  const shown = { some: { revision: { document: visibleDocuments(actor) } } };
  const shared = {
    OR: [{ pdfs: shown }, { signatures: shown }, { citations: shown }, { recordings: { some: { citations: shown } } }],
  };
  const isOpen = may(actor.role, "read") || (await isOwnExport(actor, id));
  const where = { id, teamId: actor.teamId, ...(!isOpen && shared) };
  return found(await db().storedFile.findFirst({ where }));
}

/** The caller has checked that the actor may. */
export async function storeFile(
  { teamId }: Actor,
  name: string,
  bytes: Bytes,
  megabytes?: number,
): Promise<StoredFile> {
  const content = await storeContent(bytes, megabytes);
  return db().storedFile.create({ data: { teamId, name, ...content } });
}
