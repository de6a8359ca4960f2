// Times a second start, and how long a killed worker's job waits for another. Linux only; run after `npm run build`.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withDatabase } from "@/cli/with-database";
import { queueJob } from "@/server/jobs/jobs";
import { db } from "@/server/platform/database";
import { freePort } from "@/server/platform/free-port";
import { foundTeam } from "@/server/teams/teams";

const folder = mkdtempSync(join(tmpdir(), "prumo-bench-"));
Object.assign(process.env, { PRUMO_DATA: folder, PORT: String(await freePort()), DATABASE_URL: "" });

async function secondsUntil(isTrue: () => Promise<boolean>): Promise<string> {
  const started = performance.now();
  while (!(await isTrue().catch(() => false))) await sleep(25);
  return ((performance.now() - started) / 1000).toFixed(1);
}

async function start(label: string): Promise<ChildProcess> {
  const server = spawn(process.execPath, ["bin/prumo.js", "serve"], { stdio: "ignore" });
  console.log(
    `${label}: ${await secondsUntil(async () => (await fetch(`http://127.0.0.1:${process.env.PORT}/api/health`)).ok)} s`,
  );
  return server;
}

async function stop(server: ChildProcess): Promise<void> {
  server.kill("SIGINT");
  await once(server, "exit");
}

function killWorkers({ pid }: ChildProcess): void {
  for (const child of readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").trim().split(" ")) {
    if (readFileSync(`/proc/${child}/cmdline`, "utf8").includes("worker.js")) process.kill(Number(child), "SIGKILL");
  }
}

await stop(await start("First start, already built"));
const server = await start("Second start");
await withDatabase(async () => {
  const user = await db().user.create({
    data: { name: "Bench", email: "bench@example.com", passwordHash: "", locale: "en" },
  });
  const actor = await foundTeam(user.id, { name: "Bench", timeZone: "UTC" });
  const { id } = await queueJob(actor, "build-example", actor.teamId, { locale: "en" });
  const isAtAttempt = (attempt: number) => async (): Promise<boolean> =>
    (await db().job.count({ where: { id, attempt } })) > 0;
  await secondsUntil(isAtAttempt(1));
  killWorkers(server);
  console.log(`A killed worker's job runs again after: ${await secondsUntil(isAtAttempt(2))} s`);
});
await stop(server);
rmSync(folder, { recursive: true });
