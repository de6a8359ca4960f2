import { z } from "zod";
import { byId, id, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { createProject, getProject, linkEquipment, listProjects, projectFields, updateProject } from "./projects";

export const projectsRouter = router({
  list: teamProcedure.input(listQuery).query(({ ctx, input }) => listProjects(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getProject(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ fields: projectFields }))
    .mutation(({ ctx, input }) => createProject(ctx.actor, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: projectFields }))
    .mutation(({ ctx, input }) => updateProject(ctx.actor, input, input.fields)),
  linkEquipment: teamProcedure
    .input(byId.extend({ equipmentId: id, linked: z.boolean() }))
    .mutation(({ ctx, input }) => linkEquipment(ctx.actor, input)),
});
