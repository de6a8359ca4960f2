// One Prumo as `npm start` runs it, on a small disk of its own, meets each fault in turn. Linux only.
import { spawnSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { buf as crc32 } from "crc-32";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { renderText } from "@/engineering/units/render-text";
import { PART_BYTES } from "@/formats/upload-parts";
import { connect, rowsOf, withConnection } from "@/server/platform/connection";
import { freePort } from "@/server/platform/free-port";
import { ACCOUNT, firstUser, until } from "../support/over-http";
import { databaseUrlIn, prumo as command, scratchFolder, startPrumo } from "../support/prumo";

let folder, isOwnDisk, prumo, user, teamId, testRunId, mailPort, databaseUrl;

const query = (sql) => withConnection(databaseUrl, (connection) => rowsOf(connection, sql));
const postmaster = () => fs.readFileSync(join(folder, "postgres/data/postmaster.pid"), "utf8").split("\n");
const childrenOf = (pid) => fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
const healthy = () => until(async () => (await user.request("/api/health")).ok);
const named = (name, fields = {}) => ({ teamId, fields: { name, ...fields } });
const addBuilding = (name) => user.api.buildings.create.mutate(named(name, { kind: "bench" }));
const sendRecording = (name, body = "a\n1\n2\n") => user.upload("recordings", { teamId, testRunId, name }, body);
const recordingsNamed = (name) => query(`select id from "Recording" where name = '${name}'`);

function kill(pids) {
  expect(pids.length).toBeGreaterThan(0);
  // One may have ended by itself meanwhile.
  spawnSync("kill", ["-9", ...pids]);
}

function killOwn(entry) {
  kill(childrenOf(prumo.pid).filter((pid) => fs.readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(entry)));
}

async function readByWorker(response) {
  const { id } = await response.json();
  await user.jobDone(teamId, (await user.api.jobs.latest.query({ teamId, recordId: id })).id);
}

/** A job that has done its work, and waits to store the result. */
async function jobAboutToStore(onTestFinished) {
  const holder = await connect(databaseUrl);
  onTestFinished(() => holder.end());
  await holder.query('begin; lock table "StoredFile" in share mode');
  const { id } = await user.api.fleet.export.mutate({ teamId, format: "csv" });
  await until(async () => (await query("select from pg_locks where not granted")).length);
  return { id, release: () => holder.end() };
}

const exportedFiles = async () => (await query(`select from "StoredFile" where name not like '%.txt'`)).length;

describe.runIf(process.platform === "linux")("faults", { timeout: 120_000 }, () => {
  beforeAll(async () => {
    [folder, mailPort] = [scratchFolder(), await freePort()];
    isOwnDisk = spawnSync("mount", ["-t", "tmpfs", "-o", "size=400m,mode=700", "tmpfs", folder]).status === 0;
    prumo = await startPrumo({ PRUMO_DATA: folder, PRUMO_WORKERS: "1", SMTP_URL: `smtp://127.0.0.1:${mailPort}` });
    databaseUrl = databaseUrlIn(folder);
    user = await firstUser(prumo);
    teamId = user.teamId;
    const buildingId = (await addBuilding("Bench")).id;
    const rig = await user.api.equipment.create.mutate({ ...named("Rig", { kind: "gearbox" }), buildingId });
    const run = named("Run", { date: "2026-01-31", sampleRate: 1000 });
    testRunId = (await user.api.testRuns.create.mutate({ ...run, equipmentId: rig.id })).id;
  }, 180_000);

  afterAll(async () => {
    await prumo?.stop({ keepData: true });
    if (isOwnDisk) spawnSync("umount", ["--lazy", folder]);
    fs.rmSync(folder, { recursive: true });
  });

  test("mail waits for a mail server that is down, and then goes once", async ({ onTestFinished }) => {
    await user.api.accounts.requestPasswordReset.mutate({ email: ACCOUNT.email });
    const waiting = () => query("select last_error from graphile_worker.jobs where task_identifier like 'mail%'");
    await until(async () => (await waiting())[0].last_error.includes("ECONNREFUSED"));
    let mails = 0;
    const smtp = new SMTPServer({
      ...{ authOptional: true, disabledCommands: ["STARTTLS"], disableReverseLookup: true },
      onData: (stream, _, done) => stream.toArray().then(() => done(null, mails++)),
    });
    await once(smtp.listen(mailPort, "127.0.0.1"), "listening");
    onTestFinished(() => void smtp.close());
    await until(async () => !(await waiting()).length);
    expect(mails).toBe(1);
  });

  test("kill -9 of the web process in an upload keeps the parts that it confirmed, and no half file", async () => {
    const file = randomBytes(PART_BYTES + 2 ** 20);
    const parts = [file.subarray(0, PART_BYTES), file.subarray(PART_BYTES)];
    const begin = () => user.api.uploads.begin.mutate({ teamId, testRunId, name: "parts.txt", size: file.length });
    const { id } = await begin();
    const send = (part, body = parts[part]) =>
      user.upload("parts", { teamId, id, part, checksum: crc32(parts[part]) }, body);
    const neverEnding = () => new ReadableStream({ start: (stream) => stream.enqueue(parts[1].subarray(0, 2 ** 19)) });
    expect((await send(0)).status).toBe(200);
    const cut = Promise.allSettled([send(1, neverEnding()), sendRecording("cut.txt", neverEnding())]);
    await until(() => fs.readdirSync(join(folder, "files/partial")).length);
    killOwn("web.js");
    expect((await cut).map(({ status }) => status)).toEqual(["rejected", "rejected"]);

    await healthy();
    expect(await begin()).toMatchObject({ id, checksums: [crc32(parts[0])] });
    await send(1);
    const { result } = await user.jobDone(teamId, (await user.api.uploads.finish.mutate({ teamId, id })).jobId);
    const stored = await user.api.recordings.get.query({ teamId, id: result.recordId });
    expect(stored.file.sha256).toBe(createHash("sha256").update(file).digest("hex"));
    expect([(await recordingsNamed("parts.txt")).length, await recordingsNamed("cut.txt")]).toEqual([1, []]);
  });

  test("kill -9 of the workers in a job starts others, which store its result once", async ({ onTestFinished }) => {
    const before = await exportedFiles();
    const { id, release } = await jobAboutToStore(onTestFinished);
    killOwn("worker.js");
    await release();
    await user.jobDone(teamId, id);
    expect(await query(`select crashes from "Job" where id = '${id}'`)).toEqual([{ crashes: 1 }]);
    expect(await exportedFiles()).toBe(before + 1);
  });

  test("kill -9 of PostgreSQL amid writes loses none that was confirmed, and repeats none", async ({
    onTestFinished,
  }) => {
    const before = await exportedFiles();
    const job = await jobAboutToStore(onTestFinished);
    // So that the web process is listening for events when the database dies.
    await user.follow("live.watch", { teamId });
    const confirmed = [];
    const writers = Array.from({ length: 4 }, async (_, writer) => {
      for (let count = 0; ; count++) confirmed.push((await addBuilding(`Written ${writer} ${count}`)).id);
    });
    const stopped = Promise.allSettled(writers);
    await until(() => confirmed.length >= 20);
    const [pid] = postmaster();
    kill([pid, ...childrenOf(pid)]);
    const told = (await stopped).map(({ reason }) => reason.data?.problems[0].text.en);
    expect(told).toContain("The server cannot do this now. Try later.");

    await healthy();
    const stored = await query(`
      select id, name, (select count(*)::int from "AuditEvent" where "recordId" = b.id) as events
      from "Building" b where name like 'Written%'`);
    expect(stored.map(({ id }) => id)).toEqual(expect.arrayContaining(confirmed));
    expect(new Set(stored.map(({ name }) => name)).size).toBe(stored.length);
    expect(stored.filter(({ events }) => events !== 1)).toEqual([]);
    await user.jobDone(teamId, job.id);
    expect(await exportedFiles()).toBe(before + 1);
    const again = await user.follow("live.watch", { teamId });
    await addBuilding("Afterwards");
    await until(() => again.length > 1);
  });

  test("a full disk refuses files in words, and work goes on once there is room", async ({ skip }) => {
    skip(!isOwnDisk, "Only root can mount a small disk");
    const filler = join(folder, "filler");
    function leaveFree(bytes) {
      const { bavail, bsize } = fs.statfsSync(folder);
      spawnSync("sh", ["-c", `head -c ${bavail * bsize - bytes} /dev/zero >> "$0"`, filler]);
    }
    leaveFree(20 * 2 ** 20);
    const refused = await sendRecording("full.txt");
    expect([refused.status, renderText((await refused.json()).problems[0].text, "en")]).toEqual([
      503,
      expect.stringMatching(/disk is full/),
    ]);
    expect(command(["backup", join(folder, "backup.zip")], prumo.env).stderr).toMatch(/disk is full/);
    const confirmed = [(await addBuilding("Nearly full")).id];

    // Something else takes the rest, and PostgreSQL can no longer write.
    leaveFree(0);
    await expect(async () => {
      for (let count = 0; count < 2000; count++) confirmed.push((await addBuilding(`Full ${count}`)).id);
    }).rejects.toThrow();
    fs.rmSync(filler);
    await healthy();
    await readByWorker(await until(() => sendRecording("full.txt").then((sent) => sent.ok && sent)));
    expect((await query('select id from "Building"')).map(({ id }) => id)).toEqual(expect.arrayContaining(confirmed));
    expect([(await recordingsNamed("full.txt")).length, fs.existsSync(join(folder, "backup.zip"))]).toEqual([1, false]);
  });

  test("the next start makes the day's backup, which is sound", async () => {
    await prumo.stop({ keepData: true });
    prumo = await startPrumo(prumo.env);
    const backups = join(folder, "backups");
    const name = await until(() => fs.readdirSync(backups).find((name) => name.endsWith("-daily.zip")));
    expect(command(["restore", join(backups, name), "--dry-run", "--json"]).json).toMatchObject({ warnings: [] });
  });
});
