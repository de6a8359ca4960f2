import { z } from "zod";
import { PartKind } from "../platform/prisma/enums";
import { byId, id, name, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { createPart, getPart, listParts, partFields, updatePart } from "./parts";
import { issueStudyReport } from "./report";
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
  issueReport: teamProcedure.input(byId).mutation(({ ctx, input }) => issueStudyReport(ctx.actor, input.id)),
});

export const partsRouter = router({
  list: teamProcedure.query(({ ctx }) => listParts(ctx.actor)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getPart(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ kind: z.enum(PartKind), fields: partFields }))
    .mutation(({ ctx, input }) => createPart(ctx.actor, input.kind, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: partFields }))
    .mutation(({ ctx, input }) => updatePart(ctx.actor, input, input.fields)),
});
