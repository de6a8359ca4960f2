import { expect, test } from "vitest";
import { addRecording } from "@/server/datasets/recordings";
import { getFile } from "@/server/documents/files";
import { db } from "@/server/platform/database";
import { readContent } from "@/server/platform/file-store";
import { provideSettings } from "@/server/platform/settings";
import { createRecord, createRecords } from "@/server/records/records";
import { ownerOfNewTeam, refusal } from "../support/people";
import { workspace } from "./workspace";

const building = (name, more = {}) => ({ name, kind: "building", ...more });

test("search ignores accents, case and word order, and takes wildcards as text", async () => {
  const { api, teamId } = await ownerOfNewTeam();
  await api.buildings.create({ teamId, fields: building("Edifício SÃO João", { address: "Praça da Conceição" }) });
  await api.buildings.create({ teamId, fields: building("100% carga") });
  const found = async (search) => (await api.records.search({ teamId, search })).map(({ name }) => name);
  for (const search of ["joao sao", "EDIFICIO", "conceicao", "são".normalize("NFD")])
    expect(await found(search)).toEqual(["Edifício SÃO João"]);
  expect(await found("00%")).toEqual(["100% carga"]);
  for (const search of ["%", "_", "\\", "1_0", "1%a"]) expect(await found(search)).toEqual([]);
  // One or two letters must start a word.
  expect([await found("Ed"), await found("jo"), await found("oa")]).toEqual([
    ["Edifício SÃO João"],
    ["Edifício SÃO João"],
    [],
  ]);
});

test("a list is sorted without regard to accents, and paged", async () => {
  const { api, teamId } = await ownerOfNewTeam();
  for (const name of ["Zênite", "Água", "beira", ...Array.from({ length: 24 }, (_, at) => `M${at}`)])
    await api.buildings.create({ teamId, fields: building(name) });
  const [first, second] = await Promise.all([1, 2].map((page) => api.buildings.list({ teamId, page })));
  expect(first.rows.slice(0, 2).map(({ name }) => name)).toEqual(["Água", "beira"]);
  expect(second).toMatchObject({ total: 27, rows: [{}, { name: "Zênite" }] });
});

test("of two edits from the same version one conflicts, and the history holds the other", async () => {
  const { api, teamId } = await ownerOfNewTeam();
  const saved = await api.buildings.create({ teamId, fields: building("Old") });
  const edits = await Promise.allSettled(
    ["A", "B"].map((name) => api.buildings.update({ teamId, ...saved, fields: building(name) })),
  );
  expect(edits.map(({ reason }) => reason?.code).sort()).toEqual(["CONFLICT", undefined]);
  const { name } = await api.buildings.get({ teamId, id: saved.id });
  expect((await api.records.history({ teamId, id: saved.id })).rows).toMatchObject([
    { action: "edited", userName: "Owner", details: { changes: [{ field: "name", from: "Old", to: name }] } },
    { action: "created" },
  ]);
});

test("the bin hides what a record holds, and gives all of it back", async () => {
  const {
    owner: { api },
    teamId,
    building,
    equipment,
    recording,
  } = await workspace();
  await api.records.moveToBin({ teamId, kind: "equipment", id: equipment.id });
  await api.records.moveToBin({ teamId, kind: "building", id: building.id });
  expect((await refusal(api.recordings.get({ teamId, id: recording.id }))).code).toBe("NOT_FOUND");
  expect(await api.records.search({ teamId, kinds: ["testRun"] })).toEqual([]);
  expect((await refusal(api.records.restore({ teamId, kind: "equipment", id: equipment.id }))).message).toMatch(
    /Restore that first/,
  );
  await api.records.restore({ teamId, kind: "building", id: building.id });
  await api.records.restore({ teamId, kind: "equipment", id: equipment.id });
  expect((await api.recordings.get({ teamId, id: recording.id })).id).toBe(recording.id);
});

