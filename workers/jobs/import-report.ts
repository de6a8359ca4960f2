import { isInputError } from "@/engineering/input-error";
import { readReportArchive } from "@/formats/report/read-archive";
import { draftParts, replaceText } from "@/formats/shared-draft";
import { joined } from "@/messages/text";
import { getFile } from "@/server/documents/files";
import { readWhole } from "@/server/platform/file-store";
import { editDraft } from "@/server/reports/drafts";
import { placePicture, readyPicture, type ReadyPicture } from "@/server/reports/pictures";
import type { JobHandler } from "../job";

/** A picture that cannot be used leaves a placeholder and a warning, and the rest of the report comes in. */
export const importReport: JobHandler<"import-report"> = async ({ actor, recordId, payload, progress }) => {
  const file = await getFile(actor, payload.fileId);
  const archive = readReportArchive(file.name, await readWhole(file.sha256));
  const [ready, warnings] = [new Map<string, ReadyPicture>(), archive.warnings.map(({ text }) => text)];
  for (const [done, { path, bytes }] of archive.pictures.entries()) {
    progress(done / archive.pictures.length);
    try {
      ready.set(path, await readyPicture(bytes));
    } catch (error) {
      if (!isInputError(error)) throw error;
      warnings.push(joined(path, error.problems[0].text, ": "));
    }
  }
  return async () => {
    for (const [path, picture] of ready) await placePicture(actor, recordId, path, picture);
    await editDraft(actor, recordId, (doc) => {
      for (const part of ["markdown", "bibliography"] as const) replaceText(draftParts(doc)[part], 0, 0, archive[part]);
    });
    return { warnings };
  };
};
