import { z } from "zod";
import * as schemas from "../platform/schemas";
import { publicProcedure, router, userProcedure } from "../platform/trpc";
import { byPassword } from "./confirm-user";
import { acceptInvitation, byToken, register, registration } from "./join";
import { disconnectIdentity, providerName } from "./identities";
import { changePassword, requestPasswordReset, resetPassword } from "./password-changes";
import { newPassword } from "./passwords";
import { signInMethods, updateProfile } from "./profile";
import { beginSecondFactor, renewRecoveryCodes, turnOffSecondFactor, turnOnSecondFactor } from "./second-factor";

const byCode = z.object({ code: z.string().max(100) });

export const accountsRouter = router({
  register: publicProcedure.input(registration).mutation(({ input }) => register(input)),
  requestPasswordReset: publicProcedure
    .input(z.object({ email: schemas.email }))
    .mutation(({ ctx, input }) => requestPasswordReset(input.email, ctx.address)),
  resetPassword: publicProcedure
    .input(byToken.extend({ password: newPassword }))
    .mutation(({ input }) => resetPassword(input.token, input.password)),
  acceptInvitation: userProcedure.input(byToken).mutation(({ ctx, input }) => acceptInvitation(ctx.user, input.token)),
  updateProfile: userProcedure
    .input(z.object({ name: schemas.name, locale: schemas.locale }).partial())
    .mutation(({ ctx, input }) => updateProfile(ctx.user.id, input)),
  changePassword: userProcedure
    .input(byPassword.extend({ password: newPassword }))
    .mutation(({ ctx, input }) => changePassword(ctx.user, input.current, input.password)),
  provider: publicProcedure.query(providerName),
  signInMethods: userProcedure.query(({ ctx }) => signInMethods(ctx.user.id)),
  beginSecondFactor: userProcedure
    .input(byPassword)
    .mutation(({ ctx, input }) => beginSecondFactor(ctx.user, input.current)),
  turnOnSecondFactor: userProcedure
    .input(byCode)
    .mutation(({ ctx, input }) => turnOnSecondFactor(ctx.user, input.code)),
  turnOffSecondFactor: userProcedure
    .input(byCode)
    .mutation(({ ctx, input }) => turnOffSecondFactor(ctx.user.id, input.code)),
  renewRecoveryCodes: userProcedure
    .input(byCode)
    .mutation(({ ctx, input }) => renewRecoveryCodes(ctx.user.id, input.code)),
  disconnectIdentity: userProcedure
    .input(byPassword)
    .mutation(({ ctx, input }) => disconnectIdentity(ctx.user, input.current)),
});
