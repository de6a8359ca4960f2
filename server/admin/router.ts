import { Refusal } from "../platform/errors";
import { router, userProcedure } from "../platform/trpc";
import { serverStatus } from "./status";

export const adminRouter = router({
  status: userProcedure.query(({ ctx }) => {
    if (!ctx.user.isAdmin) throw new Refusal("NOT_FOUND");
    return serverStatus();
  }),
});
