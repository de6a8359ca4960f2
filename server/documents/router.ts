import { z } from "zod";
import { DocumentStatus } from "../platform/prisma/enums";
import { byId, id, locale, name, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { getDocument, getRevision, listDocuments, updateDocument } from "./documents";
import { requestPdf } from "./pdfs";
import { inviteReviewer, listShares, shareDocument } from "./sharing";

const filter = z
  .object({
    status: z.enum(DocumentStatus),
    projectId: id,
    testRunId: id,
    calculationId: id,
    studyId: id,
    inspectionId: id,
  })
  .partial();

export const documentsRouter = router({
  list: teamProcedure.input(listQuery.extend(filter.shape)).query(({ ctx, input }) => listDocuments(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getDocument(ctx.actor, input.id)),
  update: teamProcedure
    .input(versioned.extend({ fields: z.object({ name, projectId: id.nullable() }) }))
    .mutation(({ ctx, input }) => updateDocument(ctx.actor, input, input.fields)),
  revision: teamProcedure
    .input(z.object({ revisionId: id }))
    .query(({ ctx, input }) => getRevision(ctx.actor, input.revisionId)),
  requestPdf: teamProcedure
    .input(z.object({ revisionId: id, locale }))
    .mutation(({ ctx, input }) => requestPdf(ctx.actor, input.revisionId, input.locale)),
  shares: teamProcedure.input(byId).query(({ ctx, input }) => listShares(ctx.actor, input.id)),
  share: teamProcedure
    .input(byId.extend({ userId: id, access: z.enum(["none", "comment", "decide"]) }))
    .mutation(({ ctx, input }) => shareDocument(ctx.actor, input.id, input.userId, input.access)),
  inviteReviewer: teamProcedure
    .input(byId.extend({ mayDecide: z.boolean() }))
    .mutation(({ ctx, input }) => inviteReviewer(ctx.actor, input.id, input.mayDecide)),
});
