import { isDeepStrictEqual } from "node:util";
import type { SheetRef } from "@/engineering/evidence/pointer";
import type { Block } from "@/engineering/sheet/blocks";
import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { crackReportSource } from "../datasets/crack-reports";
import { Changes } from "../evidence/changes";
import { inspectionSource } from "../inspections/report";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import type { Document, DocumentKind, DocumentStatus, Signature } from "../platform/prisma/client";
import type { RecordKind } from "../records/kinds";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { editRecord, requireRecord, type Saved } from "../records/records";
import type { FrozenReport } from "../reports/content";
import { liveNumbers, type LiveNumber } from "../reports/live-numbers";
import { citesOutdated } from "../reports/reports";
import { mayDecideOn, standingReviews, WITH_REVIEWS, type ReviewView } from "../review/decisions";
import { studySource } from "../studies/report";

export type RevisionRow = {
  id: string;
  number: number;
  createdAt: Date;
  user: Named;
  reviews: ReviewView[];
  signature: Signature | null;
};
export type DocumentView = Document & {
  project: Named | null;
  source: Origin | null;
  /** Newest first. */
  revisions: RevisionRow[];
  /** What the latest revision was made from has changed since. */
  isOutdated: boolean;
  mayDecide: boolean;
};
export type RevisionView = {
  id: string;
  title: string;
  sha256: string;
  blocks: Block[];
  files: Named[];
  /** Of a calculation's report. */
  runId?: string;
  /** Of a design report: what its authors wrote, and the numbers that it cites. */
  written?: FrozenReport;
  numbers: LiveNumber[];
};
type DocumentFilter = {
  status?: DocumentStatus;
  projectId?: string;
  testRunId?: string;
  calculationId?: string;
  studyId?: string;
  inspectionId?: string;
};

export function listDocuments(actor: Actor, query: ListQuery & DocumentFilter): Promise<Page<Document>> {
  const { status, projectId, testRunId, calculationId, studyId, inspectionId } = query;
  const filter = { ...visibleDocuments(actor), status, projectId, testRunId, calculationId, studyId, inspectionId };
  return listPage(query, db().document, filter, (page) => db().document.findMany(page));
}

type Origin = { kind: RecordKind; id: string };
type Kind = {
  /** The record that it is made from, if it is made from one. */
  originOf(document: Document): Origin | null;
  /** Whether what a revision was made from has changed since. */
  hasChanged(document: Document, source: unknown): Promise<boolean>;
};

/** `current` is what the record would give a revision today. */
function madeFrom(
  kind: RecordKind,
  idOf: (document: Document) => string | null,
  current: (id: string) => Promise<unknown>,
): Kind {
  return {
    originOf: (document) => ({ kind, id: idOf(document)! }),
    hasChanged: async (document, source) => !isDeepStrictEqual(source, await current(idOf(document)!)),
  };
}

const SOURCES: Record<DocumentKind, Kind> = {
  crackReport: madeFrom("testRun", ({ testRunId }) => testRunId, crackReportSource),
  inspectionReport: madeFrom("inspection", ({ inspectionId }) => inspectionId, inspectionSource),
  retrofitStudy: madeFrom("study", ({ studyId }) => studyId, studySource),
  calculation: {
    originOf: ({ calculationId }) => ({ kind: "calculation", id: calculationId! }),
    hasChanged: async (_, source) => (await new Changes().of(source as SheetRef)).length > 0,
  },
  designReport: { originOf: () => null, hasChanged: ({ teamId }, source) => citesOutdated(teamId, source) },
};

export async function isOutdated(document: Document, revisionId: string): Promise<boolean> {
  const { source } = await db().revision.findUniqueOrThrow({ where: { id: revisionId }, select: { source: true } });
  return SOURCES[document.kind].hasChanged(document, source);
}

export async function getDocument(actor: Actor, id: string): Promise<DocumentView> {
  const select = { id: true, number: true, createdAt: true, user: NAMED, signature: true, ...WITH_REVIEWS };
  const include = { project: NAMED, revisions: { select, orderBy: { number: "desc" as const } } };
  const document = found(await db().document.findFirst({ where: { ...visibleDocuments(actor), id }, include }));
  const [latest] = document.revisions;
  return {
    ...document,
    project: may(actor.role, "read") ? document.project : null,
    source: SOURCES[document.kind].originOf(document),
    revisions: document.revisions.map((revision) => ({ ...revision, reviews: standingReviews(revision.reviews) })),
    isOutdated: latest ? await isOutdated(document, latest.id) : false,
    mayDecide: await mayDecideOn(actor, id),
  };
}

export async function getRevision(actor: Actor, id: string): Promise<RevisionView> {
  const include = {
    document: { select: { kind: true } },
    citations: { select: { recording: { select: { file: NAMED } } }, orderBy: { id: "asc" as const } },
  };
  const revision = found(await db().revision.findFirst({ where: { id, document: visibleDocuments(actor) }, include }));
  const files = revision.citations.flatMap(({ recording }) => (recording ? [recording.file] : []));
  const { title, sha256, source, document } = revision;
  const written = document.kind === "designReport" ? (source as FrozenReport) : undefined;
  return {
    ...{ id, title, sha256, files, written, blocks: revision.blocks as Block[] },
    runId: document.kind === "calculation" ? (source as { runId: string }).runId : undefined,
    numbers: written ? await liveNumbers(actor.teamId, written.keys) : [],
  };
}

/** Revisions keep the title that they were issued with. */
export function updateDocument(
  actor: Actor,
  target: Saved,
  fields: { name: string; projectId: string | null },
): Promise<Saved> {
  return transaction(async () => {
    if (fields.projectId) await requireRecord(actor, "project", fields.projectId);
    return editRecord(actor, "document", target, fields);
  });
}
