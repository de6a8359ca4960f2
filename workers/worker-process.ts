import { EventEmitter } from "node:events";
import { Logger, run, type WorkerEvents } from "graphile-worker";
import { removeExpired } from "@/server/accounts/sessions";
import { removeOldExports } from "@/server/backup/team-exports";
import { removeStaleUploads } from "@/server/datasets/resumable";
import { beat, HEARTBEAT_SECONDS, retire } from "@/server/platform/heartbeat";
import { log } from "@/server/platform/log";
import { sendMail } from "@/server/platform/mail";
import type { Tasks } from "@/server/platform/queue";
import { settings } from "@/server/platform/settings";
import { untilStopped } from "@/server/platform/until-stopped";
import { sendReminders } from "@/server/schedule/reminders";
import { INTERRUPTED, JobRunner } from "./job-runner";
import { mailPasswordReset } from "./mail-password-reset";

/** The quick worker takes no long job, so PDFs and mail go out while all the others are busy. */
const isQuick = process.argv.includes("--quick");
const stopped = untilStopped();
// Whoever started this process starts another.
const jobs = new JobRunner(() => process.emit("SIGTERM"));
const events: WorkerEvents = new EventEmitter();
// The queue locks a task in the name of its pool, which is thus what a heartbeat must vouch for.
const poolId = new Promise<string>((resolve) => events.on("pool:create", ({ workerPool }) => resolve(workerPool.id)));
let idleSince = Date.now();
events.on("job:start", () => (idleSince = Infinity)).on("job:complete", () => (idleSince = Date.now()));
const warn = (error: unknown): void => log.warn({ err: error }, "Upkeep failed; it will be tried again");
const runJob = (payload: unknown): Promise<void> => jobs.run((payload as Tasks["job"]).jobId);

const queue = await run({
  connectionString: settings().DATABASE_URL,
  concurrency: 1,
  maxPoolSize: 3,
  noHandleSignals: true,
  events,
  crontab: "0 * * * * reminders ?max=3",
  logger: new Logger(() => (level, message) => {
    // Stopping Prumo in the middle of a job is no fault.
    if (String(level) === "error") log[message.includes(INTERRUPTED) ? "warn" : "error"](message);
  }),
  taskList: {
    ...(!isQuick && { job: runJob }),
    "quick-job": runJob,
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
const heartbeat = setInterval(() => {
  const isIdle = Date.now() - idleSince > HEARTBEAT_SECONDS * 1000;
  beat(id, isIdle).then(() => process.connected && process.send?.("alive"), warn);
}, HEARTBEAT_SECONDS * 1000);
setInterval(
  () => void Promise.all([removeExpired(), removeStaleUploads(), removeOldExports()]).catch(warn),
  3600 * 1000,
);
// Not at once, which would compete with the web app for the processor while it starts.
if (!isQuick) setTimeout(() => jobs.warmUp(), 3000);
process.send?.("ready");

await Promise.race([stopped, queue.promise]);
clearInterval(heartbeat);
const drained = queue.stop().catch(warn);
jobs.stop();
await drained;
await retire(id).catch(warn);
process.exit(0);
