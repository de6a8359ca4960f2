import { z } from "zod";
import { byId, id } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { cancelJob, getJob, latestJob } from "./jobs";

export const jobsRouter = router({
  get: teamProcedure.input(byId).query(({ ctx, input }) => getJob(ctx.actor, input.id)),
  latest: teamProcedure
    .input(z.object({ recordId: id }))
    .query(({ ctx, input }) => latestJob(ctx.actor, input.recordId)),
  cancel: teamProcedure.input(byId).mutation(({ ctx, input }) => cancelJob(ctx.actor, input.id)),
});
