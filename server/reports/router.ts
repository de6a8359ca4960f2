import { z } from "zod";
import { pointer } from "@/engineering/evidence/pointer";
import { LIVE_KEY_LENGTH, MOST_LIVE_NUMBERS } from "@/engineering/review/live-keys";
import { scope } from "../access/actor";
import { byId, id, locale, name } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { followDraft, presence, pushEdits } from "./co-editing";
import { requireReport } from "./drafts";
import { cite, liveNumbers, outdatedAmong } from "./live-numbers";
import { listPictures } from "./pictures";
import { createReport, frozenReport, outdatedInRevision, requestRevision } from "./reports";
import { exportRequest, requestExport } from "./transfer";

const ofRevision = z.object({ revisionId: id });
/** Joined by dots: a thousand of them must fit in an address. */
const keys = z
  .string()
  .regex(/^[a-z\d.]*$/)
  .max((LIVE_KEY_LENGTH + 1) * MOST_LIVE_NUMBERS)
  .transform((joined) => joined.split("."));

export const reportsRouter = router({
  create: teamProcedure
    .input(z.object({ name, projectId: id.optional(), language: locale.default("pt-BR") }))
    .mutation(({ ctx, input }) => createReport(ctx.actor, input)),
  follow: teamProcedure.input(byId).subscription(async ({ ctx, input, signal }) => {
    await requireReport(ctx.actor, input.id);
    return followDraft(ctx.user, ctx.actor, input.id, signal);
  }),
  push: teamProcedure
    .input(byId.extend({ update: z.string().optional(), presence: presence.optional() }))
    .mutation(({ ctx, input }) => pushEdits(ctx.user, ctx.actor, input.id, input)),
  pictures: teamProcedure.input(byId).query(({ ctx, input }) => listPictures(ctx.actor, input.id)),
  cite: teamProcedure
    .input(z.object({ pointer, isPinned: z.boolean().default(false) }))
    .mutation(({ ctx, input }) => cite(ctx.actor, input.pointer, input.isPinned)),
  numbers: teamProcedure
    .input(z.object({ keys }))
    .query(({ ctx, input }) => liveNumbers(scope(ctx.actor, "read").teamId, input.keys)),
  outdated: teamProcedure
    .input(z.object({ keys }))
    .query(async ({ ctx, input }) => outdatedAmong(await liveNumbers(scope(ctx.actor, "read").teamId, input.keys))),
  outdatedInRevision: teamProcedure
    .input(ofRevision)
    .query(({ ctx, input }) => outdatedInRevision(ctx.actor, input.revisionId)),
  text: teamProcedure
    .input(ofRevision)
    .query(async ({ ctx, input }) => (await frozenReport(ctx.actor, input.revisionId)).markdown),
  issue: teamProcedure.input(byId).mutation(({ ctx, input }) => requestRevision(ctx.actor, input.id)),
  export: teamProcedure.input(exportRequest).mutation(({ ctx, input }) => requestExport(ctx.actor, input)),
});
