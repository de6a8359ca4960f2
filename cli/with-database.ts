import { refuse } from "@/engineering/input-error";
import { serveText } from "@/messages/cli";
import { fill } from "@/messages/text";
import { disconnect } from "@/server/platform/database";
import { openEmbeddedPostgres } from "@/server/platform/embedded-postgres";
import { migrate } from "@/server/platform/migrate";
import { provideSettings, settings } from "@/server/platform/settings";

/** Runs `work` with a migrated database: the one of `DATABASE_URL`, or else the embedded one. */
export async function withDatabase<Result>(work: () => Promise<Result>): Promise<Result> {
  const { DATABASE_URL, PRUMO_DATA } = settings();
  const embedded = DATABASE_URL ? undefined : await openEmbeddedPostgres(PRUMO_DATA);
  const url = DATABASE_URL ?? embedded!.url;
  provideSettings({ DATABASE_URL: url, PRUMO_DATA });
  try {
    await migrate(url).catch((error: NodeJS.ErrnoException) =>
      refuse("DATABASE_URL", fill(serveText.databaseFailed, { message: error.message || String(error.code) })),
    );
    return await work();
  } finally {
    await disconnect();
    await embedded?.close();
  }
}
