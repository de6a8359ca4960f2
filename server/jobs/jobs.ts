import type { Sheet } from "@/engineering/sheet/sheet";
import type { FleetOptions } from "@/formats/fleet/options";
import type { Locale, Text } from "@/messages/text";
import { scope, visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import type { TeamArchive } from "../backup/team-exports";
import type { RunRequest } from "../calculations/runs";
import type { CrackReportSource } from "../datasets/crack-reports";
import type { FleetPreview } from "../fleet/transfer";
import { db, json, transaction, type Prisma } from "../platform/database";
import { found } from "../platform/errors";
import { publish } from "../platform/events";
import type { Job, JobStatus } from "../platform/prisma/client";
import { enqueue } from "../platform/queue";
import type { ReportContent } from "../reports/content";
import type { ExportRequest } from "../reports/transfer";
import type { SaveResponse } from "../rotors/simulated-recordings";

/** Each kind of job, with what it is given besides the record that it works on. */
export type JobPayloads = {
  "read-recording": Record<string, never>;
  "finish-upload": Record<string, never>;
  "copy-dataset": Record<string, never>;
  "crack-report": CrackReportSource;
  "score-recordings": Record<string, never>;
  "run-calculation": RunRequest;
  "refresh-calculation": Record<string, never>;
  "try-calculation": Omit<RunRequest, "links">;
  "sweep-point": Record<string, never>;
  "save-response": SaveResponse;
  "render-pdf": { revisionId: string; locale: Locale };
  "issue-report": ReportContent;
  "import-report": { fileId: string };
  "export-report": ExportRequest;
  "prepare-photo": { photoId: string };
  "import-fleet": { options: FleetOptions; store: boolean };
  "export-fleet": { format: "csv" | "xlsx"; locale: Locale };
  "export-team": { locale: Locale };
  "build-example": { locale: Locale };
};
export type JobKind = keyof JobPayloads;
export type JobResult = {
  fileId?: string;
  recordId?: string;
  fleet?: FleetPreview;
  sheet?: Sheet;
  warnings?: Text[];
  archive?: TeamArchive;
};
export type JobView = {
  id: string;
  status: JobStatus;
  progress: number;
  problem: Text | null;
  result: JobResult | null;
};

export const ACTIVE = { in: ["queued", "running"] } satisfies Prisma.JobWhereInput["status"];

/** Someone is waiting for these, and they take seconds: a worker is kept free of all others for them. */
const QUICK_KINDS: JobKind[] = ["render-pdf", "issue-report", "export-report", "export-fleet", "prepare-photo"];

async function isQuick(kind: JobKind, payload: object): Promise<boolean> {
  if (!("method" in payload)) return QUICK_KINDS.includes(kind);
  // Late, since a worker's main thread loads this file and needs no method.
  return !(await import("@/engineering/registry")).findMethod(String(payload.method)).heavy;
}

function viewOf({ id, status, progress, problem, result }: Job): JobView {
  return { id, status, progress, problem: problem as Text | null, result: result as JobResult | null };
}

export function announceJob({ teamId, recordId }: Pick<Job, "teamId" | "recordId">): Promise<void> {
  return publish({ teamId, recordId, topic: "job" });
}

export function queueJob<Kind extends JobKind>(
  actor: Actor,
  kind: Kind,
  recordId: string,
  payload: JobPayloads[Kind],
): Promise<JobView> {
  return transaction(async () => {
    const { teamId, userId } = actor;
    const job = await db().job.create({ data: { teamId, userId, recordId, kind, payload: json(payload) } });
    await enqueue((await isQuick(kind, payload)) ? "quick-job" : "job", { jobId: job.id }, `${teamId} ${kind}`);
    await announceJob(job);
    return viewOf(job);
  });
}

/** Cancels earlier jobs of the kind on the record, whose results would otherwise land after the newer one's. */
export function replaceJob<Kind extends JobKind>(
  actor: Actor,
  kind: Kind,
  recordId: string,
  payload: JobPayloads[Kind],
): Promise<JobView> {
  return transaction(async () => {
    await db().job.updateMany({ where: { recordId, kind, status: ACTIVE }, data: { status: "cancelled" } });
    return queueJob(actor, kind, recordId, payload);
  });
}

export async function getJob(actor: Actor, id: string): Promise<JobView> {
  const own = may(actor.role, "read") ? {} : { userId: actor.userId };
  return viewOf(found(await db().job.findFirst({ where: { id, teamId: actor.teamId, ...own } })));
}

/** The job that computes a record's content, if it ever had one. */
export async function latestJob(actor: Actor, recordId: string): Promise<JobView | null> {
  if (!may(actor.role, "read"))
    found(await db().document.findFirst({ where: { ...visibleDocuments(actor), id: recordId } }));
  const where = { teamId: actor.teamId, recordId, kind: { notIn: ["render-pdf", "export-report"] } };
  const job = await db().job.findFirst({ where, orderBy: [{ createdAt: "desc" }, { id: "desc" }] });
  return job && viewOf(job);
}

/** The worker sees the new status within a moment and stops; a result that comes later is not stored. */
export function cancelJob(actor: Actor, id: string): Promise<void> {
  return transaction(async () => {
    const job = found(await db().job.findFirst({ where: { id, teamId: actor.teamId } }));
    if (job.userId !== actor.userId) scope(actor, "engineer");
    await db().job.updateMany({ where: { id, status: ACTIVE }, data: { status: "cancelled" } });
    await announceJob(job);
  });
}