test.each(["AuditEvent", "Run", "Revision", "Citation", "Review"])(
  "the database itself refuses to change %s",
  async (table) => {
    for (const statement of [
      `update "${table}" set id = id`,
      `delete from "${table}"`,
      `truncate "${table}" cascade`,
    ]) {
      await expect(db().$executeRawUnsafe(statement)).rejects.toThrow(/append-only/);
    }
  },
);

test("another team's record cannot be attached to one's own", async () => {
  const [
    theirs,
    {
      owner: { api },
      teamId,
      project,
      document,
    },
  ] = [await workspace(), await workspace()];
  const attempts = [
    () => api.projects.linkEquipment({ teamId, id: project.id, equipmentId: theirs.equipment.id, linked: true }),
    () =>
      api.documents.update({
        teamId,
        id: document.id,
        version: 1,
        fields: { name: "x", projectId: theirs.project.id },
      }),
    () => api.documents.share({ teamId, id: document.id, userId: theirs.reviewer.id, access: "comment" }),
  ];
  for (const attempt of attempts) expect((await refusal(attempt())).code).toBe("NOT_FOUND");
});

test("bad input names its field", async () => {
  const {
    owner: { api },
    teamId,
    equipment,
  } = await workspace();
  const fieldOf = async (fields) =>
    (
      await refusal(
        api.testRuns.create({
          teamId,
          equipmentId: equipment.id,
          fields: { name: "x", date: "2026-02-28", ...fields },
        }),
      )
    ).field;
  expect(
    await Promise.all([{ name: " " }, { name: "a\0" }, { date: "2026-02-29" }, { sampleRate: "5 kg" }].map(fieldOf)),
  ).toEqual(["name", "name", "date", "sampleRate"].map((name) => `fields.${name}`));
});

test("an upload is kept byte for byte, once, for its team alone, within the limit", async () => {
  const [{ owner, reviewer, teamId, testRun }, stranger] = [await workspace(), await ownerOfNewTeam()];
  const bytes = Buffer.from([0xff, 0, 13, 10, 0xe7]);
  const { id } = await addRecording(owner.actor, testRun.id, "odd.bin", [bytes]);
  expect((await addRecording(owner.actor, testRun.id, "odd.bin", [bytes])).id).toBe(id);
  const { file } = await owner.api.recordings.get({ teamId, id });
  expect(Buffer.concat(await readContent(file.sha256).toArray())).toEqual(bytes);
  for (const { actor } of [stranger, reviewer]) await expect(getFile(actor, file.id)).rejects.toThrow(/Not found/);
  await expect(addRecording(stranger.actor, testRun.id, "x", [bytes])).rejects.toThrow(/Not found/);

  provideSettings({ PRUMO_UPLOAD_MB: "1" });
  await expect(addRecording(owner.actor, testRun.id, "big", [Buffer.alloc(2 ** 20), bytes])).rejects.toThrow(
    /larger than 1 MB/,
  );
});

test("records made in bulk are stored as if made one by one, in their order, with the defaults they leave out", async () => {
  const { actor } = await ownerOfNewTeam();
  const { id: buildingId } = await createRecord(actor, "building", { name: "A", kind: "building" });
  const rows = [
    { name: `Ação "1"'); --\\`, kind: "elevator", buildingId, dataSheet: { speed: { value: 0.1 + 0.2 } } },
    { name: "2", kind: "other", buildingId, notes: "😀\nline", pinionTeeth: 23, isWatched: true },
    { name: "3", kind: "elevator", buildingId, notes: undefined, contractEnd: null },
    { name: "4", kind: "elevator", buildingId, dataSheet: {} },
  ];
  const omit = { id: true, createdAt: true, updatedAt: true };
  const stored = (id) => db().equipment.findUniqueOrThrow({ where: { id }, omit });
  const ids = await createRecords(actor, "equipment", rows);
  expect(ids).toEqual(ids.toSorted());
  for (const [at, id] of ids.entries())
    expect(await stored(id)).toEqual(await stored((await createRecord(actor, "equipment", rows[at])).id));
  expect(await db().auditEvent.count({ where: { recordId: { in: ids }, action: "created" } })).toBe(4);
});
