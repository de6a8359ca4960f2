import { isInputError } from "@/engineering/input-error";
import { actorIn, type Actor } from "../access/actor";
import { signedInFrom } from "../accounts/next-auth";
import { found, HTTP_STATUS, isRefusal, Refusal } from "./errors";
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
    return Response.json({ problems: problemsFor(error) }, { status });
  }
}
