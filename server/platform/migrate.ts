import { readdirSync, readFileSync } from "node:fs";
import { Logger, runMigrations } from "graphile-worker";
import { refuse } from "@/engineering/input-error";
import { serveText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { hasTable, rowsOf, withConnection, type Connection } from "./connection";
import { SCHEMA_LOCK, UPGRADE_LOCK } from "./locks";
import { packagePath } from "./package-root";

export function knownMigrations(): string[] {
  const files = readdirSync(packagePath("prisma", "migrations")).filter((file) => file.endsWith(".sql"));
  return files.map((file) => file.slice(0, -".sql".length)).sort();
}

export async function appliedMigrations(connection: Connection): Promise<string[]> {
  if (!(await hasTable(connection, "migrations.applied"))) return [];
  const rows = await rowsOf<{ name: string }>(connection, "select name from migrations.applied order by id");
  return rows.map(({ name }) => name);
}

/** The first of them that only a newer Prumo has. */
export function unknownAmong(names: string[]): string | undefined {
  const known = knownMigrations();
  return names.find((name) => !known.includes(name));
}

/** Refuses a database that a newer Prumo has changed. */
export async function pendingMigrations(connection: Connection): Promise<string[]> {
  const applied = await appliedMigrations(connection);
  const name = unknownAmong(applied);
  if (name) refuse("DATABASE_URL", fill(serveText.newerDatabase, { name }));
  return knownMigrations().filter((known) => !applied.includes(known));
}

/** In the caller's transaction, so that a restore can load its rows between two calls and still be undone. */
export async function applyMigrations(connection: Connection, names: string[]): Promise<void> {
  if (!names.length) return;
  const [{ server_encoding: encoding }] = await rowsOf<Record<string, string>>(connection, "show server_encoding");
  if (encoding !== "UTF8") refuse("DATABASE_URL", fill(serveText.notUnicode, { encoding }));
  await connection.query(`
    create schema if not exists migrations;
    create table if not exists migrations.applied (
      id serial primary key, name varchar(255) not null, run_on timestamp not null
    )`);
  for (const name of names) {
    await connection
      .query(readFileSync(packagePath("prisma", "migrations", `${name}.sql`), "utf8"))
      .catch(({ message }: Error) => refuse("DATABASE_URL", fill(serveText.migrationFailed, { name, message })));
    await connection.query("insert into migrations.applied (name, run_on) values ($1, now())", [name]);
  }
}

export function migrateQueue(databaseUrl: string): Promise<void> {
  return runMigrations({ connectionString: databaseUrl, logger: new Logger(() => () => {}) });
}

/**
 * Applies Prumo's migrations in one transaction, then the queue's. Of several machines that start at once, one does it
 * and the others wait. `beforeChange` is called only if there is something to apply, and may refuse.
 */
export function migrate(databaseUrl: string, beforeChange?: (connection: Connection) => Promise<void>): Promise<void> {
  return withConnection(databaseUrl, async (connection) => {
    await connection.query(`set statement_timeout = 0; select pg_advisory_lock(${UPGRADE_LOCK})`);
    const pending = await pendingMigrations(connection);
    // With nothing to apply there is no need to wait for a backup that is under way.
    if (pending.length) {
      await beforeChange?.(connection);
      await connection.query(`select pg_advisory_lock(${SCHEMA_LOCK})`);
      await connection.query("begin");
      await applyMigrations(connection, pending);
      await connection.query("commit");
    }
    await migrateQueue(databaseUrl);
  });
}
