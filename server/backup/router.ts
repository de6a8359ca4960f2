import { router, teamProcedure } from "../platform/trpc";
import { latestTeamExport, requestTeamExport } from "./team-exports";

export const teamExportRouter = router({
  request: teamProcedure.mutation(({ ctx }) => requestTeamExport(ctx.actor, ctx.user.locale)),
  latest: teamProcedure.query(({ ctx }) => latestTeamExport(ctx.actor)),
});
