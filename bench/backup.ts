// Times a backup and a restore of 500,000 rows and 1 GB of files that do not compress, with the embedded database.
import { randomBytes } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { withDatabase } from "@/cli/with-database";
import { storeFile } from "@/server/documents/files";
import { db } from "@/server/platform/database";
import { provideSettings } from "@/server/platform/settings";
import { foundTeam } from "@/server/teams/teams";
import { CLEAN, scratchFolder } from "@/tests/support/prumo";
import { measure } from "./command";

const [ROWS, FILES, FILE_BYTES] = [500_000, 250, 4e6];
const [from, to] = [scratchFolder(), scratchFolder()];
const file = join(from, "backup.zip");

provideSettings({ ...CLEAN, PRUMO_DATA: from });
await withDatabase(async () => {
  const data = { name: "Bench", email: "bench@example.com", passwordHash: "", locale: "en" };
  const actor = await foundTeam((await db().user.create({ data })).id, { name: "Bench", timeZone: "UTC" });
  await db().$executeRaw`
    insert into "Building" (id, "teamId", name, "searchText", "updatedAt", kind, address)
    select gen_random_uuid(), ${actor.teamId}::uuid, 'Bench ' || n, 'bench ' || n, now(), 'bench', md5(n::text)
    from generate_series(1, ${ROWS}::int) n`;
  for (let count = 0; count < FILES; count++) await storeFile(actor, `${count}.bin`, [randomBytes(FILE_BYTES)]);
});
provideSettings(CLEAN);
measure("Backup", ["backup", file]);
provideSettings({ PRUMO_DATA: to });
measure("Restore", ["restore", file]);
for (const folder of [from, to]) rmSync(folder, { recursive: true });
