import { scope } from "../access/actor";
import { byPassword, confirmUser } from "../accounts/confirm-user";
import { byId } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { createToken, listTokens, revokeToken, tokenFields } from "./tokens";

export const tokensRouter = router({
  list: teamProcedure.query(({ ctx }) => listTokens(ctx.actor)),
  create: teamProcedure.input(byPassword.extend({ fields: tokenFields })).mutation(async ({ ctx, input }) => {
    scope(ctx.actor, "read");
    // A token outlives the session and passes by the second factor.
    await confirmUser(ctx.user, input.current);
    return createToken(ctx.actor, input.fields);
  }),
  revoke: teamProcedure.input(byId).mutation(({ ctx, input }) => revokeToken(ctx.actor, input.id)),
});
