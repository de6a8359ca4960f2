import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { downloadVersion } from "@/server/datasets/download";
import { loadRecording } from "@/server/datasets/load-recording";
import { acceptPart } from "@/server/datasets/resumable";
import { versionBehind, versionFor } from "@/server/datasets/versions";
import { db } from "@/server/platform/database";
import { copyDataset } from "@/workers/jobs/copy-dataset";
import { finishUpload } from "@/workers/jobs/finish-upload";
import { readRecordingIn, runJob, testRunOf } from "../support/lab";
import { apiFor, ownerOfNewTeam, refusal } from "../support/people";

const CONTENTS = { "são 20.csv": "a (V)\n1\n2\n", "cracked 40.csv": "a (V)\n3\n4\n" };
const COLUMNS = [
  { key: "c1", name: "Load", kind: "condition", unit: "%" },
  { key: "c2", name: "State", kind: "label" },
];

async function lab() {
  const owner = await ownerOfNewTeam();
  const { api, teamId } = owner;
  const testRun = await testRunOf(owner);
  const recordings = [];
  for (const [name, content] of Object.entries(CONTENTS))
    recordings.push(await readRecordingIn(owner, testRun.id, name, content));
  await api.recordings.calibrate({
    teamId,
    ...recordings[0],
    channel: "a",
    source: { by: "sensitivity", sensitivity: "100 mV/g" },
  });
  await db().recording.update({ where: { id: recordings[1].id }, data: { simulation: { seed: 1 } } });
  const { id } = await api.datasets.create({
    teamId,
    fields: { name: "Gears", authors: "An author", licence: "CC-BY-4.0" },
  });
  await api.datasets.add({ teamId, id, from: { kind: "testRun", id: testRun.id } });
  const get = () => api.datasets.get({ teamId, id });
  const current = async () => ({ teamId, id, version: (await get()).version });
  const describe = async (edits, columns = COLUMNS) => api.datasets.describe({ ...(await current()), columns, edits });
  await describe(
    recordings.map((one, at) => ({ recordingId: one.id, values: { c1: `${20 + 20 * at}`, c2: "sound" } })),
  );
  return {
    ...owner,
    id,
    testRun,
    recordings,
    get,
    current,
    describe,
    freeze: async () => api.datasets.freeze(await current()),
  };
}

async function downloaded(access, query = "") {
  return Buffer.from(await (await downloadVersion(new Request(`http://localhost/${query}`), access)).arrayBuffer());
}

test("a bulk edit changes only the values that it names, and a stale one changes nothing", async () => {
  const { api, recordings, get, current, describe } = await lab();
  const stale = await current();
  await describe([{ recordingId: recordings[1].id, values: { c2: "cracked" } }]);
  expect((await refusal(api.datasets.describe({ ...stale, columns: [] }))).code).toBe("CONFLICT");
  expect((await refusal(describe([], [...COLUMNS, { key: "c3", name: "load", kind: "sensor" }]))).message).toMatch(
    /already/,
  );
  expect((await get()).items.map(({ values }) => values)).toEqual([
    { c1: "40", c2: "cracked" },
    { c1: "20", c2: "sound" },
  ]);
});

test("a version never changes, and stays whole when its recordings change or go to the bin", async () => {
  const { api, teamId, actor, recordings, testRun, describe, freeze, get } = await lab();
  const { id } = await freeze();
  expect((await freeze()).id).toBe(id);
  const zip = await downloaded(versionFor(actor, id));
  const files = unzipSync(zip);
  const { resources } = JSON.parse(Buffer.from(files["datapackage.json"]));
  const sha256 = (path) => createHash("sha256").update(files[path]).digest("hex");
  expect(resources.map(({ hash }) => hash)).toEqual(resources.map(({ path }) => `sha256:${sha256(path)}`));
  expect((await api.datasets.version({ teamId, versionId: id })).sha256).toBe(sha256("datapackage.json"));

  await describe([{ recordingId: recordings[0].id, values: { c1: "25" } }]);
  await freeze();
  expect((await get()).versions.map(({ number }) => number)).toEqual([2, 1]);
  await api.records.moveToBin({ teamId, kind: "testRun", id: testRun.id });
  expect((await get()).items).toEqual([]);
  expect(await downloaded(versionFor(actor, id))).toEqual(zip);
  expect(String(await downloaded(versionFor(actor, id), "?file=recordings/são 20.csv"))).toBe(CONTENTS["são 20.csv"]);
  await expect(db().datasetVersion.update({ where: { id }, data: { number: 9 } })).rejects.toThrow();
  await expect(db().datasetFile.deleteMany({ where: { versionId: id } })).rejects.toThrow();
});

