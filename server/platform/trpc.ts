import { initTRPC, TRPCError } from "@trpc/server";
import superjson from "superjson";
import { z } from "zod";
import { isInputError } from "@/engineering/input-error";
import { actorIn } from "../access/actor";
import type { SignedIn } from "../accounts/sessions";
import { isRefusal, Refusal } from "./errors";
import { log } from "./log";
import { problemsFor } from "./refusals";
import { id } from "./schemas";

export type Context = { user: SignedIn | null; address: string };

const trpc = initTRPC.context<Context>().create({
  transformer: superjson,
  isDev: false,
  sse: { ping: { enabled: true, intervalMs: 10_000 }, client: { reconnectAfterInactivityMs: 25_000 } },
  errorFormatter: ({ shape, error, input }) => ({
    ...shape,
    message: error.code,
    data: { ...shape.data, problems: problemsFor(error.cause, input) },
  }),
});

export const { router, createCallerFactory } = trpc;

export const publicProcedure = trpc.procedure.use(async ({ next, path }) => {
  const result = await next();
  if (result.ok) return result;
  const { cause, code } = result.error;
  if (isRefusal(cause)) throw new TRPCError({ code: cause.code, cause });
  if (isInputError(cause)) throw new TRPCError({ code: "BAD_REQUEST", cause });
  if (code === "INTERNAL_SERVER_ERROR") log.error({ err: cause, path }, "A procedure failed");
  return result;
});

export const userProcedure = publicProcedure.use(({ ctx, next }) => {
  if (!ctx.user) throw new Refusal("UNAUTHORIZED");
  return next({ ctx: { user: ctx.user } });
});

/** Gives `ctx.actor`. What the actor's role allows is for the operation to check, through `scope`. */
export const teamProcedure = userProcedure
  .input(z.object({ teamId: id }))
  .use(async ({ ctx, input, next }) => next({ ctx: { actor: await actorIn(input.teamId, ctx.user.id) } }));
