import { createHash } from "node:crypto";
import type { Block } from "@/engineering/sheet/blocks";
import { visibleDocuments, type Actor } from "../access/actor";
import type { Permission } from "../access/roles";
import { db, json, lockRecord, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { audit } from "../records/audit";
import { createRecord } from "../records/records";
import { notify, participantsOf } from "../review/notifications";

type Subject =
  | { kind: "crackReport"; testRunId: string }
  | { kind: "calculation"; calculationId: string }
  | { kind: "inspectionReport"; inspectionId: string }
  | { kind: "retrofitStudy"; studyId: string };
export type RevisionContent = {
  blocks: Block[];
  source: unknown;
  citations: { recordingId?: string; runId?: string; fileId?: string; measurement?: string }[];
};

/** The id of the subject's document, which is created the first time. */
export function documentFor(
  actor: Actor,
  subject: Subject,
  fields: { name: string; projectId?: string | null },
  permission: Permission,
): Promise<string> {
  return transaction(async () => {
    await lockRecord(JSON.stringify(subject));
    const existing = await db().document.findFirst({
      where: { ...visibleDocuments(actor), ...subject },
      orderBy: { id: "desc" },
    });
    return (existing ?? (await createRecord(actor, "document", { ...subject, ...fields }, permission))).id;
  });
}

/** A new revision starts unreviewed. Content that is the same as the latest revision's adds none. */
export function issueRevision(
  actor: Actor,
  documentId: string,
  { blocks, source, citations }: RevisionContent,
): Promise<void> {
  return transaction(async () => {
    await lockRecord(documentId);
    const { name: title } = found(
      await db().document.findFirst({ where: { ...visibleDocuments(actor), id: documentId } }),
    );
    const sha256 = createHash("sha256").update(JSON.stringify({ title, blocks, source })).digest("hex");
    const last = await db().revision.findFirst({
      where: { documentId },
      orderBy: { number: "desc" },
      select: { number: true, sha256: true },
    });
    if (last?.sha256 === sha256) return;
    const number = (last?.number ?? 0) + 1;
    const content = {
      title,
      sha256,
      blocks: json(blocks),
      source: json(source),
      citations: { createMany: { data: citations } },
    };
    await db().revision.create({
      data: { documentId, number, userId: actor.userId, ...content },
      select: { id: true },
    });
    await db().document.update({ where: { id: documentId }, data: { status: "inReview" } });
    await audit(actor, documentId, "revised", { number });
    await notify(actor, documentId, "revised", await participantsOf(documentId));
  });
}
