import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { dirname, join } from "node:path";
import pg from "pg";
import { refuse } from "@/engineering/input-error";
import { serveText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { freePort } from "./free-port";
import { installPostgresPrograms } from "./postgres-programs";
import { storedSecret } from "./secrets";

export type OpenDatabase = { url: string; close(): Promise<void> };

const NOBODY = 65534;
const IN_USE_LOCK = 7_078_600;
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

/** Starts PostgreSQL in the data folder, or joins the one that runs there. The last to close it stops it. */
export async function openEmbeddedPostgres(dataFolder: string): Promise<OpenDatabase> {
  const home = join(dataFolder, "postgres");
  const [cluster, log] = [join(home, "data"), join(home, "log")];
  createFolders(dataFolder, home);
  if (dropsRoot) openToNobody(dataFolder, home);
  const programs = installPostgresPrograms(home);
  const password = storedSecret(dataFolder, "database");
  if (!fs.existsSync(cluster)) createCluster(programs, cluster, password);

  if (!runProgram(programs, "pg_ctl", ["status", "-D", cluster]).ok) {
    const { ok, output } = runProgram(programs, "pg_ctl", [
      "start",
      "-w",
      "-D",
      cluster,
      "-l",
      log,
      "-o",
      `-p ${await freePort()}`,
    ]);
    if (!ok) refuse("PRUMO_DATA", fill(serveText.postgresFailed, { output: `${output}${log}` }));
  }
  const port = fs.readFileSync(join(cluster, "postmaster.pid"), "utf8").split("\n")[3].trim();
  const url = `postgresql://prumo:${password}@127.0.0.1:${port}/postgres`;

  const holder = new pg.Client(url).on("error", () => {});
  await holder.connect();
  await holder.query("select pg_advisory_lock_shared($1)", [IN_USE_LOCK]);
  async function close(): Promise<void> {
    const isLast = await holder.query<{ last: boolean }>("select pg_try_advisory_lock($1) as last", [IN_USE_LOCK]).then(
      ({ rows }) => rows[0].last,
      () => true,
    );
    await holder.end();
    if (isLast) runProgram(programs, "pg_ctl", ["stop", "-D", cluster, "-m", "fast"]);
  }
  return { url, close };
}
