import { z } from "zod";
import { plainString } from "@/engineering/method/validate";
import { Decision, SuggestionVerdict } from "../platform/prisma/enums";
import { calendarDate, id, longText } from "../platform/schemas";
import { router, teamProcedure } from "../platform/trpc";
import { pageNumber } from "../records/listing";
import { threadPlace } from "./anchors";
import { decide } from "./decisions";
import { countUnread, listInbox, listReaders, markRead } from "./notifications";
import { listReviewers, requestReview, withdrawRequest } from "./requests";
import { settleSuggestion } from "./suggestions";
import { listThreads, replyToThread, resolveThread, startThread } from "./threads";

const ofDocument = z.object({ documentId: id });
const body = plainString(10_000).min(1);

export const reviewRouter = router({
  readers: teamProcedure.input(ofDocument).query(({ ctx, input }) => listReaders(ctx.actor, input.documentId)),
  threads: teamProcedure.input(ofDocument).query(({ ctx, input }) => listThreads(ctx.actor, input.documentId)),
  startThread: teamProcedure
    .input(threadPlace.extend({ revisionId: id, body: longText }))
    .mutation(({ ctx, input }) => startThread(ctx.actor, input)),
  reply: teamProcedure
    .input(z.object({ threadId: id, body }))
    .mutation(({ ctx, input }) => replyToThread(ctx.actor, input.threadId, input.body)),
  resolve: teamProcedure
    .input(z.object({ threadId: id, resolved: z.boolean() }))
    .mutation(({ ctx, input }) => resolveThread(ctx.actor, input.threadId, input.resolved)),
  settle: teamProcedure
    .input(z.object({ threadId: id, verdict: z.enum(SuggestionVerdict) }))
    .mutation(({ ctx, input }) => settleSuggestion(ctx.actor, input.threadId, input.verdict)),
  reviewers: teamProcedure.input(ofDocument).query(({ ctx, input }) => listReviewers(ctx.actor, input.documentId)),
  request: teamProcedure
    .input(ofDocument.extend({ userId: id, dueOn: calendarDate.nullable().default(null) }))
    .mutation(({ ctx, input }) => requestReview(ctx.actor, input.documentId, input.userId, input.dueOn)),
  withdraw: teamProcedure
    .input(ofDocument.extend({ userId: id }))
    .mutation(({ ctx, input }) => withdrawRequest(ctx.actor, input.documentId, input.userId)),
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
