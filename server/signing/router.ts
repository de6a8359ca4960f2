import { z } from "zod";
import { byId, id } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { setBuildingLink } from "./building-link";
import { signWithCertificate } from "./sign";

export const signingRouter = router({
  sign: teamProcedure
    .input(
      z.object({
        revisionId: id,
        fileId: id,
        certificate: z.base64().min(1).max(200_000),
        password: z.string().max(200),
      }),
    )
    .mutation(({ ctx, input }) =>
      signWithCertificate(ctx.actor, { ...input, pfx: Buffer.from(input.certificate, "base64") }),
    ),
  setBuildingLink: teamProcedure
    .input(byId.extend({ open: z.boolean() }))
    .mutation(({ ctx, input }) => setBuildingLink(ctx.actor, input.id, input.open)),
});
