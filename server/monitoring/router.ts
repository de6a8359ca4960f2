import { z } from "zod";
import { byId, id, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listScores } from "./scores";
import { getMonitoring, setupFields, setUpMonitoring } from "./setup";

export const monitoringRouter = router({
  get: teamProcedure.input(byId).query(({ ctx, input }) => getMonitoring(ctx.actor, input.id)),
  setUp: teamProcedure
    .input(versioned.extend({ fields: setupFields }))
    .mutation(({ ctx, input }) => setUpMonitoring(ctx.actor, input, input.fields)),
  scores: teamProcedure
    .input(z.object({ testRunId: id }))
    .query(({ ctx, input }) => listScores(ctx.actor, input.testRunId)),
});
