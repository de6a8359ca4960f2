import { isInputError, refuse } from "@/engineering/input-error";
import { serveText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { backsUpByItself, migrateAfterBackup } from "@/server/backup/automatic";
import { disconnect } from "@/server/platform/database";
import { openEmbeddedPostgres, type OpenDatabase } from "@/server/platform/embedded-postgres";
import { holdDatabase } from "@/server/platform/hold-database";
import { migrate } from "@/server/platform/migrate";
import { provideSettings, settings } from "@/server/platform/settings";

function refuseDatabase(error: NodeJS.ErrnoException): never {
  if (isInputError(error)) throw error;
  refuse("DATABASE_URL", fill(serveText.databaseFailed, { message: error.message || String(error.code) }));
}

async function openDatabase(): Promise<OpenDatabase> {
  const { DATABASE_URL: url, PRUMO_DATA } = settings();
  if (!url) return openEmbeddedPostgres(PRUMO_DATA);
  const release = await holdDatabase(url);
  return { url, close: async () => void (await release()) };
}

/** Runs `work` with the database as it is: the one of `DATABASE_URL`, or else the embedded one. */
export async function withAnyDatabase<Result>(work: (url: string) => Promise<Result>): Promise<Result> {
  const { url, close } = await openDatabase().catch(refuseDatabase);
  provideSettings({ DATABASE_URL: url, PRUMO_DATA: settings().PRUMO_DATA });
  try {
    return await work(url);
  } finally {
    await disconnect();
    await close();
  }
}

/** The same, once it is migrated. */
export function withDatabase<Result>(work: () => Promise<Result>): Promise<Result> {
  const upgrade = backsUpByItself() ? migrateAfterBackup : migrate;
  return withAnyDatabase(async (url) => {
    await upgrade(url).catch(refuseDatabase);
    return work();
  });
}
