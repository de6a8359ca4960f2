import { createHash } from "node:crypto";
import Papa from "papaparse";
import { beforeAll, expect, test } from "vitest";
import { archiveKey, getTeamArchive } from "@/server/backup/team-exports";
import { NOT_A_TEAMS } from "@/server/backup/team-tables";
import { storeFile } from "@/server/documents/files";
import { db, transaction } from "@/server/platform/database";
import { settings } from "@/server/platform/settings";
import { localPath } from "@/server/platform/store";
import { exportTeam } from "@/workers/jobs/export-team";
import { contentOf, unzipped } from "../support/backups";
import { refusal } from "../support/people";
import { MARK, workspace } from "./workspace";

let ours, theirs, alone, entries;
const rowsOf = (table) =>
  String(entries[`json/${table.replace(/^_/, "")}.jsonl`])
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const csvOf = (path) => Papa.parse(String(entries[path]), { header: true, skipEmptyLines: true }).data;

beforeAll(async () => {
  ours = await workspace();
  const { api, actor, teamId } = ours.owner;
  await api.buildings.create({ teamId, fields: { name: '=1+1, "São João"', kind: "bench" } });
  for (const name of ["../up.csv", "A.csv", "a.csv", "con"]) await storeFile(actor, name, [Buffer.from(name)]);
  alone = await contentOf(settings().DATABASE_URL);
  theirs = await workspace();
  const { id } = await api.teamExport.request({ teamId });
  expect((await api.teamExport.request({ teamId })).id).toBe(id);
  const result = await transaction(await exportTeam({ actor, payload: { locale: "en" }, progress() {} }));
  await db().job.update({ where: { id }, data: { status: "done", result } });
  entries = await unzipped(localPath(archiveKey(teamId, await getTeamArchive(actor))));
});

test("every table is exported with all the team's rows, or is declared to be no team's", () => {
  const tables = Object.keys(alone).filter((table) => !NOT_A_TEAMS.includes(table));
  expect(tables.filter((table) => !entries[`json/${table.replace(/^_/, "")}.jsonl`])).toEqual([]);
  expect(tables.map((table) => [table, rowsOf(table).length])).toEqual(
    tables.map((table) => [table, alone[table].length]),
  );
});

test("nothing of another team is in it, nor anything that opens an account or a link", async () => {
  const all = Object.values(entries).join();
  for (const { id } of [theirs.owner, theirs.building, theirs.run, theirs.revision]) expect(all).not.toContain(id);
  expect(all).not.toMatch(/passwordHash|tokenHash/i);
  expect(all).not.toContain(ours.owner.sessionId);
  expect((await refusal(getTeamArchive(ours.engineer.actor))).message).toMatch(/role/);
  expect((await refusal(getTeamArchive(theirs.owner.actor))).message).toMatch(/Not found/);
});

test("files come byte for byte under names that any system unpacks, and texts stay texts", () => {
  const files = csvOf("files.csv");
  expect(files.map(({ id }) => id).sort()).toEqual(
    rowsOf("StoredFile")
      .map(({ id }) => id)
      .sort(),
  );
  for (const { path, sha256 } of files) expect(createHash("sha256").update(entries[path]).digest("hex")).toBe(sha256);
  expect(files.slice(-4).map(({ path }) => path.replace(/^files\/\d{4}-\d\d\//, ""))).toEqual([
    "-up.csv",
    "A.csv",
    "a (2).csv",
    "con_",
  ]);
  expect(csvOf("csv/Building.csv").map(({ name }) => name)).toContain(`'=1+1, "São João"`);
  expect(rowsOf("Building").map(({ name }) => name)).toContain('=1+1, "São João"');
  expect(String(entries[`drafts/${MARK}.md`])).toContain(`{live=${ours.report.number.key}}`);
});
