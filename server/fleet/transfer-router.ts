import { z } from "zod";
import { fleetOptions } from "@/formats/fleet/options";
import { id } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { requestFleetExport, requestFleetImport } from "./transfer";

export const fleetRouter = router({
  import: teamProcedure
    .input(z.object({ fileId: id, options: fleetOptions, store: z.boolean() }))
    .mutation(({ ctx, input }) => requestFleetImport(ctx.actor, input.fileId, input.options, input.store)),
  export: teamProcedure
    .input(z.object({ format: z.enum(["csv", "xlsx"]) }))
    .mutation(({ ctx, input }) => requestFleetExport(ctx.actor, input.format, ctx.user.locale)),
});
