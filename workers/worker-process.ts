import { EventEmitter } from "node:events";
import { Logger, run, type WorkerEvents } from "graphile-worker";
import { removeExpired } from "@/server/accounts/sessions";
import { removeStaleUploads } from "@/server/datasets/resumable";
import { removeAbandonedUploads } from "@/server/platform/file-store";
import { beat, HEARTBEAT_SECONDS, retire } from "@/server/platform/heartbeat";
import { log } from "@/server/platform/log";
import { sendMail } from "@/server/platform/mail";
import type { Tasks } from "@/server/platform/queue";
import { settings } from "@/server/platform/settings";
import { untilStopped } from "@/server/platform/until-stopped";
import { sendReminders } from "@/server/schedule/reminders";
import { JobRunner } from "./job-runner";
import { mailPasswordReset } from "./mail-password-reset";

const stopped = untilStopped();
const jobs = new JobRunner();
const events: WorkerEvents = new EventEmitter();
// The queue locks a task in the name of its pool, which is thus what a heartbeat must vouch for.
const poolId = new Promise<string>((resolve) => events.on("pool:create", ({ workerPool }) => resolve(workerPool.id)));
const warn = (error: unknown): void => log.warn({ err: error }, "Upkeep failed; it will be tried again");

const queue = await run({
  connectionString: settings().DATABASE_URL,
  concurrency: 1,
  maxPoolSize: 3,
  noHandleSignals: true,
  events,
  crontab: "0 * * * * reminders ?max=3",
  logger: new Logger(() => (level, message) => {
    if (String(level) === "error") log.error(message);
  }),
  taskList: {
    job: (payload) => jobs.run((payload as Tasks["job"]).jobId),
    mail(payload) {
      const { to, subject, text } = payload as Tasks["mail"];
      return sendMail(to, subject, text);
    },
    reminders: () => sendReminders(),
    "mail-password-reset": (payload) => mailPasswordReset((payload as Tasks["mail-password-reset"]).userId),
  },
});

const id = await poolId;
await beat(id);
const heartbeat = setInterval(() => void beat(id).catch(warn), HEARTBEAT_SECONDS * 1000);
setInterval(
  () => void Promise.all([removeExpired(), removeAbandonedUploads(), removeStaleUploads()]).catch(warn),
  3600 * 1000,
);
// Not at once, which would compete with the web app for the processor while it starts.
setTimeout(() => jobs.warmUp(), 3000);
process.send?.("ready");

await Promise.race([stopped, queue.promise]);
clearInterval(heartbeat);
const drained = queue.stop().catch(warn);
jobs.stop();
await drained;
await retire(id).catch(warn);
process.exit(0);
