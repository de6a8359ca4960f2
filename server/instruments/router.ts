import { z } from "zod";
import { byId, id, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import {
  certificateFields,
  issueCertificate,
  listCalibratedRecordings,
  listCalibrationRuns,
  listCertificates,
} from "./certificates";
import { createInstrument, getInstrument, instrumentFields, listInstruments, updateInstrument } from "./instruments";

export const instrumentsRouter = router({
  list: teamProcedure.input(listQuery).query(({ ctx, input }) => listInstruments(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getInstrument(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ fields: instrumentFields }))
    .mutation(({ ctx, input }) => createInstrument(ctx.actor, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: instrumentFields }))
    .mutation(({ ctx, input }) => updateInstrument(ctx.actor, input, input.fields)),
  certificates: teamProcedure
    .input(z.object({ id: id.optional() }))
    .query(({ ctx, input }) => listCertificates(ctx.actor, input.id)),
  recordings: teamProcedure
    .input(listQuery.extend({ instrumentId: id }))
    .query(({ ctx, input }) => listCalibratedRecordings(ctx.actor, input)),
  calibrationRuns: teamProcedure.query(({ ctx }) => listCalibrationRuns(ctx.actor)),
  issueCertificate: teamProcedure
    .input(byId.extend({ fields: certificateFields }))
    .mutation(({ ctx, input }) => issueCertificate(ctx.actor, input.id, input.fields)),
});
