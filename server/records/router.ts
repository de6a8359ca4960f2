import { z } from "zod";
import { byId } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { listBin, moveToBin, restoreFromBin } from "./bin";
import { listHistory } from "./history";
import { RECORD_KINDS } from "./kinds";
import { listQuery, pageNumber } from "./listing";
import { searchRecords } from "./search";

const kind = z.enum(RECORD_KINDS);
const record = byId.extend({ kind });

export const recordsRouter = router({
  search: teamProcedure
    .input(listQuery.pick({ search: true }).extend({ kinds: z.array(kind).max(20).optional() }))
    .query(({ ctx, input }) => searchRecords(ctx.actor, input.search, input.kinds)),
  history: teamProcedure
    .input(byId.extend({ page: pageNumber }))
    .query(({ ctx, input }) => listHistory(ctx.actor, input.id, input.page)),
  bin: teamProcedure
    .input(listQuery.pick({ search: true, page: true }))
    .query(({ ctx, input }) => listBin(ctx.actor, input.search, input.page)),
  moveToBin: teamProcedure.input(record).mutation(({ ctx, input }) => moveToBin(ctx.actor, input.kind, input.id)),
  restore: teamProcedure.input(record).mutation(({ ctx, input }) => restoreFromBin(ctx.actor, input.kind, input.id)),
});
