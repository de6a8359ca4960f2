import { z } from "zod";
import { tableOptions } from "@/formats/table/options";
import { byId, id, name, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { requestCrackReport } from "./crack-reports";
import { correctReading, getRecording, listRecordings, markReference } from "./recordings";
import { createTestRun, getTestRun, listTestRuns, testRunFields, updateTestRun } from "./test-runs";

export const testRunsRouter = router({
  list: teamProcedure
    .input(listQuery.extend({ equipmentId: id.optional() }))
    .query(({ ctx, input }) => listTestRuns(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getTestRun(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ equipmentId: id, fields: testRunFields }))
    .mutation(({ ctx, input }) => createTestRun(ctx.actor, input.equipmentId, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: testRunFields }))
    .mutation(({ ctx, input }) => updateTestRun(ctx.actor, input, input.fields)),
  requestCrackReport: teamProcedure
    .input(byId.extend({ name }))
    .mutation(({ ctx, input }) => requestCrackReport(ctx.actor, input.id, input.name)),
});

export const recordingsRouter = router({
  list: teamProcedure
    .input(listQuery.extend({ testRunId: id }))
    .query(({ ctx, input }) => listRecordings(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getRecording(ctx.actor, input.id)),
  markReference: teamProcedure
    .input(byId.extend({ isReference: z.boolean() }))
    .mutation(({ ctx, input }) => markReference(ctx.actor, input.id, input.isReference)),
  correctReading: teamProcedure
    .input(versioned.extend({ readOptions: tableOptions }))
    .mutation(({ ctx, input }) => correctReading(ctx.actor, input, input.readOptions)),
});
