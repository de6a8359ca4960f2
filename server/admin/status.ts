import { statfs } from "node:fs/promises";
import { lastBackup, type LastBackup } from "../backup/last-backup";
import type { JobKind } from "../jobs/jobs";
import { db } from "../platform/database";
import { liveWorkers } from "../platform/heartbeat";
import { settings } from "../platform/settings";
import type { Named } from "../records/listing";

/** `failed` counts the jobs of the last 24 hours. */
export type JobCounts = { kind: JobKind; queued: number; running: number; failed: number };
export type Queue = { workers: number; jobs: JobCounts[]; longestWaitSeconds: number; unsentMail: number };
export type TeamFiles = Named & { files: number; bytes: number };
/** In bytes. `disk` is the one that holds this web process's data folder, and `teams` are the largest. */
export type Storage = {
  database: number;
  files: number;
  teams: TeamFiles[];
  disk: { free: number; total: number } | null;
};
export type ServerStatus = { queue: Queue; storage: Storage; backup: LastBackup };

const [LISTED_TEAMS, FILES_KEPT_MS] = [10, 60_000];

let counted: { at: number; teams: TeamFiles[] } | undefined;

async function queue(): Promise<Queue> {
  const jobs = await db().$queryRaw<JobCounts[]>`
    select kind,
      count(*) filter (where status = 'queued')::int as queued,
      count(*) filter (where status = 'running')::int as running,
      count(*) filter (where status = 'failed')::int as failed
    from "Job" where status in ('queued', 'running') or (status = 'failed' and "createdAt" > now() - interval '24 hours')
    group by kind order by kind`;
  const [waiting] = await db().$queryRaw<[Pick<Queue, "longestWaitSeconds" | "unsentMail">]>`
    select
      (select greatest(extract(epoch from now() - min("createdAt")), 0)::int from "Job" where status = 'queued') as "longestWaitSeconds",
      (select count(*)::int from graphile_worker.jobs where task_identifier like 'mail%') as "unsentMail"`;
  return { workers: await liveWorkers(), jobs, ...waiting };
}

/** It reads a row for every file, so the answer is kept a while. The same bytes count once in a team. */
async function filesByTeam(): Promise<TeamFiles[]> {
  if (counted && Date.now() - counted.at < FILES_KEPT_MS) return counted.teams;
  const teams = await db().$queryRaw<TeamFiles[]>`
    select team.id, team.name, count(*)::int as files, sum(file.size) as bytes
    from (select distinct "teamId", sha256, size from "StoredFile") file join "Team" team on team.id = file."teamId"
    group by team.id order by bytes desc`;
  counted = { at: Date.now(), teams };
  return teams;
}

async function storage(): Promise<Storage> {
  const [{ database }] = await db().$queryRaw<[{ database: number }]>`
    select pg_database_size(current_database())::float as database`;
  const [teams, disk] = [await filesByTeam(), await statfs(settings().PRUMO_DATA).catch(() => null)];
  return {
    ...{ database, files: teams.reduce((sum, { bytes }) => sum + bytes, 0), teams: teams.slice(0, LISTED_TEAMS) },
    disk: disk && { free: disk.bavail * disk.bsize, total: disk.blocks * disk.bsize },
  };
}

/** The caller has checked who asks. */
export async function serverStatus(): Promise<ServerStatus> {
  return { queue: await queue(), storage: await storage(), backup: await lastBackup() };
}
