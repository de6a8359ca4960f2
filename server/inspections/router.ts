import { z } from "zod";
import { entrySchema, MOST_ENTRIES_AT_ONCE } from "@/engineering/inspection/entries";
import { inspectionText } from "@/messages/inspections";
import { Refusal } from "../platform/errors";
import { InspectionStatus } from "../platform/prisma/enums";
import { byId, id, name, shortText, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { currentChecklist, editedItems, saveChecklist } from "./checklists";
import { getInspection, listInspections, updateInspection } from "./inspections";
import { getPack, inspectionHistory } from "./packs";
import { issueInspectionReport, reportFields } from "./report";
import { syncInspection, takeInspections } from "./sync";

export const inspectionsRouter = router({
  list: teamProcedure
    .input(listQuery.extend({ status: z.enum(InspectionStatus).optional(), equipmentId: id.optional() }))
    .query(({ ctx, input }) => listInspections(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getInspection(ctx.actor, input.id)),
  pack: teamProcedure.input(byId).query(({ ctx, input }) => getPack(ctx.actor, input.id)),
  history: teamProcedure
    .input(z.object({ equipmentId: id }))
    .query(({ ctx, input }) => inspectionHistory(ctx.actor, input.equipmentId)),
  update: teamProcedure
    .input(versioned.extend({ fields: z.object({ name, officialNumber: shortText }) }))
    .mutation(({ ctx, input }) => updateInspection(ctx.actor, input, input.fields)),
  take: teamProcedure.input(byId.partial()).mutation(({ ctx, input }) => takeInspections(ctx.actor, input.id)),
  sync: teamProcedure
    .input(byId.extend({ authorId: id.optional(), entries: z.array(entrySchema).max(MOST_ENTRIES_AT_ONCE) }))
    .mutation(({ ctx, input }) => {
      // On a shared phone, one person's answers must not go out under the name of whoever signed in next.
      if (input.authorId && input.authorId !== ctx.user.id)
        throw new Refusal("UNAUTHORIZED", inspectionText.otherAccount);
      return syncInspection(ctx.actor, input.id, input.entries, ctx.user.locale);
    }),
  issueReport: teamProcedure
    .input(byId.extend({ fields: reportFields }))
    .mutation(({ ctx, input }) => issueInspectionReport(ctx.actor, input.id, input.fields)),
  checklist: teamProcedure.query(({ ctx }) => currentChecklist(ctx.actor)),
  saveChecklist: teamProcedure
    .input(z.object({ from: z.int32().min(0), items: editedItems }))
    .mutation(({ ctx, input }) => saveChecklist(ctx.actor, input.from, input.items)),
});