test("a dataset is not frozen without a licence, or with an unreadable recording", async () => {
  const own = await lab();
  const { api, teamId, id, testRun, freeze, current } = own;
  const bad = await readRecordingIn(own, testRun.id, "bad.csv", "a,b\n1,2\n1,x\n");
  await api.datasets.add({ teamId, id, from: { kind: "recording", id: bad.id } });
  expect((await refusal(freeze())).message).toMatch(/^bad.csv is unreadable/);
  await api.datasets.update({ ...(await current()), fields: { name: "Gears", authors: "An author" } });
  expect((await refusal(freeze())).message).toMatch(/licence/);
});

test("a share opens one version to one team or link, until it is revoked", async () => {
  const [{ api, teamId, id, freeze, describe }, guest, stranger] = [
    await lab(),
    await ownerOfNewTeam(),
    await ownerOfNewTeam(),
  ];
  const { id: versionId } = await freeze();
  await describe([], []);
  const later = await freeze();
  await api.datasets.shareWithTeam({ teamId, versionId, address: `http://localhost/t/${guest.teamId}/datasets` });
  const token = (await api.datasets.shareByLink({ teamId, versionId })).path.split("/").pop();
  const open = (who, wanted = versionId) => who.api.datasets.version({ teamId: who.teamId, versionId: wanted });
  const expectHidden = async (call) => expect((await refusal(call)).code).toBe("NOT_FOUND");

  expect(await open(guest)).toMatchObject({ datasetId: null, recordingIds: [], manifest: { title: "Gears" } });
  expect(await guest.api.datasets.sharedWithUs({ teamId: guest.teamId })).toMatchObject([
    { id: versionId, name: "Gears" },
  ]);
  expect((await apiFor(null).datasets.byLink({ token })).manifest.prumo.number).toBe(1);
  await expectHidden(open(guest, later.id));
  await expectHidden(open(stranger));
  await expectHidden(guest.api.datasets.shareByLink({ teamId: guest.teamId, versionId }));
  await expectHidden(downloaded(versionBehind(token), "?file=nothing"));
  const copy = await runJob(copyDataset, guest.actor, versionId);

  await api.records.moveToBin({ teamId, kind: "dataset", id });
  await expectHidden(downloaded(versionBehind(token)));
  await api.records.restore({ teamId, kind: "dataset", id });
  for (const share of await api.datasets.shares({ teamId, versionId }))
    await api.datasets.revokeShare({ teamId, id: share.id });
  await expectHidden(open(guest));
  await expectHidden(apiFor(null).datasets.byLink({ token }));
  await expectHidden(downloaded(versionBehind(token)));
  expect((await guest.api.datasets.get({ teamId: guest.teamId, id: copy.recordId })).items).toHaveLength(2);
});

test("the zip imports with its labels, calibration, rate and simulated mark, once, and gives the same zip again", async () => {
  const [source, { api, teamId, actor }] = [await lab(), await ownerOfNewTeam()];
  const zip = await downloaded(versionFor(source.actor, (await source.freeze()).id));
  async function upload() {
    const { id } = await api.uploads.begin({ teamId, testRunId: null, name: "gears.zip", size: zip.length });
    await acceptPart(actor, { id, part: 0, checksum: crc32(zip) | 0 }, [zip]);
    return (await runJob(finishUpload, actor, id)).recordId;
  }
  const id = await upload();
  expect(await upload()).toBe(id);
  const { items, columns, versions, licence } = await api.datasets.get({ teamId, id });
  expect(
    items.map(({ name, isSimulated, values }) => [name, isSimulated, ...columns.map(({ key }) => values[key])]),
  ).toEqual([
    ["cracked 40.csv", true, "40", "sound"],
    ["são 20.csv", false, "20", "sound"],
  ]);
  const [{ unit, sampleRate, samples }] = (await loadRecording(items[1].id)).channels;
  expect([licence, unit, sampleRate, ...samples]).toEqual(["CC-BY-4.0", "g", 1000, 10, 20]);
  expect(await downloaded(versionFor(actor, versions[0].id))).toEqual(zip);
});
