import { getFile } from "@/server/documents/files";
import { found } from "@/server/platform/errors";
import { downloadOf, teamRoute } from "@/server/platform/http";
import * as schemas from "@/server/platform/schemas";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ team: string; id: string }> },
): Promise<Response> {
  const { team, id } = await params;
  return teamRoute(request, team, async (actor) => {
    const file = await getFile(actor, found(schemas.id.safeParse(id).data));
    return downloadOf(file);
  });
}
