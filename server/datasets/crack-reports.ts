import { refuse } from "@/engineering/input-error";
import { DETECTION_VERSION } from "@/engineering/signal/detection/detect";
import type { TableOptions } from "@/formats/table/options";
import { testRunText } from "@/messages/datasets";
import { detectionText } from "@/messages/detection";
import { tableText } from "@/messages/tables";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { documentFor } from "../documents/revisions";
import { replaceJob } from "../jobs/jobs";
import { db, transaction } from "../platform/database";
import { LIVE } from "../records/kinds";
import { requireRecord } from "../records/records";
import type { Reading } from "./recordings";

export const MOST_RECORDINGS = 200;

/** All that a crack report is computed from, as it stood when the report was asked for. */
export type CrackReportSource = {
  version: number;
  sampleRate: number | null;
  recordings: { id: string; name: string; sha256: string; isReference: boolean; readOptions: TableOptions }[];
};

export async function crackReportSource(testRunId: string): Promise<CrackReportSource> {
  const { sampleRate } = await db().testRun.findUniqueOrThrow({ where: { id: testRunId } });
  const rows = await db().recording.findMany({
    where: { ...LIVE.recording, testRunId },
    select: { id: true, name: true, isReference: true, readOptions: true, file: { select: { sha256: true } } },
    orderBy: { id: "asc" },
  });
  const recordings = rows
    .map(({ file, readOptions, ...row }) => ({ ...row, sha256: file.sha256, readOptions: readOptions as TableOptions }))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  return { version: DETECTION_VERSION, sampleRate, recordings };
}

/** What is already known to make the job fail is said now, while the user is still on the page. */
async function refuseUnready(testRunId: string, { recordings, sampleRate }: CrackReportSource): Promise<void> {
  if (!recordings.some(({ isReference }) => isReference)) refuse("", detectionText.noReferences);
  if (recordings.every(({ isReference }) => isReference)) refuse("", detectionText.noSuspects);
  if (recordings.length > MOST_RECORDINGS) refuse("", fill(testRunText.tooManyRecordings, { limit: MOST_RECORDINGS }));
  for (const row of await db().recording.findMany({ where: { ...LIVE.recording, testRunId } })) {
    const [file, reading] = [row.name, row.reading as Reading | null];
    if (reading?.problem) refuse("", fill(tableText.inFile, { file, problem: reading.problem }));
    if (!sampleRate && reading?.channels.some((channel) => !channel.sampleRate)) {
      refuse("sampleRate", fill(detectionText.rateMissing, { file }));
    }
  }
}

/** A test run has one crack report; asking again adds a revision to it. */
export function requestCrackReport(actor: Actor, testRunId: string, name: string): Promise<{ documentId: string }> {
  return transaction(async () => {
    await requireRecord(actor, "testRun", testRunId, "record");
    const source = await crackReportSource(testRunId);
    await refuseUnready(testRunId, source);
    const documentId = await documentFor(actor, { kind: "crackReport", testRunId }, { name }, "record");
    await replaceJob(actor, "crack-report", documentId, source);
    return { documentId };
  });
}
