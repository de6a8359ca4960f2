import { z } from "zod";
import { MOST_POINTS, SWEPT_UNITS, type Swept } from "@/engineering/rotor/sweep";
import { localeOfUser } from "@/messages/text";
import { byId, id, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { createRotorModel, getRotorModel, listRotorModels, rotorModelFields, updateRotorModel } from "./models";
import { requestRecordings } from "./simulated-recordings";
import { cancelSweep, getPoint, getSweep, listSweeps, startSweep } from "./sweeps";

export const rotorsRouter = router({
  list: teamProcedure
    .input(listQuery.extend({ equipmentId: id.optional() }))
    .query(({ ctx, input }) => listRotorModels(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getRotorModel(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ equipmentId: id, fields: rotorModelFields }))
    .mutation(({ ctx, input }) => createRotorModel(ctx.actor, input.equipmentId, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: rotorModelFields }))
    .mutation(({ ctx, input }) => updateRotorModel(ctx.actor, input, input.fields)),
});

const over = z.enum(Object.keys(SWEPT_UNITS) as Swept[]);
const values = z.array(z.union([z.number(), z.string().max(100)])).default([]);

export const sweepsRouter = router({
  list: teamProcedure.input(z.object({ modelId: id })).query(({ ctx, input }) => listSweeps(ctx.actor, input.modelId)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getSweep(ctx.actor, input.id)),
  result: teamProcedure
    .input(z.object({ pointId: id }))
    .query(async ({ ctx, input }) => (await getPoint(ctx.actor, input.pointId)).result),
  start: teamProcedure
    .input(z.object({ modelId: id, over, values }))
    .mutation(({ ctx, input }) => startSweep(ctx.actor, input.modelId, input.over, input.values)),
  cancel: teamProcedure
    .input(byId.extend({ pointId: id.optional() }))
    .mutation(({ ctx, input }) => cancelSweep(ctx.actor, input.id, input.pointId)),
  saveRecordings: teamProcedure
    .input(z.object({ pointIds: z.array(id).min(1).max(MOST_POINTS), testRunId: id.optional(), sensor: z.unknown() }))
    .mutation(({ ctx, input }) => requestRecordings(ctx.actor, { ...input, locale: localeOfUser(ctx.user) })),
});
