import { expect, test } from "vitest";
import { verbatim } from "@/messages/text";
import { setupLink } from "@/server/accounts/links";
import { signedInBy } from "@/server/accounts/sessions";
import { storeFile } from "@/server/documents/files";
import { queueJob } from "@/server/jobs/jobs";
import { db, disconnect } from "@/server/platform/database";
import { beat } from "@/server/platform/heartbeat";
import { enqueue } from "@/server/platform/queue";
import { provideSettings, settings } from "@/server/platform/settings";
import { apiFor, ownerOfNewTeam, refusal } from "../support/people";
import { prumo } from "../support/prumo";
import { cookieOf, fetchApp, scriptOf } from "../support/routes";

const TOKEN = "m".repeat(32);
const scrape = (headers = { authorization: `Bearer ${TOKEN}` }) => fetchApp("/api/metrics", { headers });

test("the first account is the administrator", async () => {
  const token = (await setupLink()).split("/").at(-1);
  const first = { name: "First", email: "first@example.com", password: "long enough", locale: "en" };
  await apiFor(null).accounts.register({ token, ...first, team: { name: "Team", timeZone: "UTC" } });
  expect((await db().user.findFirst()).isAdmin).toBe(true);
});

test("an owner sees the server's state only once the terminal has made them an administrator", async () => {
  const { api, actor, teamId, email, sessionId, id } = await ownerOfNewTeam();
  for (const bytes of ["12345", "12345", "678"]) await storeFile(actor, "file", [Buffer.from(bytes)]);
  for (const [status, hours] of [
    ["queued", 1],
    ["queued", 0],
    ["running", 2],
    ["failed", 23],
    ["failed", 25],
    ["done", 0],
  ]) {
    const job = await queueJob(actor, "read-recording", teamId, {});
    await db().job.update({
      where: { id: job.id },
      data: { status, createdAt: new Date(Date.now() - hours * 3600_000) },
    });
  }
  await enqueue("mail-password-reset", { userId: id });
  await beat("worker");
  await db().backup.create({ data: { kind: "daily", size: 99, finishedAt: new Date(1e12) } });
  await db().backup.create({ data: { kind: "daily", size: 0, problem: verbatim("Disk full") } });

  expect((await refusal(api.admin.status())).code).toBe("NOT_FOUND");
  expect(prumo(["user", "admin", email, "--json"], { DATABASE_URL: process.env.DATABASE_URL }).json.isAdmin).toBe(true);
  await beat("worker");
  const { queue, storage, backup } = await apiFor(await signedInBy(sessionId)).admin.status();
  expect(queue).toMatchObject({ workers: 1, unsentMail: 1, jobs: [{ queued: 2, running: 1, failed: 1 }] });
  expect(Math.floor(queue.longestWaitSeconds / 600)).toBe(6);
  expect(storage).toMatchObject({ files: 8, teams: [{ id: teamId, files: 2, bytes: 8 }] });
  expect(backup).toMatchObject({ written: { size: 99 }, problem: verbatim("Disk full") });
});

test("metrics exist only with a token of their own, and name no team", async () => {
  expect([(await scrape()).status, (await scrape({ authorization: "Bearer " })).status]).toEqual([404, 404]);
  provideSettings({ PRUMO_METRICS_TOKEN: TOKEN });
  const owner = await ownerOfNewTeam();
  for (const headers of [{}, await cookieOf(owner), { authorization: `Bearer ${(await scriptOf(owner)).token}` }])
    expect((await scrape(headers)).status).toBe(401);
  const text = await (await scrape()).text();
  expect(text.split("\n")).toEqual(
    expect.arrayContaining([
      'prumo_jobs{state="queued"} 2',
      "prumo_last_backup_timestamp_seconds 1000000000",
      "prumo_last_backup_problem 1",
    ]),
  );
  expect(text).not.toContain("Test team");
});

test("without the database, metrics say so and keep no stale figure", async () => {
  await disconnect();
  provideSettings({ DATABASE_URL: `${settings().DATABASE_URL}_missing` });
  const text = await (await scrape()).text();
  expect(text).toMatch(/^prumo_database_up 0$[^]*^process_resident_memory_bytes/m);
  expect(text).not.toContain("prumo_jobs");
});
