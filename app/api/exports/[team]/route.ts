import { archiveKey, getTeamArchive } from "@/server/backup/team-exports";
import { readKey } from "@/server/platform/file-store";
import { downloadOf, teamRoute } from "@/server/platform/http";

export async function GET(request: Request, { params }: { params: Promise<{ team: string }> }): Promise<Response> {
  return teamRoute(request, (await params).team, async (actor) => {
    const archive = await getTeamArchive(actor);
    return downloadOf(archive, readKey(archiveKey(actor.teamId, archive)));
  });
}
