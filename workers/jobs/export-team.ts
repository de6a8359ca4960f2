import { todayIn } from "@/engineering/units/calendar";
import { writeZip } from "@/formats/write-zip";
import type { Text } from "@/messages/text";
import { scope } from "@/server/access/actor";
import { teamArchive } from "@/server/backup/team-archive";
import { archiveKey, removeTeamExport } from "@/server/backup/team-exports";
import { db } from "@/server/platform/database";
import { storeAs } from "@/server/platform/file-store";
import type { JobHandler } from "../job";

const MOST_WARNINGS = 5;

export const exportTeam: JobHandler<"export-team"> = async ({ actor, payload: { locale }, progress }) => {
  const { id, name, timeZone } = await db().team.findUniqueOrThrow({ where: { id: scope(actor, "manage").teamId } });
  await removeTeamExport(id);
  const warnings: Text[] = [];
  const entries = teamArchive(id, locale, progress, (warning) => warnings.push(warning));
  const content = await storeAs((zip) => archiveKey(id, zip), writeZip(entries));
  const archive = { ...content, name: `${name} ${todayIn(timeZone)}.zip` };
  return async () => ({ archive, warnings: warnings.slice(0, MOST_WARNINGS) });
};
