import { refuse } from "@/engineering/input-error";
import type { Report, StoredPicture } from "@/engineering/report/tree";
import { MOST_LIVE_NUMBERS } from "@/engineering/review/live-keys";
import { liveMarks } from "@/formats/report/live-marks";
import { parseReport } from "@/formats/report/parse-report";
import type { ReportSource } from "@/formats/report/source";
import { draftParts, settingsOf, textOf } from "@/formats/shared-draft";
import { reportText as text } from "@/messages/reports";
import { fill } from "@/messages/text";
import { db } from "../platform/database";
import { loadDraft } from "./drafts";
import { liveNumbers, type LiveNumber } from "./live-numbers";

/** All that the authors wrote. */
export type ReportContent = Omit<ReportSource, "cited">;
/** What a design report's revision keeps as its source: the content, and the live keys in the order of its text. */
export type FrozenReport = ReportContent & { keys: string[] };

export async function picturesOf(documentId: string): Promise<Record<string, StoredPicture>> {
  const rows = await db().reportPicture.findMany({
    where: { documentId },
    include: { file: true },
    orderBy: { path: "asc" },
  });
  return Object.fromEntries(
    rows.map(({ path, file, width, height }) => [
      path,
      { fileId: file.id, sha256: file.sha256, width, height, type: file.pictureType === "image/png" ? "png" : "jpg" },
    ]),
  );
}

export async function draftContent(documentId: string): Promise<ReportContent> {
  const { markdown, bibliography, settings } = draftParts(await loadDraft(documentId));
  return {
    ...{ markdown: textOf(markdown), bibliography: textOf(bibliography), settings: settingsOf(settings.toJSON()) },
    pictures: await picturesOf(documentId),
  };
}

/** A live number shows what its key stands for in this team, whatever was typed beside the key. */
export async function resolved(
  teamId: string,
  content: ReportContent,
): Promise<{ source: ReportSource; report: Report; numbers: LiveNumber[] }> {
  const keys = [...new Set(liveMarks(content.markdown).map(({ key }) => key))];
  if (keys.length > MOST_LIVE_NUMBERS) refuse("", fill(text.tooManyNumbers, { limit: MOST_LIVE_NUMBERS }));
  const numbers = await liveNumbers(teamId, keys);
  const source = { ...content, cited: Object.fromEntries(numbers.map(({ key, cited }) => [key, cited])) };
  return { source, report: parseReport(source), numbers };
}
