import { watchFile, unwatchFile } from "node:fs";
import { refuse } from "@/engineering/input-error";
import { serveText as text } from "@/messages/cli";
import { fill, joined } from "@/messages/text";
import { setupLink } from "@/server/accounts/links";
import { freePort } from "@/server/platform/free-port";
import { packagePath } from "@/server/platform/package-root";
import { storedSecret } from "@/server/platform/secrets";
import { provideSettings, settings } from "@/server/platform/settings";
import { untilStopped } from "@/server/platform/until-stopped";
import { Child } from "./child";
import type { Output } from "./output";
import { withDatabase } from "./with-database";

function startWorkers(count: number): Child[] {
  return Array.from({ length: count }, () => new Child("worker"));
}

async function supervise(
  children: Child[],
  stopped: Promise<void>,
  onReady: () => Promise<void> | void,
): Promise<void> {
  try {
    await Promise.race([stopped, Promise.all(children.map(({ ready }) => ready)).then(onReady)]);
    await stopped;
  } finally {
    await Promise.all(children.map((child) => child.stop()));
  }
}

export async function serve({ dev = false }, output: Output): Promise<void> {
  const stopped = untilStopped();
  const { HOST, PORT, PRUMO_URL: url, PRUMO_DATA: folder, PRUMO_SECRET, PRUMO_WORKERS } = settings();
  await freePort(HOST, PORT).catch((error: NodeJS.ErrnoException) =>
    error.code === "EADDRINUSE"
      ? refuse("PORT", fill(text.portInUse, { port: PORT }))
      : refuse("HOST", fill(text.cannotListen, { address: `${HOST}:${PORT}`, code: String(error.code) })),
  );
  await withDatabase(async () => {
    provideSettings({ PRUMO_SECRET: PRUMO_SECRET ?? storedSecret(folder, "session") });
    Object.assign(process.env, {
      NODE_ENV: dev ? "development" : "production",
      NEXTAUTH_URL: url,
      NEXT_TELEMETRY_DISABLED: "1",
    });
    const [web, workers] = [new Child("web"), startWorkers(PRUMO_WORKERS)];
    // A chunk's name changes with its content, so any edit to a worker's code changes one of its entry files.
    const watched = dev ? ["worker.js", "job-thread.js"].map((entry) => packagePath("dist", entry)) : [];
    for (const file of watched) watchFile(file, { interval: 500 }, () => workers.forEach((worker) => worker.restart()));
    const link = setupLink();
    await supervise([web, ...workers], stopped, async () => {
      const path = await link;
      const running = fill(text.running, { url, folder });
      output.say(path ? joined(running, fill(text.firstAccount, { url: url + path }), "\n") : running);
    }).finally(() => watched.forEach((file) => unwatchFile(file)));
  });
  output.say(text.stopped);
}

export async function serveWorkers(output: Output): Promise<void> {
  const stopped = untilStopped();
  const count = Math.max(1, settings().PRUMO_WORKERS);
  await withDatabase(() =>
    supervise(startWorkers(count), stopped, () => output.say(fill(text.workersRunning, { count }))),
  );
}
