import { watchFile, unwatchFile } from "node:fs";
import { refuse } from "@/engineering/input-error";
import { serveText as text } from "@/messages/cli";
import { fill, joined } from "@/messages/text";
import { setupLink } from "@/server/accounts/links";
import { backsUpByItself, backUpIfDue } from "@/server/backup/automatic";
import { db } from "@/server/platform/database";
import { contentKey, hasKey, removeAbandonedUploads } from "@/server/platform/file-store";
import { freePort } from "@/server/platform/free-port";
import { packagePath } from "@/server/platform/package-root";
import { storedSecret } from "@/server/platform/secrets";
import { provideSettings, settings } from "@/server/platform/settings";
import { checkStore } from "@/server/platform/store";
import { untilStopped } from "@/server/platform/until-stopped";
import { Child } from "./child";
import { repeatHourly, type Chore } from "./chores";
import type { Output } from "./output";
import { withDatabase } from "./with-database";
import { serveWorkerHealth } from "./worker-health";

function allReady(children: Child[]): Promise<unknown> {
  return Promise.all(children.map(({ ready }) => ready));
}

/** With a web app, one worker starts beside it and the rest wait, since together they would delay it by seconds. */
function startWorkers(count: number, web?: Child): Child[] {
  if (!count) return [];
  const first = new Child("worker");
  const after = web && allReady([web, first]);
  const more = Array.from({ length: count - 1 }, () => new Child("worker", [], after));
  return [first, ...more, new Child("worker", ["--quick"], after)];
}

async function supervise(
  children: Child[],
  stopped: Promise<void>,
  chores: Chore[],
  started: Promise<void>,
): Promise<void> {
  let stopChores: (() => Promise<void>) | undefined;
  try {
    await Promise.race([stopped, started]);
    stopChores = repeatHourly(chores);
    await stopped;
  } finally {
    await Promise.all([stopChores?.(), ...children.map((child) => child.stop())]);
  }
}

async function checkPort(): Promise<void> {
  const { HOST, PORT } = settings();
  await freePort(HOST, PORT).catch((error: NodeJS.ErrnoException) =>
    error.code === "EADDRINUSE"
      ? refuse("PORT", fill(text.portInUse, { port: PORT }))
      : refuse("HOST", fill(text.cannotListen, { address: `${HOST}:${PORT}`, code: String(error.code) })),
  );
}

/** A machine with a store of its own would hide its files from the others, and fail on theirs. */
async function seesStoredFiles(): Promise<boolean> {
  const newest = await db().storedFile.findMany({ orderBy: { id: "desc" }, take: 5 });
  const seen = await Promise.all(newest.map(({ sha256 }) => hasKey(contentKey(sha256))));
  return !newest.length || seen.includes(true);
}

export async function serve({ dev = false }, output: Output): Promise<void> {
  const stopped = untilStopped();
  const { PRUMO_URL: url, PRUMO_DATA: folder, PRUMO_SECRET, PRUMO_WORKERS } = settings();
  await checkPort();
  await checkStore();
  const chores = [removeAbandonedUploads, ...(backsUpByItself() ? [backUpIfDue] : [])];
  await withDatabase(async () => {
    if (!(await seesStoredFiles())) output.warn([text.otherStore]);
    provideSettings({ PRUMO_SECRET: PRUMO_SECRET ?? storedSecret(folder, "session") });
    Object.assign(process.env, {
      NODE_ENV: dev ? "development" : "production",
      NEXTAUTH_URL: url,
      NEXT_TELEMETRY_DISABLED: "1",
    });
    const web = new Child("web");
    const workers = startWorkers(PRUMO_WORKERS, web);
    // A chunk's name changes with its content, so any edit to a worker's code changes one of its entry files.
    const watched = dev ? ["worker.js", "job-thread.js"].map((entry) => packagePath("dist", entry)) : [];
    for (const file of watched) watchFile(file, { interval: 500 }, () => workers.forEach((worker) => worker.restart()));
    const link = setupLink();
    const started = allReady([web, ...workers.slice(0, 1)]).then(async () => {
      const path = await link;
      const running = fill(text.running, { url, folder });
      output.say(path ? joined(running, fill(text.firstAccount, { url: url + path }), "\n") : running);
    });
    await supervise([web, ...workers], stopped, chores, started).finally(() =>
      watched.forEach((file) => unwatchFile(file)),
    );
  });
  output.say(text.stopped);
}

export async function serveWorkers({ health = false }, output: Output): Promise<void> {
  const stopped = untilStopped();
  const count = Math.max(1, settings().PRUMO_WORKERS);
  if (health) await checkPort();
  await checkStore();
  await withDatabase(async () => {
    if (!(await seesStoredFiles())) refuse("PRUMO_DATA", text.otherStore);
    const workers = startWorkers(count);
    const started = allReady(workers).then(async () => {
      if (health) await serveWorkerHealth(workers);
      output.say(fill(text.workersRunning, { count }));
    });
    await supervise(workers, stopped, [removeAbandonedUploads], started);
  });
}
