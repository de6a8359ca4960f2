import { readdir, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { refuse } from "@/engineering/input-error";
import { backupText } from "@/messages/backup";
import { fill } from "@/messages/text";
import { quoted, rowsOf, withConnection, type Connection } from "../platform/connection";
import { removePartialFiles, unlessMissing } from "../platform/durable-file";
import { DAILY_BACKUP_LOCK } from "../platform/locks";
import { appliedMigrations, migrate } from "../platform/migrate";
import { settings } from "../platform/settings";
import { listTables } from "./catalogue";
import { problemOfBackup, recordBackup, recorded } from "./history";
import type { BackupKind } from "./last-backup";
import type { Written } from "./write-backup";

type Kind = Exclude<BackupKind, "manual">;

const KEPT = { daily: 7, months: 12, migration: 3 };
const FILLED_UNUSED = ["AccountLink", "Backup", "Throttle", "WorkerHeartbeat"];

function backupFolder(): string {
  return resolve(settings().PRUMO_BACKUPS ?? join(settings().PRUMO_DATA, "backups"));
}

/** To be asked before the database is opened, which sets `DATABASE_URL` for the embedded one too. */
export function backsUpByItself(): boolean {
  return !settings().DATABASE_URL || settings().PRUMO_BACKUPS !== undefined;
}

/** Newest first. Files of other names are someone's own, and are never touched. */
async function namesOf(kind: Kind): Promise<string[]> {
  const own = new RegExp(String.raw`^\d{4}-\d\d-\d\dT\d{6}\.\d{3}Z-${kind}\.zip$`);
  const names = (await readdir(backupFolder()).catch(unlessMissing)) ?? [];
  return names
    .filter((name) => own.test(name))
    .sort()
    .reverse();
}

/** By count and not by age, so a machine that was off for a year still has its backups. */
function outlived(kind: Kind, names: string[]): string[] {
  if (kind === "restore") return [];
  const lastOfMonths = names.filter((name, at) => name.slice(0, 7) !== names[at - 1]?.slice(0, 7));
  const monthly = kind === "daily" ? lastOfMonths.slice(0, KEPT.months) : [];
  return names.slice(KEPT[kind]).filter((name) => !monthly.includes(name));
}

export async function backUpToFolder(
  url: string,
  kind: Kind,
  signal?: AbortSignal,
): Promise<Written & { file: string }> {
  const folder = backupFolder();
  const file = join(folder, `${new Date().toISOString().replaceAll(":", "")}-${kind}.zip`);
  await removePartialFiles(folder);
  const { writeBackup } = await import("./write-backup");
  const written = await writeBackup(url, file, { filesBeside: true, signal });
  // Where files have gone missing, the older backups may be the only way back.
  const old = written.warnings.length ? [] : outlived(kind, await namesOf(kind));
  for (const name of old) if (join(folder, name) !== file) await rm(join(folder, name), { force: true });
  return { ...written, file };
}

/** Anything but what a Prumo that no one has used writes by itself. */
export async function holdsData(connection: Connection): Promise<boolean> {
  for (const { name } of await listTables(connection))
    if (!FILLED_UNUSED.includes(name) && (await rowsOf(connection, `select from ${quoted(name)} limit 1`)).length)
      return true;
  return false;
}

/** Once on each UTC date, at whatever hour Prumo is running. */
export function backUpIfDue(signal?: AbortSignal): Promise<void> {
  const url = settings().DATABASE_URL!;
  return withConnection(url, async (connection) => {
    if (!(await rowsOf(connection, `select where pg_try_advisory_lock(${DAILY_BACKUP_LOCK})`)).length) return;
    const today = new Date().toISOString().slice(0, 10);
    const made = await namesOf("daily").catch(() => []);
    if (made.some((name) => name.startsWith(today)) || !(await holdsData(connection))) return;
    await recorded(url, "daily", backUpToFolder(url, "daily", signal));
  });
}

/** Data that could not be backed up is not migrated. */
export async function migrateAfterBackup(url: string): Promise<void> {
  let written: Written | undefined;
  try {
    await migrate(url, async (connection) => {
      if (!(await appliedMigrations(connection)).length || !(await holdsData(connection))) return;
      written = await backUpToFolder(url, "migration").catch((error: unknown) =>
        refuse("PRUMO_BACKUPS", fill(backupText.notMigrated, { problem: problemOfBackup(error) })),
      );
    });
  } finally {
    // Afterwards, since the table may come with these very migrations.
    if (written) await recordBackup(url, "migration", written.size, written.warnings[0]).catch(() => {});
  }
}
