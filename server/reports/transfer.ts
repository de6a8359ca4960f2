import { z } from "zod";
import type { Locale } from "@/messages/text";
import { scope, visibleDocuments, type Actor } from "../access/actor";
import { storeFile } from "../documents/files";
import { queueJob, type JobView } from "../jobs/jobs";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import type { Bytes } from "../platform/file-store";
import { id } from "../platform/schemas";
import { requireRecord, type Saved } from "../records/records";
import { requireReport } from "./drafts";
import { createReport } from "./reports";

export const LARGEST_IMPORT_MB = 200;

/** Of the draft, unless it names a revision. */
export const exportRequest = z.object({
  id,
  revisionId: id.optional(),
  format: z.enum(["pdf", "docx", "zip"]),
  withThreads: z.boolean().default(false),
});
export type ExportRequest = Omit<z.infer<typeof exportRequest>, "id">;

export function requestExport(
  actor: Actor,
  { id: documentId, ...request }: z.infer<typeof exportRequest>,
): Promise<JobView> {
  return transaction(async () => {
    const { revisionId, format, withThreads } = request;
    const document = { ...visibleDocuments(actor), kind: "designReport" as const };
    if (revisionId)
      found(await db().revision.findFirst({ where: { id: revisionId, documentId, document }, select: { id: true } }));
    else await requireReport(actor, documentId);
    return queueJob(actor, "export-report", documentId, { revisionId, format, withThreads });
  });
}

/** Makes a report named after the file; a job then fills its draft. */
export async function importReport(
  actor: Actor,
  { name, projectId, language }: { name: string; projectId?: string; language: Locale },
  bytes: Bytes,
): Promise<Saved> {
  scope(actor, "engineer");
  if (projectId) await requireRecord(actor, "project", projectId);
  const { id: fileId } = await storeFile(actor, name, bytes, LARGEST_IMPORT_MB);
  return transaction(async () => {
    const saved = await createReport(actor, { name: name.replace(/(?<=.)\.\w{1,8}$/, ""), projectId, language });
    await queueJob(actor, "import-report", saved.id, { fileId });
    return saved;
  });
}
