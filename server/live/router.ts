import { router, teamProcedure } from "../platform/trpc";
import { watchTeam } from "./watch-team";

export const liveRouter = router({
  watch: teamProcedure.subscription(({ ctx, signal }) => watchTeam(ctx.user, ctx.actor.teamId, signal)),
});
