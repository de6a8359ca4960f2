import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { totalmem } from "node:os";
import { dirname, join } from "node:path";
import { refuse } from "@/engineering/input-error";
import { serveText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { freePort } from "./free-port";
import { holdDatabase } from "./hold-database";
import { installPostgresPrograms } from "./postgres-programs";
import { storedSecret } from "./secrets";

export type OpenDatabase = { url: string; close(): Promise<void> };

const NOBODY = 65534;
const RECOVERY_SECONDS = 600;
const dropsRoot = process.getuid?.() === 0;

function runProgram(programs: string, program: string, args: string[]): { ok: boolean; output: string } {
  const ids = dropsRoot ? { uid: NOBODY, gid: NOBODY } : {};
  const env = { ...process.env, LC_ALL: "C" };
  const { status, error, stderr } = spawnSync(join(programs, program), args, {
    ...ids,
    env,
    cwd: programs,
    encoding: "utf8",
  });
  return { ok: status === 0, output: error?.message ?? stderr };
}

function createFolders(dataFolder: string, home: string): void {
  try {
    fs.mkdirSync(dataFolder, { recursive: true });
    fs.mkdirSync(home, { recursive: true, mode: 0o700 });
  } catch (error) {
    refuse(
      "PRUMO_DATA",
      fill(serveText.unwritableData, { folder: dataFolder, code: String((error as NodeJS.ErrnoException).code) }),
    );
  }
}

function openToNobody(dataFolder: string, home: string): void {
  for (let parent = dirname(dataFolder); parent !== dirname(parent); parent = dirname(parent)) {
    if (!(fs.statSync(parent).mode & 0o001)) refuse("PRUMO_DATA", fill(serveText.unreachableData, { folder: parent }));
  }
  fs.chmodSync(dataFolder, fs.statSync(dataFolder).mode | 0o001);
  fs.chownSync(home, NOBODY, NOBODY);
}

/** Made under another name first, so that an interrupted first start leaves no half-made cluster. */
function createCluster(programs: string, cluster: string, password: string): void {
  const [partial, passwordFile] = [`${cluster}.partial`, `${cluster}.password`];
  fs.rmSync(partial, { recursive: true, force: true });
  fs.writeFileSync(passwordFile, password, { mode: 0o600 });
  if (dropsRoot) fs.chownSync(passwordFile, NOBODY, NOBODY);
  const locale = ["-E", "UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
  const { ok, output } = runProgram(programs, "initdb", [
    "-D",
    partial,
    "-U",
    "prumo",
    "-A",
    "scram-sha-256",
    "--pwfile",
    passwordFile,
    ...locale,
  ]);
  fs.rmSync(passwordFile);
  if (!ok) refuse("PRUMO_DATA", fill(serveText.postgresFailed, { output }));
  fs.appendFileSync(join(partial, "postgresql.conf"), "listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\n");
  fs.renameSync(partial, cluster);
}

/** PostgreSQL's own 128 MB does not hold a large fleet's indexes. Only what is filled takes memory. */
function cacheMegabytes(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(128, Math.min(1024, Math.floor(bytes / 2 ** 20 / 8)));
}

/** After a power cut, another program may have the number that the server left behind, which would keep it from starting. */
function removeStalePid(cluster: string): void {
  const file = join(cluster, "postmaster.pid");
  try {
    const pid = Math.abs(parseInt(fs.readFileSync(file, "utf8")));
    if (!fs.readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("postgres")) fs.rmSync(file);
  } catch {
    // No such file, no such process, or not Linux: PostgreSQL's own check is then all there is.
  }
}

/** The port of the last start if it is free, since processes that outlived the database still look for it there. */
async function choosePort(cluster: string): Promise<number> {
  const options = join(cluster, "postmaster.opts");
  const last = fs.existsSync(options) ? /"-p" "(\d+)"/.exec(fs.readFileSync(options, "utf8"))?.[1] : undefined;
  return freePort("127.0.0.1", Number(last ?? 0)).catch(() => freePort());
}

/**
 * Starts PostgreSQL in the data folder, or joins the one that runs there, and starts it again whenever it dies. The
 * last to close it stops it.
 */
export async function openEmbeddedPostgres(dataFolder: string): Promise<OpenDatabase> {
  const home = join(dataFolder, "postgres");
  const [cluster, log] = [join(home, "data"), join(home, "log")];
  createFolders(dataFolder, home);
  if (dropsRoot) openToNobody(dataFolder, home);
  const programs = installPostgresPrograms(home);
  const password = storedSecret(dataFolder, "database");
  if (!fs.existsSync(cluster)) createCluster(programs, cluster, password);

  const control = (...args: string[]): ReturnType<typeof runProgram> =>
    runProgram(programs, "pg_ctl", [...args, "-D", cluster]);
  const start = (port: number): ReturnType<typeof runProgram> =>
    control(
      "start",
      "-w",
      "-t",
      String(RECOVERY_SECONDS),
      "-l",
      log,
      "-o",
      `-p ${port} -c shared_buffers=${cacheMegabytes()}MB`,
    );
  function isRunning(): boolean {
    removeStalePid(cluster);
    return control("status").ok;
  }
  if (!isRunning()) {
    const { ok, output } = start(await choosePort(cluster));
    if (!ok) refuse("PRUMO_DATA", fill(serveText.postgresFailed, { output: `${output}${log}` }));
  }
  const port = Number(fs.readFileSync(join(cluster, "postmaster.pid"), "utf8").split("\n")[3]);
  const url = `postgresql://prumo:${password}@127.0.0.1:${port}/postgres`;

  const release = await holdDatabase(url, () => void (isRunning() || start(port)));
  async function close(): Promise<void> {
    if (await release()) control("stop", "-m", "fast");
  }
  return { url, close };
}

export function hasEmbeddedPostgres(dataFolder: string): boolean {
  return fs.existsSync(join(dataFolder, "postgres", "data"));
}
