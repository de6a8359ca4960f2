import { z } from "zod";
import { plainString } from "@/engineering/method/validate";
import { Decision } from "../platform/prisma/enums";
import { id, longText } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { pageNumber } from "../records/listing";
import { decide, requestReview } from "./decisions";
import { countUnread, listInbox, listReaders, markRead } from "./notifications";
import { listThreads, replyToThread, resolveThread, startThread } from "./threads";

const ofDocument = z.object({ documentId: id });
const body = plainString(10_000).min(1);

export const reviewRouter = router({
  readers: teamProcedure.input(ofDocument).query(({ ctx, input }) => listReaders(ctx.actor, input.documentId)),
  threads: teamProcedure.input(ofDocument).query(({ ctx, input }) => listThreads(ctx.actor, input.documentId)),
  startThread: teamProcedure
    .input(z.object({ revisionId: id, anchor: plainString(200).nullable().default(null), body }))
    .mutation(({ ctx, input }) => startThread(ctx.actor, input)),
  reply: teamProcedure
    .input(z.object({ threadId: id, body }))
    .mutation(({ ctx, input }) => replyToThread(ctx.actor, input.threadId, input.body)),
  resolve: teamProcedure
    .input(z.object({ threadId: id, resolved: z.boolean() }))
    .mutation(({ ctx, input }) => resolveThread(ctx.actor, input.threadId, input.resolved)),
  request: teamProcedure
    .input(ofDocument.extend({ userId: id }))
    .mutation(({ ctx, input }) => requestReview(ctx.actor, input.documentId, input.userId)),
  decide: teamProcedure
    .input(z.object({ revisionId: id, decision: z.enum(Decision), note: longText }))
    .mutation(({ ctx, input }) => decide(ctx.actor, input.revisionId, input.decision, input.note)),
});

export const inboxRouter = router({
  list: teamProcedure.input(z.object({ page: pageNumber })).query(({ ctx, input }) => listInbox(ctx.actor, input.page)),
  unread: teamProcedure.query(({ ctx }) => countUnread(ctx.actor)),
  markRead: teamProcedure
    .input(ofDocument.partial())
    .mutation(({ ctx, input }) => markRead(ctx.actor, input.documentId)),
});
