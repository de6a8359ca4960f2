import pg from "pg";
import { afterEach, expect, test } from "vitest";
import { renderText } from "@/engineering/units/render-text";
import { addRecording } from "@/server/datasets/recordings";
import { getFile } from "@/server/documents/files";
import { queueJob } from "@/server/jobs/jobs";
import { db, transaction } from "@/server/platform/database";
import { readContent } from "@/server/platform/file-store";
import { settings } from "@/server/platform/settings";
import { workspace } from "../server/workspace";
import { pdfText } from "../support/pdf";
import { ownerOfNewTeam } from "../support/people";
import { gearboxCsv, LOADS } from "../support/signals";
import { eventually, jobsDone, startWorker } from "../support/worker";

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function worker(env) {
  const started = await startWorker(env);
  cleanUps.push(started.stop);
  return started;
}

/** A PDF job that cannot store its result until `release` is called. */
async function stuckJob() {
  const { owner, teamId, revision } = await workspace();
  await db().job.updateMany({ where: { teamId }, data: { status: "cancelled" } });
  const holder = new pg.Client(settings().DATABASE_URL);
  await holder.connect();
  const { jobId: id } = await owner.api.documents.requestPdf({ teamId, revisionId: revision.id, locale: "en" });
  await holder.query('begin; lock table "RevisionPdf"');
  const release = () => holder.end();
  cleanUps.push(release);
  const job = () => db().job.findUnique({ where: { id } });
  return {
    job,
    release,
    cancel: () => owner.api.jobs.cancel({ teamId, id }),
    pdfs: () => db().revisionPdf.count({ where: { revisionId: revision.id } }),
  };
}

test("a job exists only if the transaction that asked for it commits", async () => {
  const { actor, teamId } = await ownerOfNewTeam();
  const asking = transaction(async () => {
    await queueJob(actor, "build-example", teamId, { locale: "en" });
    throw new Error("Undone");
  });
  await expect(asking).rejects.toThrow("Undone");
  expect([await db().job.count(), await db().$queryRaw`select id from graphile_worker.jobs`]).toEqual([0, []]);
});

test("a worker that is stopped hands its job back", async () => {
  const { job, release } = await stuckJob();
  const first = await worker();
  await eventually(job).toMatchObject({ status: "running" });
  await first.stop();
  expect(await job()).toMatchObject({ status: "queued", crashes: 0 });
  await release();
  await worker();
  await eventually(job).toMatchObject({ status: "done" });
});

test("a cancelled job frees its worker and stores nothing", async () => {
  const { job, cancel, release, pdfs } = await stuckJob();
  await worker();
  await eventually(job).toMatchObject({ progress: 0.2 });
  await cancel();
  await workspace();
  await jobsDone();
  await release();
  expect([(await job()).status, await pdfs()]).toEqual(["cancelled", 0]);
});

test("a job past the time cap fails in words", async () => {
  const { job } = await stuckJob();
  await worker({ PRUMO_JOB_SECONDS: "2" });
  await eventually(job).toMatchObject({ status: "failed" });
  expect(renderText((await job()).problem, "en")).toMatch(/limit of 2 s/);
});

test("a job past the memory cap fails in words, and the job right behind it does not", async () => {
  const { owner, teamId, testRun } = await workspace();
  const huge = await addRecording(
    owner.actor,
    testRun.id,
    "huge.csv",
    ["a,b,c,d\n", ...Array(120).fill("1,2,3,4\n".repeat(100_000))].map((part) => Buffer.from(part)),
  );
  const small = await addRecording(owner.actor, testRun.id, "small.csv", [Buffer.from("a\n1\n2\n")]);
  await worker({ PRUMO_JOB_MEMORY_MB: "420" });
  await jobsDone();
  const [failed, done] = await Promise.all(
    [huge, small].map(({ id }) => owner.api.jobs.latest({ teamId, recordId: id })),
  );
  expect(renderText(failed.problem, "en")).toMatch(/more than 420 MB/);
  expect(done.status).toBe("done");
});

test("a crack report cites its recordings, knows when they change, and its PDF follows the review", async () => {
  const { owner, reviewer, teamId, equipment } = await workspace();
  const { api, actor } = owner;
  const run = await api.testRuns.create({
    teamId,
    equipmentId: equipment.id,
    fields: { name: "Run", date: "2026-01-31", sampleRate: "10240 Hz" },
  });
  const add = (name, content) => addRecording(actor, run.id, name, [Buffer.from(content)]);
  const bad = await add("bad.csv", "a1,a2\n1,2\n3,x\n");
  await add("broken.csv", gearboxCsv(1, 30, 1));
  for (const load of LOADS)
    await api.recordings.markReference({
      teamId,
      id: (await add(`${load}.csv`, gearboxCsv(load, load))).id,
      isReference: true,
    });
  const ask = () => api.testRuns.requestCrackReport({ teamId, id: run.id, name: "Report" });
  const { documentId: id } = await ask();
  await worker();
  await jobsDone();
  expect(renderText((await api.jobs.latest({ teamId, recordId: id })).problem, "en")).toMatch(
    /“bad.csv”: Line 3, column 2/,
  );

  await api.records.moveToBin({ teamId, kind: "recording", id: bad.id });
  await ask();
  await jobsDone();
  const { revisions, isOutdated } = await api.documents.get({ teamId, id });
  expect([revisions.length, isOutdated]).toEqual([1, false]);
  const revisionId = revisions[0].id;
  await api.documents.share({ teamId, id, userId: reviewer.id, access: "comment" });
  const { files } = await reviewer.api.documents.revision({ teamId, revisionId });
  expect(await Promise.all(files.map((file) => getFile(reviewer.actor, file.id)))).toHaveLength(6);

  async function pdf() {
    const request = () => reviewer.api.documents.requestPdf({ teamId, revisionId, locale: "en" });
    await request().then(jobsDone);
    const { sha256 } = await getFile(reviewer.actor, (await request()).fileId);
    return pdfText(Buffer.concat(await readContent(sha256).toArray()));
  }
  expect(await pdf()).toMatch(/In review.*1 of 1 recording indicates damage/);
  await api.review.decide({ teamId, revisionId, decision: "approved" });
  await add("later.csv", gearboxCsv(2, 30));
  expect(await pdf()).toMatch(/Approved by Owner \(their own work\).*The source data changed/);
});
