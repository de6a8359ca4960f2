import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { db } from "../platform/database";
import { found } from "../platform/errors";
import type { StoredFile } from "../platform/prisma/client";

/** An outside reviewer reaches the PDFs of shared documents and the recordings that they cite, and no other file. */
export async function getFile(actor: Actor, id: string): Promise<StoredFile> {
  const ofSharedDocument = { some: { revision: { document: visibleDocuments(actor) } } };
  const shared = { OR: [{ pdfs: ofSharedDocument }, { recordings: { some: { citations: ofSharedDocument } } }] };
  return found(
    await db().storedFile.findFirst({ where: { id, teamId: actor.teamId, ...(!may(actor.role, "read") && shared) } }),
  );
}
