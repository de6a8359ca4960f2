import { text as textOf } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { from as copyFrom } from "pg-copy-streams";
import { backupText } from "@/messages/backup";
import { fill, type Text } from "@/messages/text";
import { quoted, rowsOf, type Connection } from "../platform/connection";
import { appliedMigrations, applyMigrations, pendingMigrations } from "../platform/migrate";
import { isOwn, listForeignKeys, listTables } from "./catalogue";
import { QUEUE, tablePath } from "./manifest";
import type { VerifiedBackup } from "./read-backup";

/** One by one, since the schema itself and its extensions may belong to whoever runs the database server. */
async function dropEverything(connection: Connection): Promise<void> {
  const objects = await rowsOf<{ kind: string; name: string }>(
    connection,
    `select case relkind when 'r' then 'table' when 'v' then 'view' else 'sequence' end as kind, oid::regclass::text as name
       from pg_class where relkind in ('r', 'v', 'S') and ${isOwn("oid", "relnamespace")}
     union all select 'type', oid::regtype::text from pg_type where typtype in ('e', 'd') and ${isOwn("oid", "typnamespace")}
     union all select 'routine', oid::regprocedure::text from pg_proc where ${isOwn("oid", "pronamespace")}`,
  );
  for (const { kind, name } of objects) await connection.query(`drop ${kind} if exists ${name} cascade`);
  await connection.query("delete from migrations.applied");
}

/** Rows go in as they were, past the triggers. Foreign keys are added again afterwards, which checks every row. */
async function loadTables(connection: Connection, { manifest, read }: VerifiedBackup): Promise<Text[]> {
  const names = (await listTables(connection)).map(({ name }) => name);
  const keys = await listForeignKeys(connection);
  const alter = (table: string, change: string): Promise<unknown> =>
    connection.query(`alter table ${quoted(table)} ${change}`);
  for (const { table, name } of keys) await alter(table, `drop constraint ${quoted(name)}`);
  for (const { name, columns } of manifest.tables.filter(({ name }) => names.includes(name))) {
    await alter(name, "disable trigger user");
    await connection.query(`truncate ${quoted(name)}`);
    const copy = copyFrom(`copy ${quoted(name)} (${columns.map(quoted).join()}) from stdin`);
    await pipeline(read(tablePath(name)), connection.query(copy));
    await alter(name, "enable trigger user");
  }
  for (const { table, name, definition } of keys) await alter(table, `add constraint ${quoted(name)} ${definition}`);
  for (const { name, value } of manifest.sequences)
    await connection.query("select setval(to_regclass($1), $2)", [quoted(name), value]);
  const foreign = manifest.tables.filter(({ name }) => !names.includes(name));
  return foreign.map(({ name }) => fill(backupText.tableSkipped, { name }));
}

/** No worker of that time still lives, so what was running is queued again. */
async function loadQueue(connection: Connection, { read }: VerifiedBackup): Promise<void> {
  await connection.query(`
    delete from graphile_worker._private_jobs;
    delete from "WorkerHeartbeat";
    update "Job" set status = 'queued', progress = 0 where status = 'running'`);
  await connection.query(
    `select graphile_worker.add_job(name, payload, run_at => "runAt", priority => priority, flags => flags)
     from json_to_recordset($1) as task(name text, payload json, "runAt" timestamptz, priority int, flags text[])`,
    [await textOf(read(QUEUE))],
  );
}

/** An upload that ended while the backup was being written has lost its parts by then, and could never go on. */
async function dropBrokenUploads(connection: Connection, { files }: VerifiedBackup): Promise<void> {
  await connection.query(
    `delete from "Upload" where not "isDone"
       and cardinality(checksums) > (select count(*) from unnest($1::text[]) key where key like 'parts/' || id || '/%')`,
    [files.map(({ key }) => key).filter((key) => key.startsWith("parts/"))],
  );
}

/** Builds the schema that the backup had, fills it, and migrates it: all in one transaction. Gives warnings. */
export async function loadDatabase(connection: Connection, backup: VerifiedBackup): Promise<Text[]> {
  await connection.query("set statement_timeout = 0; begin");
  if ((await appliedMigrations(connection)).length) await dropEverything(connection);
  await applyMigrations(connection, backup.manifest.migrations);
  // Before PostgreSQL 17, a value that was added to an enum cannot be used until it is committed.
  if ((await rowsOf(connection, "select where current_setting('server_version_num')::int < 170000")).length)
    await connection.query("commit; begin");
  const warnings = await loadTables(connection, backup);
  await loadQueue(connection, backup);
  await applyMigrations(connection, await pendingMigrations(connection));
  await dropBrokenUploads(connection, backup);
  await connection.query("commit");
  for (const { name } of await listTables(connection)) await connection.query(`analyze ${quoted(name)}`);
  return warnings;
}
