import { Readable } from "node:stream";
import { create as contentDisposition } from "content-disposition";
import { isInputError } from "@/engineering/input-error";
import { actorIn, type Actor } from "../access/actor";
import { signedInFrom } from "../accounts/next-auth";
import { found, HTTP_STATUS, isRefusal, Refusal } from "./errors";
import { readContent, type Content } from "./file-store";
import { log } from "./log";
import { id } from "./schemas";
import { problemsFor } from "./trpc";

/** For what tRPC cannot carry, such as streams of bytes: the same access check, and the same problems. */
export async function teamRoute(
  request: Request,
  teamId: unknown,
  respond: (actor: Actor) => Promise<Response>,
): Promise<Response> {
  try {
    const user = await signedInFrom(request.headers);
    if (!user) throw new Refusal("UNAUTHORIZED");
    return await respond(await actorIn(found(id.safeParse(teamId).data), user.id));
  } catch (error) {
    const status = isRefusal(error) ? HTTP_STATUS[error.code] : isInputError(error) ? 400 : 500;
    if (status === 500 && !request.signal.aborted) log.error({ err: error }, "A request failed");
    return Response.json(
      {
        refusal: isRefusal(error) ? error.code : status === 400 ? "BAD_REQUEST" : "INTERNAL_SERVER_ERROR",
        problems: problemsFor(error),
      },
      { status },
    );
  }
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
