import { spawn, spawnSync, type SpawnOptionsWithoutStdio } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "@/server/platform/free-port";
import { storedSecret } from "@/server/platform/secrets";

const BIN = join(import.meta.dirname, "../../bin/prumo.js");
const OWN_SETTINGS = Object.keys(process.env).filter((name) => /^PRUMO_(S3_|OIDC_|BACKUPS)/.test(name));
/** Whatever the shell has set, tests never reach a real database, mail server, bucket or folder of backups. */
export const CLEAN = {
  ...Object.fromEntries(OWN_SETTINGS.map((name) => [name, ""])),
  ...{ LC_ALL: "C", DATABASE_URL: "", SMTP_URL: "", HOST: "", PRUMO_URL: "" },
};

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), "prumo-test-"));
}

/** Of the embedded PostgreSQL that runs in this data folder. */
export function databaseUrlIn(folder: string) {
  const port = readFileSync(join(folder, "postgres/data/postmaster.pid"), "utf8").split("\n")[3];
  return `postgresql://prumo:${storedSecret(folder, "database")}@127.0.0.1:${port}/postgres`;
}

/** Runs a command to its end. */
export function prumo(args: string[], env = {}) {
  const options = { encoding: "utf8", env: { ...process.env, ...CLEAN, ...env }, maxBuffer: 1 << 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr, json: args.includes("--json") ? JSON.parse(stdout) : undefined };
}

type Launch = SpawnOptionsWithoutStdio & { args?: string[]; bin?: string };

/** Starts the whole product as `npm start` does, on a data folder and port of its own. */
export async function startPrumo(
  given: Record<string, string> = {},
  { args = ["serve"], bin = BIN, ...options }: Launch = {},
) {
  const env = { PRUMO_DATA: given.PRUMO_DATA ?? scratchFolder(), PORT: String(await freePort()), ...given };
  const child = spawn(process.execPath, [bin, ...args], { ...options, env: { ...process.env, ...CLEAN, ...env } });
  const exited = once(child, "exit");
  let output = "";
  await new Promise((resolve, reject) => {
    const collect = (chunk: Buffer) => (output += chunk).includes("Ctrl+C") && resolve(undefined);
    child.stdout.on("data", collect);
    child.stderr.on("data", collect);
    exited.then(() => reject(new Error(`Prumo did not start:\n${output}`)));
  });
  return {
    url: `http://127.0.0.1:${env.PORT}`,
    env,
    pid: child.pid,
    output: () => output,
    setupLink: /http\S+\/join\/\S+/.exec(output)?.[0],
    async stop({ keepData = false, signal = "SIGINT" as NodeJS.Signals } = {}) {
      child.kill(signal);
      const [code] = await exited;
      if (!keepData) rmSync(env.PRUMO_DATA, { recursive: true, force: true });
      return code;
    },
  };
}
