import type { Progress } from "@/engineering/method/method";
import type { Actor } from "@/server/access/actor";
import type { JobKind, JobPayloads, JobResult } from "@/server/jobs/jobs";

export type JobContext<Kind extends JobKind> = {
  actor: Actor;
  recordId: string;
  payload: JobPayloads[Kind];
  progress: Progress;
};

/** Stores what was computed. It runs in the transaction that marks the job done, so it happens once or not at all. */
export type Commit = () => Promise<JobResult | void>;

/** Computes without writing to the database: it may be stopped at any moment, or run again after a crash. */
export type JobHandler<Kind extends JobKind> = (context: JobContext<Kind>) => Promise<Commit>;
