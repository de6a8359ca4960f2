import type { Locale } from "@/messages/text";
import { scope, type Actor } from "../access/actor";
import { ACTIVE, getJob, queueJob, type JobResult, type JobView } from "../jobs/jobs";
import { db, lockRecord, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { hasKey, type Content } from "../platform/file-store";
import { store } from "../platform/store";

/** Kept apart from the team's files: only an owner gets it, backups leave it out, and it does not stay. */
export type TeamArchive = Content & { name: string };
export type TeamExport = { recordId: string; createdAt: Date; isUnderWay: boolean; archive: TeamArchive | null };

const KEPT_MS = 7 * 24 * 3600_000;

export function archiveKey(teamId: string, { sha256 }: Content): string {
  return `exports/${teamId}/${sha256}`;
}

/** Asking again while one is under way gives that one. */
export function requestTeamExport(actor: Actor, locale: Locale): Promise<JobView> {
  return transaction(async () => {
    const team = scope(actor, "manage");
    await lockRecord(`export ${team.teamId}`);
    const begun = await db().job.findFirst({ where: { ...team, kind: "export-team", status: ACTIVE } });
    // Under the user's id: a team's own latest job is its example's.
    return begun ? getJob(actor, begun.id) : queueJob(actor, "export-team", actor.userId, { locale });
  });
}

export async function latestTeamExport(actor: Actor): Promise<TeamExport | null> {
  const where = { ...scope(actor, "manage"), kind: "export-team" };
  const job = await db().job.findFirst({ where, orderBy: { id: "desc" } });
  if (!job) return null;
  const { recordId, createdAt, status } = job;
  const archive = (job.result as JobResult | null)?.archive;
  const isKept = archive && (await hasKey(archiveKey(actor.teamId, archive)));
  return {
    recordId,
    createdAt,
    isUnderWay: status === "queued" || status === "running",
    archive: isKept ? archive : null,
  };
}

export async function getTeamArchive(actor: Actor): Promise<TeamArchive> {
  return found((await latestTeamExport(actor))?.archive);
}

export async function removeTeamExport(teamId: string): Promise<void> {
  await (await store()).removeFolder(`exports/${teamId}`);
}

export async function removeOldExports(): Promise<void> {
  for await (const { key, changedAt } of (await store()).list("exports"))
    if (Date.now() - changedAt.getTime() > KEPT_MS) await removeTeamExport(key.split("/")[1]);
}
