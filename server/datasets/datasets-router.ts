import { z } from "zod";
import { MOST_RECORDINGS } from "@/formats/dataset/columns";
import { byId, id, name, versioned } from "../platform/schemas";
import { publicProcedure, router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { addToDataset, describeRecordings, description, removeFromDataset } from "./dataset-items";
import { createDataset, datasetFields, getDataset, listDatasets, updateDataset } from "./datasets";
import { freezeDataset } from "./freeze";
import { requestCopy } from "./import-dataset";
import { beginUpload, discardUpload, finishUpload, listUnfinished } from "./resumable";
import { listShares, revokeShare, shareByLink, shareWithTeam } from "./shares";
import { getLinkedVersion, getVersion, listSharedVersions } from "./versions";

const ofVersion = z.object({ versionId: id });

export const datasetsRouter = router({
  list: teamProcedure.input(listQuery).query(({ ctx, input }) => listDatasets(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getDataset(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ fields: datasetFields }))
    .mutation(({ ctx, input }) => createDataset(ctx.actor, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: datasetFields }))
    .mutation(({ ctx, input }) => updateDataset(ctx.actor, input, input.fields)),
  add: teamProcedure
    .input(byId.extend({ from: byId.extend({ kind: z.enum(["recording", "testRun"]) }) }))
    .mutation(({ ctx, input }) => addToDataset(ctx.actor, input.id, input.from)),
  remove: teamProcedure
    .input(byId.extend({ recordingIds: z.array(id).max(MOST_RECORDINGS) }))
    .mutation(({ ctx, input }) => removeFromDataset(ctx.actor, input.id, input.recordingIds)),
  describe: teamProcedure
    .input(versioned.extend(description.shape))
    .mutation(({ ctx, input }) => describeRecordings(ctx.actor, input, input)),
  freeze: teamProcedure.input(versioned).mutation(({ ctx, input }) => freezeDataset(ctx.actor, input)),
  version: teamProcedure.input(ofVersion).query(({ ctx, input }) => getVersion(ctx.actor, input.versionId)),
  copy: teamProcedure.input(ofVersion).mutation(({ ctx, input }) => requestCopy(ctx.actor, input.versionId)),
  shares: teamProcedure.input(ofVersion).query(({ ctx, input }) => listShares(ctx.actor, input.versionId)),
  shareWithTeam: teamProcedure
    .input(ofVersion.extend({ address: z.string().max(2000) }))
    .mutation(({ ctx, input }) => shareWithTeam(ctx.actor, input.versionId, input.address)),
  shareByLink: teamProcedure.input(ofVersion).mutation(({ ctx, input }) => shareByLink(ctx.actor, input.versionId)),
  revokeShare: teamProcedure.input(byId).mutation(({ ctx, input }) => revokeShare(ctx.actor, input.id)),
  sharedWithUs: teamProcedure.query(({ ctx }) => listSharedVersions(ctx.actor)),
  byLink: publicProcedure
    .input(z.object({ token: z.string().max(100) }))
    .query(({ input }) => getLinkedVersion(input.token)),
});

const place = z.object({ testRunId: id.nullable() });

/** The parts themselves go to `PUT /api/uploads/parts`. */
export const uploadsRouter = router({
  unfinished: teamProcedure.input(place).query(({ ctx, input }) => listUnfinished(ctx.actor, input.testRunId)),
  begin: teamProcedure
    .input(place.extend({ name, size: z.int().min(0) }))
    .mutation(({ ctx, input: { testRunId, name, size } }) =>
      beginUpload(ctx.actor, { testRunId, name: name.normalize("NFC"), size }),
    ),
  finish: teamProcedure.input(byId).mutation(({ ctx, input }) => finishUpload(ctx.actor, input.id)),
  discard: teamProcedure.input(byId).mutation(({ ctx, input }) => discardUpload(ctx.actor, input.id)),
});
