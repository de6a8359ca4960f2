import { z } from "zod";
import { apiText } from "@/messages/api";
import { errorText } from "@/messages/errors";
import { issueCalculationReport } from "../calculations/runs";
import { requestCrackReport } from "../datasets/crack-reports";
import { getDocument, listDocuments } from "../documents/documents";
import { getFile } from "../documents/files";
import { requestPdf } from "../documents/pdfs";
import { ACTIVE, getJob, latestJob } from "../jobs/jobs";
import { db } from "../platform/database";
import { Refusal } from "../platform/errors";
import { downloadOf } from "../platform/http";
import { DocumentKind, DocumentStatus } from "../platform/prisma/enums";
import { id, name } from "../platform/schemas";
import {
  BY_NAME,
  endpoint,
  instant,
  LONGEST_WAIT_SECONDS,
  named,
  pageOf,
  paging,
  waitingUpTo,
  type Call,
} from "./endpoint";
import { isUnderWay, untilJobEnds } from "./waiting";

const document = named.extend({ kind: z.enum(DocumentKind), status: z.enum(DocumentStatus), updatedAt: instant });
const issued = z.object({ documentId: id });

function notReady(): Refusal {
  return new Refusal("SERVICE_UNAVAILABLE", apiText.notReady);
}

/** Never an earlier revision in the place of one that is being made, or that could not be made. */
async function newestRevision(call: Call, documentId: string, seconds: number): Promise<string> {
  await untilJobEnds(call, documentId, seconds);
  const job = await latestJob(call.actor, documentId);
  const revision = (await getDocument(call.actor, documentId)).revisions.at(0);
  if (isUnderWay(job)) throw notReady();
  if (job?.status === "failed") throw new Refusal("CONFLICT", job.problem ?? errorText.unexpected);
  if (!revision) throw new Refusal("CONFLICT", apiText.noRevision);
  return revision.id;
}

/** A script that asks again joins the job that its first request began. */
async function pdfOf(call: Call, documentId: string, seconds: number): Promise<string> {
  const [{ actor, locale }, started] = [call, Date.now()];
  const revisionId = await newestRevision(call, documentId, seconds);
  const begun = await db().job.findFirst({
    where: { recordId: documentId, kind: "render-pdf", status: ACTIVE, payload: { equals: { revisionId, locale } } },
  });
  const pdf = begun ? { jobId: begun.id } : await requestPdf(actor, revisionId, locale);
  if ("fileId" in pdf) return pdf.fileId;
  await call.wait(seconds - (Date.now() - started) / 1000, async () => !isUnderWay(await getJob(actor, pdf.jobId)));
  const { status, problem, result } = await getJob(actor, pdf.jobId);
  if (result?.fileId) return result.fileId;
  throw status === "failed" ? new Refusal("CONFLICT", problem ?? errorText.unexpected) : notReady();
}

export const REPORTING = {
  issueCalculationReport: endpoint({
    route: "POST /calculations/{id}/report",
    summary: "Issue the calculation's result as a revision of its report",
    scope: "calculate",
    params: { id, ...waitingUpTo(0) },
    output: issued,
    async run(call, { id, wait }) {
      await untilJobEnds(call, id, wait);
      return issueCalculationReport(call.actor, id);
    },
  }),
  requestCrackReport: endpoint({
    route: "POST /test-runs/{id}/crack-report",
    summary: "Have a worker compare the test run's recordings with the references, and issue the report",
    scope: "calculate",
    params: { id },
    body: { name },
    output: issued,
    run: ({ actor }, input) => requestCrackReport(actor, input.id, input.name),
  }),
  listDocuments: endpoint({
    route: "GET /documents",
    summary: "List documents",
    scope: "read",
    params: {
      ...paging,
      ...{ status: document.shape.status.optional(), projectId: id.optional() },
      ...{ testRunId: id.optional(), calculationId: id.optional() },
    },
    output: pageOf(document),
    run: ({ actor }, query) => listDocuments(actor, { ...BY_NAME, ...query }),
  }),
  getDocument: endpoint({
    route: "GET /documents/{id}",
    summary: "Get a document and its revisions, the newest first",
    scope: "read",
    params: { id },
    output: document.extend({
      isOutdated: z.boolean().describe("Whether what the newest revision was made from has changed since"),
      revisions: z.array(z.object({ id, number: z.int(), createdAt: instant, isSigned: z.boolean() })),
    }),
    async run({ actor }, input) {
      const { revisions, ...own } = await getDocument(actor, input.id);
      return { ...own, revisions: revisions.map((one) => ({ ...one, isSigned: one.signature !== null })) };
    },
  }),
  downloadPdf: endpoint({
    route: "GET /documents/{id}/pdf",
    summary: "Download the newest revision's PDF, the signed one if there is one. 503 while it is being made",
    scope: "read",
    params: { id, ...waitingUpTo(LONGEST_WAIT_SECONDS) },
    output: "application/pdf",
    run: async (call, { id, wait }) => downloadOf(await getFile(call.actor, await pdfOf(call, id, wait))),
  }),
};
