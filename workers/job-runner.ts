import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { jobText } from "@/messages/jobs";
import { fill, type Text } from "@/messages/text";
import { ACTIVE, announceJob } from "@/server/jobs/jobs";
import { db, json, transaction, type Prisma } from "@/server/platform/database";
import { log } from "@/server/platform/log";
import type { Job } from "@/server/platform/prisma/client";
import { settings } from "@/server/platform/settings";
import type { ThreadMessage } from "./job-thread";

export const INTERRUPTED = "The job was interrupted; the queue will hand this job out again";
const MOST_CRASHES = 3;
/** The queue waits ever longer between attempts; these take about half an hour. */
const MOST_ATTEMPTS_IN_OUTAGE = 8;
/** A team's export lasts as long as its files take to copy. */
const EXPORT_SECONDS = 6 * 3600;
const [WATCH_MS, REPORT_MS, ENDING_MS] = [50, 250, 2000];

type Outcome = { problem?: Text; threadIsFree?: boolean; interrupted?: boolean };

function megabytesInUse(): number {
  return process.memoryUsage.rss() / 2 ** 20;
}

/** False once the job has ended, been cancelled, or gone to another worker. */
function updateRunning(job: Job, data: Prisma.JobUpdateManyMutationInput, announce = true): Promise<boolean> {
  return transaction(async () => {
    const { count } = await db().job.updateMany({
      where: { id: job.id, attempt: job.attempt, status: "running" },
      data,
    });
    if (count && announce) await announceJob(job);
    return count > 0;
  });
}

async function claim(id: string): Promise<Job | undefined> {
  // Still "running" when it is handed out again: its last worker died.
  await db().job.updateMany({ where: { id, status: "running" }, data: { crashes: { increment: 1 } } });
  const data = { status: "running", attempt: { increment: 1 }, progress: 0 } as const;
  const [job] = await db().job.updateManyAndReturn({ where: { id, status: ACTIVE }, data });
  if (job) await announceJob(job);
  return job;
}

/** Runs one job at a time in a thread that is kept warm, so the process's memory is that job's. */
export class JobRunner {
  private thread: Worker | undefined;
  private interrupt: (() => void) | undefined;
  private readonly megabytesAtStart = megabytesInUse();

  /** `onBloated` should end the process: it holds memory of a past job, which would count against the next. */
  constructor(private readonly onBloated: () => void) {}

  warmUp(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: settings().PRUMO_JOB_MEMORY_MB };
    if (this.thread) return this.thread;
    const thread = new Worker(new URL("job-thread.js", import.meta.url), { resourceLimits });
    thread.on("error", (error) => log.error({ err: error }, "The job thread failed"));
    thread.on("exit", () => this.thread === thread && (this.thread = undefined));
    return (this.thread = thread);
  }

  async run(id: string): Promise<void> {
    const job = await claim(id);
    if (!job) return;
    const outcome =
      job.crashes >= MOST_CRASHES ? { problem: jobText.crashed, threadIsFree: true } : await this.watch(job);
    const cap = settings().PRUMO_JOB_MEMORY_MB;
    const discarded = (!outcome.threadIsFree || megabytesInUse() > cap / 2) && this.discardThread();
    if (outcome.problem) await updateRunning(job, { status: "failed", problem: json(outcome.problem) });
    if (discarded) {
      // A thread inside native code ends only when that returns.
      const hasEnded = await Promise.race([discarded.then(() => true), sleep(ENDING_MS, false, { ref: false })]);
      if (!hasEnded || megabytesInUse() - this.megabytesAtStart > cap / 4) this.onBloated();
    }
    if (outcome.interrupted) {
      await updateRunning(job, { status: "queued", progress: 0 });
      throw new Error(INTERRUPTED);
    }
  }

  stop(): void {
    this.interrupt?.();
    void this.discardThread();
  }

  private async discardThread(): Promise<void> {
    const { thread } = this;
    this.thread = undefined;
    await thread?.terminate();
  }

  private async watch(job: Job): Promise<Outcome> {
    const { PRUMO_JOB_SECONDS, PRUMO_JOB_MEMORY_MB: megabytes } = settings();
    const seconds = Math.max(PRUMO_JOB_SECONDS, job.kind === "export-team" ? EXPORT_SECONDS : 0);
    const outOfMemory = { problem: fill(jobText.outOfMemory, { megabytes }) };
    const thread = this.warmUp();
    let [progress, reported] = [0, 0];
    let end!: (outcome: Outcome) => void;
    const outcome = new Promise<Outcome>((resolve) => (end = resolve));

    const onMessage = (message: ThreadMessage): void => {
      if (!("ended" in message)) progress = message.progress;
      else if (message.isOutage && job.attempt < MOST_ATTEMPTS_IN_OUTAGE) end({ interrupted: true });
      else end({ problem: message.problem, threadIsFree: true });
    };
    const onError = (error: NodeJS.ErrnoException): void =>
      end(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory : { problem: jobText.unexpected });
    const report = async (): Promise<void> => {
      const moved = progress !== reported;
      reported = progress;
      // A database that is briefly away is no reason to drop the work.
      if (!(await updateRunning(job, { progress }, moved).catch(() => true))) end({});
    };
    const timers = [
      setTimeout(() => end({ problem: fill(jobText.timedOut, { seconds }) }), seconds * 1000),
      // Typed arrays live outside the heap that resourceLimits caps.
      setInterval(() => megabytesInUse() > megabytes && end(outOfMemory), WATCH_MS),
      setInterval(() => void report(), REPORT_MS),
    ];
    this.interrupt = () => end({ interrupted: true });
    thread.on("message", onMessage).on("error", onError).postMessage(job);
    try {
      return await outcome;
    } finally {
      timers.forEach(clearInterval);
      thread.off("message", onMessage).off("error", onError);
    }
  }
}
