// Runs jobs apart from the worker's main thread, which stays free to report progress, and to stop this one.
import { parentPort } from "node:worker_threads";
import { isInputError } from "@/engineering/input-error";
import { jobText } from "@/messages/jobs";
import type { Text } from "@/messages/text";
import { actorIn } from "@/server/access/actor";
import { announceJob, type JobKind } from "@/server/jobs/jobs";
import { db, json, transaction } from "@/server/platform/database";
import { isRefusal } from "@/server/platform/errors";
import { log } from "@/server/platform/log";
import { isOutage } from "@/server/platform/outage";
import type { Job } from "@/server/platform/prisma/client";
import type { JobContext, JobHandler } from "./job";
import { buildExample } from "./jobs/build-example";
import { copyDataset } from "./jobs/copy-dataset";
import { crackReport } from "./jobs/crack-report";
import { exportFleet } from "./jobs/export-fleet";
import { exportReport } from "./jobs/export-report";
import { exportTeam } from "./jobs/export-team";
import { finishUpload } from "./jobs/finish-upload";
import { importFleet } from "./jobs/import-fleet";
import { importReport } from "./jobs/import-report";
import { issueReport } from "./jobs/issue-report";
import { preparePhotoJob } from "./jobs/prepare-photo";
import { readRecording } from "./jobs/read-recording";
import { renderPdf } from "./jobs/render-pdf";
import { refreshCalculation, runCalculation, tryCalculation } from "./jobs/run-calculation";
import { saveResponse } from "./jobs/save-response";
import { sweepPoint } from "./jobs/sweep-point";
import { scoreRecordings } from "./jobs/score-recordings";

export type ThreadMessage = { progress: number } | { ended: true; problem?: Text; isOutage?: boolean };

const HANDLERS: { [Kind in JobKind]: JobHandler<Kind> } = {
  "build-example": buildExample,
  "copy-dataset": copyDataset,
  "crack-report": crackReport,
  "export-fleet": exportFleet,
  "export-report": exportReport,
  "export-team": exportTeam,
  "finish-upload": finishUpload,
  "import-fleet": importFleet,
  "import-report": importReport,
  "issue-report": issueReport,
  "prepare-photo": preparePhotoJob,
  "read-recording": readRecording,
  "refresh-calculation": refreshCalculation,
  "render-pdf": renderPdf,
  "run-calculation": runCalculation,
  "score-recordings": scoreRecordings,
  "try-calculation": tryCalculation,
  "save-response": saveResponse,
  "sweep-point": sweepPoint,
};

class Superseded extends Error {}

function tell(message: ThreadMessage): void {
  parentPort!.postMessage(message);
}

async function execute(job: Job): Promise<void> {
  const { id, attempt, recordId, payload } = job;
  const actor = await actorIn(job.teamId, job.userId);
  let told = 0;
  const progress = (share: number): void => {
    if (share - told >= 0.01) tell({ progress: (told = Math.min(share, 1)) });
  };
  const handler = HANDLERS[job.kind as JobKind] as JobHandler<JobKind>;
  const commit = await handler({ actor, recordId, payload, progress } as JobContext<JobKind>);
  await transaction(async () => {
    const result = json((await commit()) ?? {});
    const { count } = await db().job.updateMany({
      where: { id, attempt, status: "running" },
      data: { status: "done", progress: 1, result },
    });
    // Cancelled meanwhile, or handed to another worker: roll the result back.
    if (!count) throw new Superseded();
    await announceJob(job);
  });
}

function problemOf(error: unknown, job: Job): Text | undefined {
  if (error instanceof Superseded) return undefined;
  if (isInputError(error)) return error.problems[0].text;
  if (isRefusal(error)) return error.text;
  log.error({ err: error, job: job.id, kind: job.kind }, "A job failed");
  return (error as NodeJS.ErrnoException).code === "ENOSPC" ? jobText.diskFull : jobText.unexpected;
}

parentPort!.on("message", (job: Job) => {
  execute(job).then(
    () => tell({ ended: true }),
    (error: unknown) => tell({ ended: true, problem: problemOf(error, job), isOutage: isOutage(error) }),
  );
});
