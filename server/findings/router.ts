import { z } from "zod";
import { plainString } from "@/engineering/method/validate";
import { byToken } from "../accounts/join";
import { byId, id, name, versioned } from "../platform/schemas";
import { publicProcedure, router, teamProcedure } from "../platform/trpc";
import { listQuery, pageNumber } from "../records/listing";
import {
  clearFinding,
  createFinding,
  findingFields,
  findingFilter,
  getFinding,
  listFindings,
  updateFinding,
} from "./findings";
import { addToLog, listLog, logFields } from "./log";
import { acknowledgeNotice, notifyBuilding } from "./notices";

const ofEquipment = z.object({ equipmentId: id });

export const findingsRouter = router({
  list: teamProcedure
    .input(listQuery.extend(findingFilter.shape))
    .query(({ ctx, input }) => listFindings(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getFinding(ctx.actor, input.id)),
  create: teamProcedure
    .input(ofEquipment.extend({ fields: findingFields }))
    .mutation(({ ctx, input }) => createFinding(ctx.actor, input.equipmentId, input.fields)),
  update: teamProcedure
    .input(versioned.extend({ fields: findingFields }))
    .mutation(({ ctx, input }) => updateFinding(ctx.actor, input, input.fields)),
  clear: teamProcedure
    .input(versioned.extend({ remedy: plainString(10_000).min(1).nullable() }))
    .mutation(({ ctx, input }) => clearFinding(ctx.actor, input, input.remedy)),
  notifyBuilding: teamProcedure
    .input(ofEquipment)
    .mutation(({ ctx, input }) => notifyBuilding(ctx.actor, input.equipmentId, ctx.user.locale)),
  acknowledge: publicProcedure
    .input(byToken.extend({ name }))
    .mutation(({ input }) => acknowledgeNotice(input.token, input.name)),
});

export const logRouter = router({
  list: teamProcedure
    .input(ofEquipment.extend({ page: pageNumber }))
    .query(({ ctx, input }) => listLog(ctx.actor, input.equipmentId, input.page)),
  add: teamProcedure
    .input(ofEquipment.extend({ fields: logFields }))
    .mutation(({ ctx, input }) => addToLog(ctx.actor, input.equipmentId, input.fields)),
});
