import { z } from "zod";
import { byId, id, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import {
  calculationFields,
  createCalculation,
  getCalculation,
  listCalculations,
  updateCalculation,
} from "./calculations";
import { requestRefresh } from "./refresh";
import { getRunSheet, issueCalculationReport, listRuns } from "./runs";

export const calculationsRouter = router({
  list: teamProcedure
    .input(listQuery.extend({ projectId: id.optional() }))
    .query(({ ctx, input }) => listCalculations(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getCalculation(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ method: z.string().max(100), projectId: id.optional(), fields: calculationFields }))
    .mutation(({ ctx, input }) => createCalculation(ctx.actor, input, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: calculationFields }))
    .mutation(({ ctx, input }) => updateCalculation(ctx.actor, input, input.fields)),
  refresh: teamProcedure.input(byId).mutation(({ ctx, input }) => requestRefresh(ctx.actor, input.id)),
  runs: teamProcedure.input(byId).query(({ ctx, input }) => listRuns(ctx.actor, input.id)),
  sheet: teamProcedure.input(z.object({ runId: id })).query(({ ctx, input }) => getRunSheet(ctx.actor, input.runId)),
  issueReport: teamProcedure.input(byId).mutation(({ ctx, input }) => issueCalculationReport(ctx.actor, input.id)),
});
