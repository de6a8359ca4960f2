import { refuse } from "@/engineering/input-error";
import { signPdf } from "@/formats/pdf/sign-pdf";
import { verifyPdf } from "@/formats/pdf/verify-pdf";
import { documentText } from "@/messages/documents";
import { reviewText } from "@/messages/review";
import { signingText as text } from "@/messages/signing";
import { scope, type Actor } from "../access/actor";
import { storeFile } from "../documents/files";
import { printableOf } from "../documents/pdfs";
import { db, lockRecord, transaction } from "../platform/database";
import { Refusal } from "../platform/errors";
import { readWhole } from "../platform/file-store";
import type { StoredFile } from "../platform/prisma/client";
import { audit } from "../records/audit";
import { statusOf } from "../review/decisions";
import { notify, participantsOf } from "../review/notifications";
import { refuseWhileAwaited } from "../review/requests";

export const LARGEST_SIGNED_PDF_MB = 200;

/** The PDFs, one a language, that show the revision exactly as it now stands. Refuses one that cannot be signed. */
async function signablePdfs(actor: Actor, revisionId: string): Promise<{ files: StoredFile[]; number: number }> {
  scope(actor, "engineer");
  const { printable, stamp, documentId } = await printableOf(actor, revisionId);
  const { kind, author, number, latestNumber, isOutdated, reviews } = printable;
  if (await db().signature.count({ where: { revisionId } })) throw new Refusal("CONFLICT", text.alreadySigned);
  if (number < latestNumber) throw new Refusal("CONFLICT", reviewText.superseded);
  if (isOutdated) throw new Refusal("CONFLICT", documentText.outdated);
  if (statusOf(reviews) !== "approved") throw new Refusal("CONFLICT", text.approveFirst);
  await refuseWhileAwaited(actor, documentId, reviews);
  if (kind === "inspectionReport" && author.id !== actor.userId) throw new Refusal("FORBIDDEN", text.onlyEngineer);
  const pdfs = await db().revisionPdf.findMany({ where: { revisionId, stamp }, include: { file: true } });
  return { files: pdfs.map(({ file }) => file), number };
}

async function storeSignature(
  actor: Actor,
  revisionId: string,
  unsigned: StoredFile,
  pdf: Buffer,
  signer: string,
): Promise<void> {
  const { id: fileId } = await storeFile(actor, unsigned.name, [pdf]);
  await transaction(async () => {
    const { documentId } = await db().revision.findUniqueOrThrow({
      where: { id: revisionId },
      select: { documentId: true },
    });
    await lockRecord(documentId);
    // Asked again under the lock: a decision or a new revision may have come while the file was being signed.
    const { files, number } = await signablePdfs(actor, revisionId);
    if (!files.some(({ id }) => id === unsigned.id)) throw new Refusal("CONFLICT", text.pdfChanged);
    const { name: userName } = await db().user.findUniqueOrThrow({ where: { id: actor.userId } });
    // ICP-Brasil puts the holder's CPF after the name, and this name is shown in public.
    await db().signature.create({
      data: { revisionId, fileId, userName, signer: signer.replace(/:\d{11}$/, "").replaceAll("\0", "") },
    });
    await db().document.update({ where: { id: documentId }, data: { status: "signed" } });
    await audit(actor, documentId, "signed", { number });
    await notify(actor, documentId, "signed", await participantsOf(documentId));
  });
}

/** Signs here and not in a job, since a job's input is stored and the key must never be. */
export async function signWithCertificate(
  actor: Actor,
  given: { revisionId: string; fileId: string; pfx: Buffer; password: string },
): Promise<void> {
  const unsigned = (await signablePdfs(actor, given.revisionId)).files.find(({ id }) => id === given.fileId);
  if (!unsigned) throw new Refusal("CONFLICT", text.pdfChanged);
  const { pdf, signer } = await signPdf(await readWhole(unsigned.sha256), given.pfx, given.password);
  await storeSignature(actor, given.revisionId, unsigned, pdf, signer);
}

/** Signing appends to a PDF, so a file signed elsewhere must begin with the very bytes that Prumo gave out. */
export async function acceptSignedPdf(actor: Actor, revisionId: string, receive: () => Promise<Buffer>): Promise<void> {
  const { files } = await signablePdfs(actor, revisionId);
  const pdf = await receive();
  const last = (await verifyPdf(pdf)).at(-1)!;
  for (const file of files) {
    const isOurs = pdf.subarray(0, file.size).equals(await readWhole(file.sha256));
    if (isOurs && last.coversWholeFile) return storeSignature(actor, revisionId, file, pdf, last.signer);
  }
  refuse("file", text.otherPdf);
}
