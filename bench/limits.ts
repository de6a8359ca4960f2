// Times each refusal under a memory cap, and reads the processes' peak memory. Linux only; run after `npm run build`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withDatabase } from "@/cli/with-database";
import { createToken, SCOPES } from "@/server/api/tokens";
import { createTestRun } from "@/server/datasets/test-runs";
import { db } from "@/server/platform/database";
import { freePort } from "@/server/platform/free-port";
import { createRecord } from "@/server/records/records";
import { foundTeam } from "@/server/teams/teams";
import { CAPPED, OVERSIZED, type Target } from "./oversized";

const [folder, port] = [mkdtempSync(join(tmpdir(), "prumo-bench-")), await freePort()];
const url = `http://127.0.0.1:${port}`;
Object.assign(process.env, { ...CAPPED, PRUMO_DATA: folder, PORT: String(port), DATABASE_URL: "" });
const server = spawn(process.execPath, ["bin/prumo.js", "serve"], { stdio: "ignore" });

function peakMegabytes(entry: string): number {
  const read = (pid: unknown, file: string): string => readFileSync(`/proc/${pid}/${file}`, "utf8");
  const children = read(server.pid, `task/${server.pid}/children`).trim().split(" ");
  const own = children.filter((pid) => read(pid, "cmdline").includes(entry));
  return Math.round(Math.max(...own.map((pid) => Number(/VmHWM:\s*(\d+)/.exec(read(pid, "status"))![1]))) / 1024);
}

async function newTarget(): Promise<Target> {
  const data = { name: "Bench", email: "bench@example.com", passwordHash: "", locale: "en" };
  const actor = await foundTeam((await db().user.create({ data })).id, { name: "Bench", timeZone: "UTC" });
  const bench = await createRecord(actor, "building", { name: "Bench", kind: "bench" });
  const rig = await createRecord(actor, "equipment", { name: "Rig", kind: "gearbox", buildingId: bench.id });
  const run = await createTestRun(actor, rig.id, { name: "Run", date: "2026-01-01", sampleRate: 1000, notes: "" });
  const { token } = await createToken(actor, { name: "Bench", scopes: SCOPES, days: 1 });
  return { url, token, testRunId: run.id };
}

try {
  while (!(await fetch(`${url}/api/health`).catch(() => undefined))?.ok) await sleep(100);
  const target = await withDatabase(newTarget);
  for (const path of ["v1/token", "trpc/teams.mine"]) await fetch(`${url}/api/${path}`);
  console.log(`At rest: web ${peakMegabytes("web.js")} MB, worker ${peakMegabytes("worker.js")} MB`);
  for (const { what, reason, send } of OVERSIZED) {
    const started = performance.now();
    const answer = await send(target).catch(String);
    const ms = Math.round(performance.now() - started);
    console.log(
      `${what}: ${ms} ms; peak so far: web ${peakMegabytes("web.js")} MB, worker ${peakMegabytes("worker.js")} MB`,
    );
    if (!reason.test(answer)) console.log(`  Not refused as expected: ${answer.slice(0, 300)}`);
  }
} finally {
  server.kill("SIGINT");
  await once(server, "exit");
  rmSync(folder, { recursive: true });
}
