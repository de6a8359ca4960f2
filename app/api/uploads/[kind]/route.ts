import { found } from "@/server/platform/errors";
import { assertWithinLimit, type Bytes } from "@/server/platform/file-store";
import { teamRoute } from "@/server/platform/http";
import { UPLOADS } from "@/server/uploads";

export async function PUT(request: Request, { params }: { params: Promise<{ kind: string }> }): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const accept = new Map(Object.entries(UPLOADS)).get((await params).kind);
  return teamRoute(request, query.teamId, async (actor) => {
    assertWithinLimit(Number(request.headers.get("content-length")));
    return Response.json((await found(accept)(actor, query, (request.body as Bytes | null) ?? [])) ?? {});
  });
}
