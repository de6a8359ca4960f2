import { refuse } from "@/engineering/input-error";
import type { FleetRow } from "@/formats/fleet/read-fleet";
import { userText } from "@/messages/cli";
import { fleetImportText as text } from "@/messages/schedule";
import { fill } from "@/messages/text";
import { storeFleet, type ImportCounts } from "@/server/fleet/import";
import { db } from "@/server/platform/database";
import { listMyTeams } from "@/server/teams/teams";
import { withDatabase } from "./with-database";

/** An import is somebody's act, so that it stands in each record's history. */
export function storeFleetAs(
  { user: email, team: name }: { user?: string; team?: string },
  rows: FleetRow[],
): Promise<ImportCounts> {
  if (!email) refuse("user", text.userNeeded);
  return withDatabase(async () => {
    const user =
      (await db().user.findUnique({ where: { email: email.trim().toLowerCase() } })) ??
      refuse("user", fill(userText.unknown, { email }));
    const teams = (await listMyTeams(user.id)).filter(({ permissions }) => permissions.includes("record"));
    const chosen = teams.filter((team) => (name ? team.name === name : !team.isExample));
    if (chosen.length !== 1)
      refuse("team", fill(text.teamNeeded, { teams: teams.map((team) => team.name).join(", ") }));
    return storeFleet({ userId: user.id, teamId: chosen[0].id, role: chosen[0].role }, rows);
  });
}
