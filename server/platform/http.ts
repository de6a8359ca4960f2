import { Readable } from "node:stream";
import { create as contentDisposition } from "content-disposition";
import { actorIn, type Actor } from "../access/actor";
import { signedInFrom } from "../accounts/next-auth";
import { found, Refusal } from "./errors";
import { readContent, type Content } from "./file-store";
import { refusalResponse } from "./refusals";
import { id } from "./schemas";

/** For a route that rests on a link's token, or on nothing. */
export function openRoute(request: Request, respond: () => Promise<Response>): Promise<Response> {
  return respond().catch((error: unknown) => refusalResponse(request, error));
}

/** For what tRPC cannot carry, such as streams of bytes: the same access check, and the same problems. */
export function teamRoute(
  request: Request,
  teamId: unknown,
  respond: (actor: Actor) => Promise<Response>,
): Promise<Response> {
  return openRoute(request, async () => {
    const user = await signedInFrom(request.headers);
    if (!user) throw new Refusal("UNAUTHORIZED");
    return respond(await actorIn(found(id.safeParse(teamId).data), user.id));
  });
}

/** Without a strategy, the web stream counts chunks against a limit in bytes, and holds a whole file for a slow reader. */
export function bodyOf(stream: Readable): ReadableStream {
  return Readable.toWeb(stream, { strategy: { highWaterMark: 4 } }) as ReadableStream;
}

/** Plain bytes to save, so an uploaded page never runs on this site. Only a picture that Prumo itself encoded is shown. */
export function downloadOf(
  { name, size, sha256, pictureType }: Content & { name: string; pictureType?: string | null },
  bytes: Readable = readContent(sha256),
): Response {
  const headers = {
    "content-type": pictureType ?? "application/octet-stream",
    "content-length": String(size),
    "content-disposition": contentDisposition(name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "-"), {
      type: pictureType ? "inline" : "attachment",
    }),
    "cache-control": "no-store",
  };
  return new Response(bodyOf(bytes), { headers });
}
