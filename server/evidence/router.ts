import { z } from "zod";
import { sheetRef } from "@/engineering/evidence/pointer";
import { requestTrial } from "../calculations/trials";
import { id } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listSheets, trailStop } from "./trail";

export const evidenceRouter = router({
  sheets: teamProcedure
    .input(z.object({ kind: z.enum(["calculation", "inspection"]), id }))
    .query(({ ctx, input }) => listSheets(ctx.actor, input.kind, input.id)),
  open: teamProcedure.input(z.object({ sheet: sheetRef })).query(({ ctx, input }) => trailStop(ctx.actor, input.sheet)),
  try: teamProcedure
    .input(z.object({ runId: id, input: z.unknown() }))
    .mutation(({ ctx, input }) => requestTrial(ctx.actor, input.runId, input.input)),
});
