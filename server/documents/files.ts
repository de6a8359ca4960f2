import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import { storeContent, type Bytes } from "../platform/file-store";
import type { StoredFile } from "../platform/prisma/client";

/** An outside reviewer reaches the PDFs of shared documents and the files that they cite, and no other file. */
export async function getFile(actor: Actor, id: string): Promise<StoredFile & { isPicture: boolean }> {
  const shown = { some: { revision: { document: visibleDocuments(actor) } } };
  const shared = {
    OR: [{ pdfs: shown }, { signatures: shown }, { citations: shown }, { recordings: { some: { citations: shown } } }],
  };
  const where = { id, teamId: actor.teamId, ...(!may(actor.role, "read") && shared) };
  const { preparedOf, ...file } = found(
    await db().storedFile.findFirst({ where, include: { preparedOf: { select: { id: true } } } }),
  );
  return { ...file, isPicture: preparedOf.length > 0 };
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
