import { isInputError } from "@/engineering/input-error";
import { backupText } from "@/messages/backup";
import { fill, type Text } from "@/messages/text";
import { hasTable, withConnection } from "../platform/connection";
import { isRefusal } from "../platform/errors";
import type { BackupKind } from "./last-backup";
import type { Written } from "./write-backup";

export function problemOfBackup(error: unknown, failed = backupText.failed): Text {
  if (isInputError(error)) return error.problems[0].text;
  if (isRefusal(error)) return error.text;
  const { message, code } = error as NodeJS.ErrnoException;
  return fill(failed, { message: message || String(code) });
}

/** In plain SQL, since the schema may be of another version, and may even lack the table. */
export function recordBackup(url: string, kind: BackupKind, size: number, problem?: Text): Promise<void> {
  return withConnection(url, async (connection) => {
    if (!(await hasTable(connection, '"Backup"'))) return;
    await connection.query('insert into "Backup" (id, kind, size, problem) values (gen_random_uuid(), $1, $2, $3)', [
      kind,
      size,
      problem,
    ]);
  });
}

/** Notes how a backup ended, for the administrator's page. */
export async function recorded(url: string, kind: BackupKind, writing: Promise<Written>): Promise<Written> {
  const written = await writing.catch(async (error: Error) => {
    if (error.name !== "AbortError") await recordBackup(url, kind, 0, problemOfBackup(error)).catch(() => {});
    throw error;
  });
  await recordBackup(url, kind, written.size, written.warnings[0]);
  return written;
}
