import { refuse } from "@/engineering/input-error";
import { DETECTION_VERSION, FEWEST_REFERENCES } from "@/engineering/signal/detection/detect";
import { SPEED_TOLERANCE } from "@/engineering/signal/detection/shaft-angle";
import type { TableOptions } from "@/formats/table/options";
import { testRunText } from "@/messages/datasets";
import { detectionText } from "@/messages/detection";
import { tableText } from "@/messages/tables";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { documentFor } from "../documents/revisions";
import { replaceJob } from "../jobs/jobs";
import { db, Prisma, transaction } from "../platform/database";
import { LIVE } from "../records/kinds";
import { requireRecord } from "../records/records";
import type { Reading } from "./recordings";

export const MOST_RECORDINGS = 200;

/** Of other test runs: the newest. */
const MOST_BORROWED = 48;

export type SourceRecording = {
  id: string;
  name: string;
  sha256: string;
  isReference: boolean;
  isSimulated: boolean;
  readOptions: TableOptions;
  /** Its test run's. */
  sampleRate: number | null;
  calibrations: unknown[];
};

/** All that a crack report or a score is computed from, as it stood when it was asked for. */
export type CrackReportSource = {
  version: number;
  teeth: number[] | null;
  speed: number | null;
  model: { name: string; input: unknown } | null;
  recordings: SourceRecording[];
};

async function recordingsWhere(where: Prisma.RecordingWhereInput, take?: number): Promise<SourceRecording[]> {
  const rows = await db().recording.findMany({
    where: { AND: [LIVE.recording, where] },
    select: {
      ...{ id: true, name: true, isReference: true, readOptions: true, simulation: true },
      file: { select: { sha256: true } },
      testRun: { select: { sampleRate: true } },
      calibrations: { select: { channel: true, calibration: true }, orderBy: { channel: "asc" } },
    },
    orderBy: { id: "desc" },
    take,
  });
  return rows
    .map(({ file, testRun, simulation, readOptions, ...row }) => ({
      ...{ ...row, ...file, ...testRun },
      ...{ isSimulated: simulation !== null, readOptions: readOptions as TableOptions },
    }))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

/** A test run with too few references of its own borrows the equipment's measured ones at about the same speed. */
export async function crackReportSource(testRunId: string): Promise<CrackReportSource> {
  const { speed, equipment } = await db().testRun.findUniqueOrThrow({
    where: { id: testRunId },
    include: { equipment: true },
  });
  const { id: equipmentId, pinionTeeth, gearTeeth, crackModelId } = equipment;
  const chosen = crackModelId && { id: crackModelId, deletedAt: null };
  const own = await recordingsWhere({ testRunId });
  const alike = speed && { gte: speed * (1 - SPEED_TOLERANCE / 2), lte: speed * (1 + SPEED_TOLERANCE / 2) };
  const elsewhere = {
    ...{ isReference: true, simulation: { equals: Prisma.DbNull } },
    testRun: { equipmentId, id: { not: testRunId }, speed: alike },
  };
  const hasEnough = own.filter(({ isReference }) => isReference).length >= FEWEST_REFERENCES;
  return {
    version: DETECTION_VERSION,
    teeth: pinionTeeth && gearTeeth ? [pinionTeeth, gearTeeth] : null,
    speed,
    model: chosen ? await db().rotorModel.findFirst({ where: chosen, select: { name: true, input: true } }) : null,
    recordings: [...own, ...(hasEnough ? [] : await recordingsWhere(elsewhere, MOST_BORROWED))],
  };
}

/** What is already known to make the job fail is said now, while the user is still on the page. */
async function refuseUnready({ recordings }: CrackReportSource): Promise<void> {
  if (!recordings.some(({ isReference }) => isReference)) refuse("", detectionText.noReferences);
  if (recordings.every(({ isReference }) => isReference)) refuse("", detectionText.noSuspects);
  if (recordings.length > MOST_RECORDINGS) refuse("", fill(testRunText.tooManyRecordings, { limit: MOST_RECORDINGS }));
  const where = { id: { in: recordings.map(({ id }) => id) } };
  for (const row of await db().recording.findMany({ where, include: { testRun: true } })) {
    const [file, reading] = [row.name, row.reading as Reading | null];
    if (reading?.problem) refuse("", fill(tableText.inFile, { file, problem: reading.problem }));
    if (!row.testRun.sampleRate && reading?.channels.some((channel) => !channel.sampleRate)) {
      refuse("sampleRate", fill(detectionText.rateMissing, { file }));
    }
  }
}

/** A test run has one crack report; asking again adds a revision to it. */
export function requestCrackReport(actor: Actor, testRunId: string, name: string): Promise<{ documentId: string }> {
  return transaction(async () => {
    await requireRecord(actor, "testRun", testRunId, "record");
    const source = await crackReportSource(testRunId);
    await refuseUnready(source);
    const documentId = await documentFor(actor, { kind: "crackReport", testRunId }, { name }, "record");
    await replaceJob(actor, "crack-report", documentId, source);
    return { documentId };
  });
}
