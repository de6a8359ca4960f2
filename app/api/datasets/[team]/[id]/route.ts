import { downloadVersion } from "@/server/datasets/download";
import { versionFor } from "@/server/datasets/versions";
import { found } from "@/server/platform/errors";
import { teamRoute } from "@/server/platform/http";
import * as schemas from "@/server/platform/schemas";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ team: string; id: string }> },
): Promise<Response> {
  const { team, id } = await params;
  return teamRoute(request, team, (actor) =>
    downloadVersion(request, versionFor(actor, found(schemas.id.safeParse(id).data))),
  );
}
