import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isInputError, refuse } from "@/engineering/input-error";
import { backupText as text } from "@/messages/backup";
import { fill, joined, type Text } from "@/messages/text";
import { OWN_NAME, rowsOf, withConnection, type Connection } from "../platform/connection";
import { writeDurably } from "../platform/durable-file";
import { storeAs } from "../platform/file-store";
import { SCHEMA_LOCK, UPGRADE_LOCK } from "../platform/locks";
import { migrateQueue } from "../platform/migrate";
import { settings } from "../platform/settings";
import { backUpToFolder, holdsData } from "./automatic";
import { problemOfBackup } from "./history";
import { loadDatabase } from "./load-database";
import type { VerifiedBackup } from "./read-backup";

/** `previous` is the backup of the data that was replaced. */
type Restored = { previous: string | null; warnings: Text[] };

async function refuseWhileInUse(connection: Connection): Promise<void> {
  const others = `select from pg_stat_activity
    where datname = current_database() and backend_type = 'client backend' and application_name <> $1`;
  // A connection that has just been closed takes a moment to go.
  for (let tries = 0; (await rowsOf(connection, others, [OWN_NAME])).length; tries++) {
    if (tries === 10) refuse("DATABASE_URL", text.inUse);
    await sleep(100);
  }
}

/** Whatever stops it before the rows are committed leaves the present data as it was. */
export async function restoreBackup(
  url: string,
  backup: VerifiedBackup,
  { overwrite = false } = {},
): Promise<Restored> {
  let previous: string | null = null;
  return withConnection(url, async (connection) => {
    await refuseWhileInUse(connection);
    if (await holdsData(connection)) {
      if (!overwrite) refuse("overwrite", text.hasData);
      previous = (await backUpToFolder(url, "restore")).file;
    }
    for (const { key, read } of backup.files) await storeAs(() => key, read());
    await connection.query(`select pg_advisory_lock(${UPGRADE_LOCK}), pg_advisory_lock(${SCHEMA_LOCK})`);
    await refuseWhileInUse(connection);
    await migrateQueue(url);
    const warnings = await loadDatabase(connection, backup);
    for (const name of backup.manifest.secrets)
      await writeDurably(join(settings().PRUMO_DATA, "secrets", name), backup.read(`secrets/${name}`));
    return { previous, warnings };
  }).catch((error: unknown) => {
    if (isInputError(error)) throw error;
    const problem = problemOfBackup(error, text.restoreFailed);
    refuse("file", previous ? joined(problem, fill(text.previousKept, { file: previous }), "\n") : problem);
  });
}
