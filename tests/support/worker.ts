import { fork } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { db } from "@/server/platform/database";
import { packagePath } from "@/server/platform/package-root";

/** A real worker process on this test file's database. */
export async function startWorker(env = {}) {
  const child = fork(packagePath("dist", "worker.js"), {
    env: { ...process.env, ...env },
    execArgv: [],
    stdio: "ignore",
  });
  const exited = once(child, "exit");
  await once(child, "message");
  return {
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await exited;
    },
  };
}

export function eventually(read) {
  return expect.poll(read, { timeout: 50_000, interval: 50 });
}

export function jobsDone() {
  return eventually(() => db().job.count({ where: { status: { in: ["queued", "running"] } } })).toBe(0);
}
