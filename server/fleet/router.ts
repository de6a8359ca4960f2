import { z } from "zod";
import { byId, id, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listQuery } from "../records/listing";
import { buildingFields, createBuilding, getBuilding, listBuildings, updateBuilding } from "./buildings";
import { dataSheetEdits, editDataSheet } from "./data-sheets";
import { createEquipment, equipmentFields, getEquipment, listEquipment, updateEquipment } from "./equipment";

export const buildingsRouter = router({
  list: teamProcedure
    .input(listQuery.extend({ kind: buildingFields.shape.kind.optional() }))
    .query(({ ctx, input }) => listBuildings(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getBuilding(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ fields: buildingFields }))
    .mutation(({ ctx, input }) => createBuilding(ctx.actor, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: buildingFields }))
    .mutation(({ ctx, input }) => updateBuilding(ctx.actor, input, input.fields)),
});

export const equipmentRouter = router({
  list: teamProcedure
    .input(
      listQuery.extend({
        kind: equipmentFields.shape.kind.optional(),
        buildingId: id.optional(),
        projectId: id.optional(),
      }),
    )
    .query(({ ctx, input }) => listEquipment(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getEquipment(ctx.actor, input.id)),
  create: teamProcedure
    .input(z.object({ buildingId: id, fields: equipmentFields }))
    .mutation(({ ctx, input }) => createEquipment(ctx.actor, input.buildingId, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: equipmentFields }))
    .mutation(({ ctx, input }) => updateEquipment(ctx.actor, input, input.fields)),
  editDataSheet: teamProcedure
    .input(versioned.extend({ edits: dataSheetEdits }))
    .mutation(({ ctx, input }) => editDataSheet(ctx.actor, input, input.edits)),
});
