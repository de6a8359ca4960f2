import { renderText } from "@/engineering/units/render-text";
import { documentText } from "@/messages/documents";
import { fill } from "@/messages/text";
import { loadPictures } from "@/server/documents/pdf-pictures";
import { typesetPdf } from "@/server/documents/pdf/typeset";
import { printableOf } from "@/server/documents/pdfs";
import { db } from "@/server/platform/database";
import { storeContent } from "@/server/platform/file-store";
import type { JobHandler } from "../job";

export const renderPdf: JobHandler<"render-pdf"> = async ({ actor, payload: { revisionId, locale }, progress }) => {
  const { printable, stamp } = await printableOf(actor, revisionId);
  progress(0.2);
  const content = await storeContent([typesetPdf(printable, locale, await loadPictures(printable))]);
  const name = renderText(fill(documentText.fileName, { title: printable.title, number: printable.number }), locale);
  return async () => {
    const { id: fileId } = await db().storedFile.create({ data: { teamId: actor.teamId, name, ...content } });
    await db().revisionPdf.createMany({ data: { revisionId, locale, stamp, fileId }, skipDuplicates: true });
    // Two people may have asked at once; both get the file that was stored first.
    return db().revisionPdf.findFirstOrThrow({ where: { revisionId, locale, stamp }, select: { fileId: true } });
  };
};
