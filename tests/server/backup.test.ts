import fs from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { renderText } from "@/engineering/units/render-text";
import { writeZip } from "@/formats/write-zip";
import { backUpIfDue } from "@/server/backup/automatic";
import { lastBackup } from "@/server/backup/last-backup";
import { withVerifiedBackup } from "@/server/backup/read-backup";
import { writeBackup } from "@/server/backup/write-backup";
import { storeFile } from "@/server/documents/files";
import { connect } from "@/server/platform/connection";
import { db, transaction } from "@/server/platform/database";
import { contentKey } from "@/server/platform/file-store";
import { storedSecret } from "@/server/platform/secrets";
import { provideSettings, settings } from "@/server/platform/settings";
import { contentOf, emptyDatabase, query, unzipped } from "../support/backups";
import { prumo, scratchFolder } from "../support/prumo";
import { problemOf } from "../support/refused";
import { workspace } from "./workspace";

const folder = scratchFolder();
const at = (...parts) => join(folder, ...parts);
const [file, url] = [at("cópia de segurança.zip"), settings().DATABASE_URL];
const here = { DATABASE_URL: url, PRUMO_DATA: at("data") };
const elsewhere = async () => ({ DATABASE_URL: await emptyDatabase(), PRUMO_DATA: fs.mkdtempSync(at("data-")) });
const filesIn = (data) =>
  fs
    .readdirSync(join(data, "files"), { recursive: true })
    .filter((name) => /[\da-f]{64}$/.test(name))
    .map((name) => [name, fs.readFileSync(join(data, "files", name), "hex")]);
const verify = (path, flags = {}) => withVerifiedBackup(path, flags, async (backup) => backup).catch(problemOf);
const RULES = `select pg_get_constraintdef(oid) || convalidated as rule from pg_constraint
  union all select pg_get_triggerdef(oid) || tgenabled::text from pg_trigger where not tgisinternal order by 1`;
const TASKS = `select task_identifier, priority, flags, (select payload::jsonb from graphile_worker._private_jobs where id = j.id)
  from graphile_worker.jobs j order by id`;

