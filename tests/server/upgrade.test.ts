import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { withConnection } from "@/server/platform/connection";
import { openEmbeddedPostgres } from "@/server/platform/embedded-postgres";
import { appliedMigrations, applyMigrations, knownMigrations, migrate } from "@/server/platform/migrate";
import { contentOf, emptyDatabase, query } from "../support/backups";
import { prumo, scratchFolder } from "../support/prumo";
import { problemOf } from "../support/refused";

const applied = (url) => withConnection(url, appliedMigrations);

test("an upgrade is backed up first, changes nothing if it fails, and cannot be opened by an older Prumo", async () => {
  const PRUMO_DATA = scratchFolder();
  const { url, close } = await openEmbeddedPostgres(PRUMO_DATA);
  onTestFinished(() => close().then(() => rmSync(PRUMO_DATA, { recursive: true })));
  const start = (env = {}) => prumo(["user", "list", "--json"], { PRUMO_DATA, ...env }).json;
  const old = knownMigrations().slice(0, 7);
  await withConnection(url, (connection) => applyMigrations(connection, old));
  await query(
    url,
    `insert into "User" (id, name, email, "passwordHash", locale) values (gen_random_uuid(), 'Old', 'old@example.com', '', 'en')`,
  );

  writeFileSync(join(PRUMO_DATA, "a file"), "");
  expect(start({ PRUMO_BACKUPS: join(PRUMO_DATA, "a file") }).error.message).toMatch(/could not be backed up first/);
  // In the way of the ninth migration, once the eighth has been applied.
  await query(url, 'create table "Backup" (id int)');
  const before = await contentOf(url);
  expect(start().error.message).toMatch(/failed at 0009_backups.*already exists\nThe data is as it was/);
  expect([await applied(url), await contentOf(url)]).toEqual([old, before]);

  await query(url, 'drop table "Backup"');
  const { users } = start();
  expect([users, await applied(url)]).toMatchObject([[{ name: "Old" }], knownMigrations()]);
  const backups = readdirSync(join(PRUMO_DATA, "backups")).sort();
  expect(backups).toEqual(Array(2).fill(expect.stringMatching(/-migration\.zip$/)));
  const DATABASE_URL = await emptyDatabase();
  expect(prumo(["restore", join(PRUMO_DATA, "backups", backups[1])], { PRUMO_DATA, DATABASE_URL }).status).toBe(0);
  expect((await contentOf(DATABASE_URL)).User).toEqual((await contentOf(url)).User);

  await query(url, "insert into migrations.applied (name, run_on) values ('9999_later', now())");
  expect(start().error.message).toMatch(/newer version of Prumo \(9999_later\)/);
});

test("machines that start at once apply each migration once", async () => {
  const url = await emptyDatabase();
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(await applied(url)).toEqual(knownMigrations());
});

test("a database that is not in UTF-8 is refused", async () => {
  const url = await emptyDatabase("template template0 encoding LATIN1 locale_provider libc locale 'C'");
  expect((await migrate(url).catch(problemOf)).message).toMatch(/is in LATIN1/);
});
