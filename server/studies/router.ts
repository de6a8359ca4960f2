import { z } from "zod";
import { byId, id, name, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { getStudy, listStudies, startStudy, studyFields, updateStudy } from "./studies";

export const studiesRouter = router({
  list: teamProcedure
    .input(listQuery.extend({ equipmentId: id.optional(), projectId: id.optional() }))
    .query(({ ctx, input }) => listStudies(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getStudy(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ equipmentId: id, projectId: id.optional(), fields: z.object({ name }) }))
    .mutation(({ ctx, input }) => startStudy(ctx.actor, input, input.fields.name)),
  update: teamProcedure
    .input(versioned.extend({ fields: studyFields }))
    .mutation(({ ctx, input }) => updateStudy(ctx.actor, input, input.fields)),
});
