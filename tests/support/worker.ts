import { fork } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { db } from "@/server/platform/database";
import { packagePath } from "@/server/platform/package-root";

/** A real worker process on this test file's database. One that retires by itself is replaced, as `prumo worker` does. */
export async function startWorker(env = {}) {
  let [child, exited, isStopping] = [undefined, undefined, false];
  function start() {
    child = fork(packagePath("dist", "worker.js"), { env: { ...process.env, ...env }, execArgv: [], stdio: "ignore" });
    exited = once(child, "exit").then(([code]) => code === 0 && !isStopping && start());
  }
  start();
  await once(child, "message");
  return {
    async stop(signal = "SIGTERM") {
      isStopping = true;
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
