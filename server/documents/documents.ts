import { isDeepStrictEqual } from "node:util";
import type { Block } from "@/engineering/sheet/blocks";
import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import { calculationSource } from "../calculations/runs";
import { crackReportSource } from "../datasets/crack-reports";
import { inspectionSource } from "../inspections/report";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import type { Document, DocumentKind, DocumentStatus, Signature } from "../platform/prisma/client";
import type { RecordKind } from "../records/kinds";
import { listPage, NAMED, type ListQuery, type Named, type Page } from "../records/listing";
import { editRecord, requireRecord, type Saved } from "../records/records";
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
  source: { kind: RecordKind; id: string };
  /** Newest first. */
  revisions: RevisionRow[];
  /** What the latest revision was made from has changed since. */
  isOutdated: boolean;
  mayDecide: boolean;
};
export type RevisionView = { id: string; title: string; sha256: string; blocks: Block[]; files: Named[] };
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

/** For each kind of document: the record that it is made from, and what that record would give it today. */
const SOURCES: Record<
  DocumentKind,
  { kind: RecordKind; idOf(document: Document): string; current(id: string): Promise<unknown> }
> = {
  crackReport: { kind: "testRun", idOf: ({ testRunId }) => testRunId!, current: crackReportSource },
  inspectionReport: { kind: "inspection", idOf: ({ inspectionId }) => inspectionId!, current: inspectionSource },
  retrofitStudy: { kind: "study", idOf: ({ studyId }) => studyId!, current: studySource },
  calculation: {
    kind: "calculation",
    idOf: ({ calculationId }) => calculationId!,
    current: async (id) => calculationSource(await db().calculation.findUniqueOrThrow({ where: { id } })),
  },
};

export async function isOutdated(document: Document, revisionId: string): Promise<boolean> {
  const { source } = await db().revision.findUniqueOrThrow({ where: { id: revisionId }, select: { source: true } });
  const { current, idOf } = SOURCES[document.kind];
  return !isDeepStrictEqual(source, await current(idOf(document)));
}

export async function getDocument(actor: Actor, id: string): Promise<DocumentView> {
  const select = { id: true, number: true, createdAt: true, user: NAMED, signature: true, ...WITH_REVIEWS };
  const include = { project: NAMED, revisions: { select, orderBy: { number: "desc" as const } } };
  const document = found(await db().document.findFirst({ where: { ...visibleDocuments(actor), id }, include }));
  const [latest] = document.revisions;
  return {
    ...document,
    project: may(actor.role, "read") ? document.project : null,
    source: { kind: SOURCES[document.kind].kind, id: SOURCES[document.kind].idOf(document) },
    revisions: document.revisions.map((revision) => ({ ...revision, reviews: standingReviews(revision.reviews) })),
    isOutdated: latest ? await isOutdated(document, latest.id) : false,
    mayDecide: await mayDecideOn(actor, id),
  };
}

export async function getRevision(actor: Actor, id: string): Promise<RevisionView> {
  const include = {
    citations: { select: { recording: { select: { file: NAMED } } }, orderBy: { id: "asc" as const } },
  };
  const revision = found(await db().revision.findFirst({ where: { id, document: visibleDocuments(actor) }, include }));
  const files = revision.citations.flatMap(({ recording }) => (recording ? [recording.file] : []));
  return { id, title: revision.title, sha256: revision.sha256, blocks: revision.blocks as Block[], files };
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
