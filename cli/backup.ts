import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { isInputError, refuse } from "@/engineering/input-error";
import { backupText as text } from "@/messages/backup";
import { cliText } from "@/messages/cli";
import { fill, type Text } from "@/messages/text";
import { problemOfBackup, recorded } from "@/server/backup/history";
import { countsOf } from "@/server/backup/manifest";
import { withVerifiedBackup } from "@/server/backup/read-backup";
import { restoreBackup } from "@/server/backup/restore";
import { writeBackup } from "@/server/backup/write-backup";
import { hasEmbeddedPostgres } from "@/server/platform/embedded-postgres";
import { settings } from "@/server/platform/settings";
import { checkStore } from "@/server/platform/store";
import type { Output } from "./output";
import { withAnyDatabase } from "./with-database";

export type RestoreFlags = { overwrite?: boolean; dryRun?: boolean; skipDamagedFiles?: boolean };

function report(output: Output, result: object, warnings: Text[], ...lines: Text[]): void {
  output.result({ ...result, warnings: warnings.map((warning) => output.text(warning)) }, () => {
    for (const line of lines) output.say(line);
    output.warn(warnings);
  });
}

function refusePipe(file: string): void {
  if (file === "-") refuse("file", text.noPipe);
}

export async function backup(given: string, { overwrite = false }, output: Output): Promise<void> {
  refusePipe(given);
  const file = resolve(given);
  const { DATABASE_URL, PRUMO_DATA } = settings();
  if (existsSync(file) && !statSync(file).isFile()) refuse("file", fill(cliText.isFolder, { file: given }));
  if (existsSync(file) && !overwrite) refuse("file", fill(text.fileExists, { file: given }));
  // A mistyped folder must not give a backup of nothing.
  if (!DATABASE_URL && !hasEmbeddedPostgres(PRUMO_DATA)) refuse("PRUMO_DATA", text.noData);
  await checkStore();
  const { manifest, size, warnings } = await withAnyDatabase((url) =>
    recorded(url, "manual", writeBackup(url, file)).catch((error: unknown) =>
      isInputError(error) ? Promise.reject(error) : refuse("file", problemOfBackup(error)),
    ),
  );
  const counts = countsOf(manifest);
  const written = fill(text.written, { file, ...counts, megabytes: Math.ceil(size / 1e5) / 10 });
  report(output, { file, size, createdAt: manifest.createdAt, ...counts }, warnings, written);
}

export function restore(file: string, flags: RestoreFlags, output: Output): Promise<void> {
  refusePipe(file);
  return withVerifiedBackup(file, flags, async (backup) => {
    const { createdAt, version } = backup.manifest;
    const counts = countsOf(backup.manifest);
    const facts = { file: resolve(file), createdAt, version, ...counts };
    const values = { ...counts, made: `${createdAt.slice(0, 16).replace("T", " ")} UTC` };
    if (flags.dryRun)
      return report(
        output,
        { ...facts, restored: false, previous: null },
        backup.warnings,
        fill(text.verified, values),
      );
    await checkStore();
    const { previous, warnings } = await withAnyDatabase((url) => restoreBackup(url, backup, flags));
    const kept = previous ? [fill(text.previousKept, { file: previous })] : [];
    const result = { ...facts, restored: true, previous };
    report(output, result, [...backup.warnings, ...warnings], fill(text.restored, values), ...kept);
  });
}
