// The services of docker-compose.yml as plain processes, with a second web process: its own commands, settings and
// health check, around a PostgreSQL that none of them started.
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import * as Y from "yjs";
import { traffic } from "@/engineering/elevator/traffic";
import { STARTS } from "@/engineering/rotor/examples";
import { draftParts } from "@/formats/shared-draft";
import { connect } from "@/server/platform/connection";
import { openEmbeddedPostgres } from "@/server/platform/embedded-postgres";
import { packagePath } from "@/server/platform/package-root";
import { hasMinio, startMinio } from "../support/minio";
import { firstUser, until, visitor } from "../support/over-http";
import { pdfText } from "../support/pdf";
import { prumo, scratchFolder, startPrumo } from "../support/prumo";

const [composeFile, dockerfile] = ["docker-compose.yml", "Dockerfile"].map((name) =>
  readFileSync(packagePath(name), "utf8"),
);
const { services } = parse(composeFile, { merge: true });
const [, ...HEALTH_CHECK] = JSON.parse(/HEALTHCHECK[^[]*(\[.*\])/.exec(dockerfile)[1]);
const isHealthy = ({ env: { PORT } }) => spawnSync(process.execPath, HEALTH_CHECK, { env: { PORT } }).status === 0;

test("the compose file has no default secret, and runs nothing as root", () => {
  for (const [setting] of composeFile.matchAll(/\$\{\w*(SECRET|PASSWORD).*?\}/g)) expect(setting).toContain(":?");
  expect([services.web.environment.PRUMO_SECRET, services.database.environment.POSTGRES_PASSWORD]).toEqual(
    Array(2).fill(expect.stringMatching(/^\$\{/)),
  );
  expect([services.database.user, dockerfile.match(/^USER .*/gm)]).toEqual(["postgres", ["USER node"]]);
});

describe.for(["a shared disk", "S3"])("machines with files on %s", (store) => {
  const isSkipped = store === "S3" && !hasMinio;
  const cleanUps = [];
  let webs, workers, first, second, teamId, common;

  beforeAll(async () => {
    if (isSkipped) return;
    const folder = scratchFolder();
    cleanUps.push(() => rmSync(folder, { recursive: true }));
    const [database, minio] = await Promise.all([openEmbeddedPostgres(folder), store === "S3" && startMinio()]);
    cleanUps.push(database.close, ...(minio ? [minio.stop] : []));
    common = {
      ...minio.env,
      ...{ DATABASE_URL: database.url, PRUMO_SECRET: randomUUID(), PRUMO_URL: "http://prumo.example.com" },
      PRUMO_BACKUPS: join(folder, "backups"),
    };
    async function start({ command, environment }) {
      const PRUMO_DATA = join(folder, minio ? randomUUID() : "shared");
      const machine = await startPrumo({ ...environment, ...common, PRUMO_DATA }, { args: command });
      cleanUps.push(() => machine.stop({ keepData: true }));
      return machine;
    }
    const all = [services.web, services.web, ...Array(services.worker.deploy.replicas).fill(services.worker)];
    workers = await Promise.all(all.map(start));
    webs = workers.splice(0, 2);
    // Each start's link replaces the one before.
    first = await Promise.any(webs.map(firstUser));
    [second, teamId] = [visitor(webs.find(({ url }) => url !== first.url).url, first.cookie), first.teamId];
  }, 180_000);

  afterAll(async () => {
    await Promise.all(cleanUps.splice(store === "S3" ? 3 : 2).map((stop) => stop()));
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });

  const named = (fields = {}) => ({ teamId, fields: { name: "Name", ...fields } });
  async function gearbox() {
    const { id: buildingId } = await first.api.buildings.create.mutate(named({ kind: "bench" }));
    return (await first.api.equipment.create.mutate({ ...named({ kind: "gearbox" }), buildingId })).id;
  }

  test.skipIf(isSkipped)("a file sent to one is read by a worker, and announced and served by the other", async () => {
    expect([...webs, ...workers].map(isHealthy)).toEqual([true, true, true, true]);
    const run = { ...named({ date: "2026-01-31", sampleRate: 1000 }), equipmentId: await gearbox() };
    const { id: testRunId } = await first.api.testRuns.create.mutate(run);
    const heard = await second.follow("live.watch", { teamId });
    const { id } = await (await first.upload("recordings", { teamId, testRunId, name: "a.csv" }, "a\n1\n2\n")).json();
    await second.jobDone(teamId, (await second.api.jobs.latest.query({ teamId, recordId: id })).id);
    await until(() => heard.some(({ topic }) => topic === "job"));
    const { file } = await second.api.recordings.get.query({ teamId, id });
    expect(String(await second.download(`/api/files/${teamId}/${file.id}`))).toBe("a\n1\n2\n");
    await first.jobDone(teamId, (await first.api.teamExport.request.mutate({ teamId })).id);
    const exported = unzipSync(await second.download(`/api/exports/${teamId}`));
    expect(Object.keys(exported)).toContainEqual(expect.stringMatching(/^files\/.*\/a\.csv$/));
    expect((await visitor(second.url).request(`/api/exports/${teamId}`)).status).toBe(401);
    if (store === "S3") return;
    const apart = { ...common, PRUMO_DATA: join(common.PRUMO_BACKUPS, "own") };
    expect(prumo(["worker", "--json"], apart).json.error.message).toMatch(/Every machine needs the same/);
  });

  if (store === "S3") return;

  test("two people on two web processes write one report", async () => {
    const { id } = await first.api.reports.create.mutate({ teamId, name: "Report" });
    const editors = await Promise.all(
      [first, second].map(async (at) => ({
        ...at,
        doc: new Y.Doc(),
        heard: await at.follow("reports.follow", { teamId, id }),
      })),
    );
    function textOf({ doc, heard }) {
      for (const { whole, update } of heard) Y.applyUpdate(doc, Buffer.from(whole ?? update, "base64"));
      return draftParts(doc).markdown.toString();
    }
    await Promise.all(
      editors.map(({ api, doc }, at) => {
        draftParts(doc).markdown.insert(0, `Writer ${at}. `);
        return api.reports.push.mutate({
          teamId,
          id,
          update: Buffer.from(Y.encodeStateAsUpdate(doc)).toString("base64"),
        });
      }),
    );
    await until(() => editors.every((editor) => textOf(editor).match(/Writer/g).length === 2));
    expect(textOf(editors[0])).toBe(textOf(editors[1]));
  });

  test("a team calculates and gets its PDF while another's sweep holds every worker", async ({ onTestFinished }) => {
    const input = STARTS.singleShaft;
    const { id: modelId } = await first.api.rotors.create.mutate({ ...named({ input }), equipmentId: await gearbox() });
    // No point can store its result, so the sweep is as long as this test needs on any machine.
    const holder = await connect(common.DATABASE_URL);
    onTestFinished(() => holder.end());
    const values = ["1000 rpm", "1100 rpm", "1200 rpm", "1300 rpm"];
    await holder.query(`
      create function hold() returns trigger language plpgsql as 'begin perform pg_advisory_xact_lock(1); return new; end';
      create trigger hold before update on "SweepPoint" for each row execute function hold();
      select pg_advisory_lock(1)`);
    const { id } = await first.api.sweeps.start.mutate({ teamId, modelId, over: "speed", values });
    const statuses = async () => (await first.api.sweeps.get.query({ teamId, id })).points.map(({ status }) => status);
    await until(async () => (await statuses()).filter((status) => status === "running").length === workers.length);

    const { api, jobDone, pdfOf } = second;
    const other = await api.teams.create.mutate({ name: "Other team", timeZone: "UTC" });
    const fields = { name: "Traffic", input: traffic.example };
    const calculation = await api.calculations.create.mutate({ ...other, method: traffic.id, fields });
    await jobDone(other.teamId, (await api.jobs.latest.query({ ...other, recordId: calculation.id })).id);
    const { documentId } = await api.calculations.issueReport.mutate({ ...other, id: calculation.id });
    const { revisions } = await api.documents.get.query({ ...other, id: documentId });
    expect(await pdfText((await pdfOf(other.teamId, revisions[0].id)).bytes)).toContain("Other team");
    expect(await statuses()).toEqual(["running", "running", "queued", "queued"]);
  });
});
