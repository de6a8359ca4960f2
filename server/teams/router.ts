import { z } from "zod";
import { openExample } from "../example/open-example";
import { Role } from "../platform/prisma/enums";
import * as schemas from "../platform/schemas";
import { router, teamProcedure, userProcedure } from "../platform/trpc";
import { invite, listInvitations, revokeInvitation } from "./invitations";
import { setLogo } from "./logo";
import { changeMembership, listMembers } from "./members";
import { createTeam, listMyTeams, teamFields, updateTeam } from "./teams";

const role = z.enum(Role);

export const teamsRouter = router({
  mine: userProcedure.query(({ ctx }) => listMyTeams(ctx.user.id)),
  create: userProcedure.input(teamFields).mutation(({ ctx, input }) => createTeam(ctx.user.id, input)),
  openExample: userProcedure
    .input(teamFields.pick({ timeZone: true }))
    .mutation(({ ctx, input }) => openExample(ctx.user, input.timeZone)),
  update: teamProcedure
    .input(schemas.versioned.omit({ id: true }).extend({ fields: teamFields }))
    .mutation(({ ctx, input }) => updateTeam(ctx.actor, input.version, input.fields)),
  removeLogo: teamProcedure.mutation(({ ctx }) => setLogo(ctx.actor, null)),
  members: teamProcedure.query(({ ctx }) => listMembers(ctx.actor)),
  changeRole: teamProcedure
    .input(z.object({ userId: schemas.id, role }))
    .mutation(({ ctx, input }) => changeMembership(ctx.actor, input.userId, input.role)),
  removeMember: teamProcedure
    .input(z.object({ userId: schemas.id }))
    .mutation(({ ctx, input }) => changeMembership(ctx.actor, input.userId, null)),
  invitations: teamProcedure.query(({ ctx }) => listInvitations(ctx.actor)),
  invite: teamProcedure
    .input(z.object({ role, email: schemas.email.optional() }))
    .mutation(({ ctx, input }) => invite(ctx.actor, input)),
  revokeInvitation: teamProcedure
    .input(schemas.byId)
    .mutation(({ ctx, input }) => revokeInvitation(ctx.actor, input.id)),
});
