import { z } from "zod";
import { MOST_SELECTED } from "@/engineering/inspection/due-date";
import { byId, calendarDate, id, versioned } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { assignInspections } from "./assign";
import { createCalendarFeed } from "./calendar-feed";
import { serviceDates, setServiceDates } from "./due-dates";
import { countByDay, countDue, dueQuery, fleetFilter, getDue, listAllDue, listDistricts, listDue } from "./due-list";

export const scheduleRouter = router({
  counts: teamProcedure.input(fleetFilter).query(({ ctx, input }) => countDue(ctx.actor, input)),
  list: teamProcedure.input(dueQuery).query(({ ctx, input }) => listDue(ctx.actor, input)),
  listAll: teamProcedure.input(dueQuery).query(({ ctx, input }) => listAllDue(ctx.actor, input)),
  get: teamProcedure.input(byId).query(({ ctx, input }) => getDue(ctx.actor, input.id)),
  districts: teamProcedure.query(({ ctx }) => listDistricts(ctx.actor)),
  month: teamProcedure
    .input(fleetFilter.extend({ first: calendarDate }))
    .query(({ ctx, input }) => countByDay(ctx.actor, input.first, input)),
  setDates: teamProcedure
    .input(versioned.extend({ fields: serviceDates }))
    .mutation(({ ctx, input }) => setServiceDates(ctx.actor, input, input.fields)),
  assign: teamProcedure
    .input(z.object({ equipmentIds: z.array(id).min(1).max(MOST_SELECTED), technicianId: id, date: calendarDate }))
    .mutation(({ ctx, input }) => assignInspections(ctx.actor, input, ctx.user.locale)),
  createFeed: teamProcedure.mutation(({ ctx }) => createCalendarFeed(ctx.actor)),
});
