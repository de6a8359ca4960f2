import { z } from "zod";
import * as schemas from "../platform/schemas";
import { publicProcedure, router, userProcedure } from "../platform/trpc";
import { acceptInvitation, byToken, register, registration } from "./join";
import { changePassword, requestPasswordReset, resetPassword } from "./password-changes";
import { newPassword } from "./passwords";
import { updateProfile } from "./profile";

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
    .input(z.object({ current: z.string().max(200), password: newPassword }))
    .mutation(({ ctx, input }) => changePassword(ctx.user, input.current, input.password)),
});