let team, content;
beforeAll(async () => {
  provideSettings(here);
  storedSecret(here.PRUMO_DATA, "session");
  team = await workspace();
  const fields = { name: "Tab\t \\N \\. São João 🛗", kind: "bench", notes: "Two\nlines\r\n\\.\n" };
  await team.owner.api.buildings.create({ teamId: team.teamId, fields });
  content = await contentOf(url);
  expect(prumo(["backup", file, "--json"], here)).toMatchObject({ status: 0, json: { file, warnings: [] } });
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

test("a restore gives back every row, rule, queued task, file and secret", async () => {
  const there = await elsewhere();
  const rows = Object.values(content).flat().length;
  expect(prumo(["restore", file, "--json"], there).json).toMatchObject({ restored: true, rows, previous: null });
  expect(await contentOf(there.DATABASE_URL)).toEqual(content);
  for (const sql of [RULES, TASKS, "select sequencename, last_value from pg_sequences where schemaname = 'public'"])
    expect(await query(there.DATABASE_URL, sql)).toEqual(await query(url, sql));
  expect(filesIn(there.PRUMO_DATA)).toEqual(filesIn(here.PRUMO_DATA));
  expect(storedSecret(there.PRUMO_DATA, "session")).toBe(storedSecret(here.PRUMO_DATA, "session"));
  expect(fs.statSync(file).mode & 0o077).toBe(0);
  expect(await lastBackup()).toMatchObject({ written: { kind: "manual", size: fs.statSync(file).size } });

  await query(there.DATABASE_URL, `update "Building" set name = 'Later'`);
  const later = await contentOf(there.DATABASE_URL);
  expect(prumo(["restore", file, "--json"], there)).toMatchObject({
    status: 2,
    json: { error: { field: "overwrite" } },
  });
  const user = await connect(there.DATABASE_URL);
  expect(prumo(["restore", file, "--overwrite"], there).stderr).toMatch(/in use/);
  await user.end();
  expect(await contentOf(there.DATABASE_URL)).toEqual(later);

  const { previous } = prumo(["restore", file, "--overwrite", "--json"], there).json;
  expect(await contentOf(there.DATABASE_URL)).toEqual(content);
  expect(String((await unzipped(previous))["tables/Building.tsv"])).toContain("Later");
});

test("a backup replaces no file unasked, and is not made of a folder without data", () => {
  expect(prumo(["backup", file], here)).toMatchObject({ status: 2, stderr: expect.stringMatching(/already exists/) });
  expect(prumo(["backup", "-"], here).stderr).toMatch(/Name a file/);
  expect(prumo(["backup", at("none.zip")], { PRUMO_DATA: at("mistyped") }).stderr).toMatch(/no Prumo data/);
  expect([fs.existsSync(at("none.zip")), fs.existsSync(at("mistyped"))]).toEqual([false, false]);
});

test("a backup taken while people work holds each change whole or not at all", async () => {
  const { api, actor, teamId } = team.owner;
  let [isWorking, made] = [true, 0];
  const working = (async () => {
    // Building is the first table to be copied, and StoredFile among the last.
    while (isWorking)
      await transaction(async () => {
        await api.buildings.create({ teamId, fields: { name: "Meanwhile", kind: "bench" } });
        await storeFile(actor, "Meanwhile", [Buffer.from(`File ${made++}`)]);
      });
  })();
  await expect.poll(() => made, { timeout: 30_000 }).toBeGreaterThan(1);
  const { warnings } = await writeBackup(url, at("busy.zip")).finally(() => (isWorking = false));
  await working;
  const entries = await unzipped(at("busy.zip"));
  const rowsOf = (table) => String(entries[`tables/${table}.tsv`]).match(/.*\tMeanwhile\t.*/g);
  expect(rowsOf("Building").length).toBeLessThan(made);
  expect([rowsOf("StoredFile").length, warnings]).toEqual([rowsOf("Building").length, []]);
  for (const row of rowsOf("StoredFile"))
    expect(String(entries[`files/${contentKey(/[\da-f]{64}/.exec(row)[0])}`])).toMatch(/^File/);
});

test("a backup that is cut, changed or from a newer Prumo is refused, and says where", async () => {
  const entries = await unzipped(file);
  const manifest = JSON.parse(entries["manifest.json"]);
  const written = (bytes) => (fs.writeFileSync(at("bad.zip"), bytes), at("bad.zip"));
  async function changed(changes) {
    const all = Object.entries({ ...entries, ...changes }).filter(([, bytes]) => bytes);
    return written(await buffer(writeZip(all.map(([path, bytes]) => ({ path, bytes: [Buffer.from(bytes)] })))));
  }
  const stating = (changes) => changed({ "manifest.json": JSON.stringify({ ...manifest, ...changes }) });
  const message = async (path) => (await verify(await path)).message;
  const stored = `files/${manifest.files[0]}`;

  expect(await message(written(fs.readFileSync(file).subarray(0, -100)))).toMatch(/cut short/);
  expect(await message(written(""))).toMatch(/not a Prumo backup/);
  expect(await message(at("absent.zip"))).toMatch(/does not exist/);
  expect(await message(changed({ "tables/Run.tsv": "1" }))).toMatch(/damaged at tables\/Run.tsv/);
  expect(await message(changed({ "tables/Run.tsv": undefined }))).toMatch(/damaged at tables\/Run.tsv/);
  expect(await message(stating({ migrations: [...manifest.migrations, "9999_later"] }))).toMatch(/newer version/);
  expect(await message(stating({ format: 2 }))).toMatch(/newer version/);
  expect(await message(stating({ secrets: ["../outside"] }))).toMatch(/not a Prumo backup/);
  expect(await message(changed({ [stored]: "other" }))).toContain(`damaged at ${stored}`);
  const rest = await verify(at("bad.zip"), { skipDamagedFiles: true });
  expect([rest.files.length, rest.warnings.length]).toEqual([manifest.files.length - 1, 1]);
});

test("daily backups share their files, thin out with age, and all stay once a file is lost", async () => {
  const backups = at("daily");
  provideSettings({ PRUMO_BACKUPS: backups });
  const named = (day) => `${day}T030000.000Z-daily.zip`;
  const january = Array.from({ length: 9 }, (_, day) => named(`2020-01-0${day + 1}`));
  const older = ["2019-11-30", "2019-12-01", "2019-12-31"].map(named);
  fs.mkdirSync(backups);
  for (const name of [...older, ...january, "mine.zip"]) fs.writeFileSync(join(backups, name), "");
  const names = () => fs.readdirSync(backups).sort();

  await Promise.all([backUpIfDue(), backUpIfDue()]);
  await backUpIfDue();
  const today = expect.stringMatching(/-daily.zip$/);
  expect(names()).toEqual([older[0], older[2], ...january.slice(3), today, "files", "mine.zip"]);
  const newest = join(backups, names().at(-3));
  expect((await verify(newest)).files).toHaveLength(filesIn(here.PRUMO_DATA).length);
  fs.renameSync(newest, at("alone.zip"));
  expect((await verify(at("alone.zip"))).message).toMatch(/needs the folder “files” beside it/);

  const { sha256 } = await db().storedFile.findFirst();
  fs.rmSync(join(here.PRUMO_DATA, "files", contentKey(sha256)));
  for (const name of january) fs.writeFileSync(join(backups, name), "");
  await backUpIfDue();
  expect(names()).toEqual(expect.arrayContaining(january));
  expect(renderText((await lastBackup()).problem, "en")).toMatch(/1 uploaded file is missing/);
});
