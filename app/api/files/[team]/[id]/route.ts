import { Readable } from "node:stream";
import { create as contentDisposition } from "content-disposition";
import { getFile } from "@/server/documents/files";
import { found } from "@/server/platform/errors";
import { readContent } from "@/server/platform/file-store";
import { teamRoute } from "@/server/platform/http";
import * as schemas from "@/server/platform/schemas";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ team: string; id: string }> },
): Promise<Response> {
  const { team, id } = await params;
  return teamRoute(request, team, async (actor) => {
    const { name, size, sha256 } = await getFile(actor, found(schemas.id.safeParse(id).data));
    // Always a download of plain bytes, so an uploaded page or picture never runs on this site.
    const headers = {
      "content-type": "application/octet-stream",
      "content-length": String(size),
      "content-disposition": contentDisposition(name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "-")),
      "cache-control": "no-store",
    };
    return new Response(Readable.toWeb(readContent(sha256)) as ReadableStream, { headers });
  });
}
