import { z } from "zod";
import { plainString } from "@/engineering/method/validate";
import { tableOptions } from "@/formats/table/options";
import { byId, id, name, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { calibrateChannel, calibrationSource } from "./calibrate";
import { requestCrackReport } from "./crack-reports";
import { correctReading, getRecording, listRecordings, markReference } from "./recordings";
import { createTestRun, getTestRun, listTestRuns, testRunFields, updateTestRun } from "./test-runs";
import { viewQuery, viewRecording } from "./views";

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
  view: teamProcedure
    .input(byId.extend(viewQuery.shape))
    .query(({ ctx, input }) => viewRecording(ctx.actor, input.id, input)),
  calibrate: teamProcedure
    .input(
      versioned.extend({
        channel: plainString(300),
        source: calibrationSource,
        wholeTestRun: z.boolean().default(false),
      }),
    )
    .mutation(({ ctx, input }) => calibrateChannel(ctx.actor, input, input)),
  markReference: teamProcedure
    .input(byId.extend({ isReference: z.boolean() }))
    .mutation(({ ctx, input }) => markReference(ctx.actor, input.id, input.isReference)),
  correctReading: teamProcedure
    .input(versioned.extend({ readOptions: tableOptions }))
    .mutation(({ ctx, input }) => correctReading(ctx.actor, input, input.readOptions)),
});
