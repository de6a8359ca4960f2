import { refuse } from "@/engineering/input-error";
import { picturesOf } from "@/engineering/report/read-tree";
import type { Block } from "@/engineering/sheet/blocks";
import { draftParts } from "@/formats/shared-draft";
import { reportText as text } from "@/messages/reports";
import type { Locale } from "@/messages/text";
import { visibleDocuments, type Actor } from "../access/actor";
import { may } from "../access/roles";
import type { RevisionContent } from "../documents/revisions";
import { appendixBlocks, citationsOf } from "../evidence/appendix";
import { pathsFrom } from "../evidence/sheets";
import { replaceJob, type JobView } from "../jobs/jobs";
import { db, transaction } from "../platform/database";
import { found } from "../platform/errors";
import { createRecord, requireRecord, type Saved } from "../records/records";
import { draftContent, resolved, type FrozenReport, type ReportContent } from "./content";
import { editDraft, requireReport } from "./drafts";
import { anyOutdated, liveNumbers, outdatedAmong, type Outdated } from "./live-numbers";

export function createReport(
  actor: Actor,
  { name, projectId, language }: { name: string; projectId?: string; language: Locale },
): Promise<Saved> {
  return transaction(async () => {
    if (projectId) await requireRecord(actor, "project", projectId);
    const saved = await createRecord(actor, "document", { kind: "designReport", name, projectId });
    await editDraft(actor, saved.id, (doc) => draftParts(doc).settings.set("language", language));
    return saved;
  });
}

/** The job gets the draft as it stands at this moment, whatever is typed while it waits. */
export function requestRevision(actor: Actor, id: string): Promise<JobView> {
  return transaction(async () => {
    await requireReport(actor, id, "engineer");
    const content = await draftContent(id);
    if (!content.markdown.trim()) refuse("", text.emptyDraft);
    return replaceJob(actor, "issue-report", id, content);
  });
}

/** The report with its numbers as they were cited, then every sheet on the way from them to a measurement. */
export async function frozen(
  teamId: string,
  content: ReportContent,
): Promise<RevisionContent & { source: FrozenReport }> {
  const { report, numbers } = await resolved(teamId, content);
  const sheets = await pathsFrom(numbers.map(({ pointer }) => pointer.sheet));
  const shown = new Set(picturesOf(report).flatMap(({ file }) => file?.fileId ?? []));
  // A picture that the text does not show is the draft's alone: no reviewer reaches it.
  const pictures = Object.fromEntries(Object.entries(content.pictures).filter(([, { fileId }]) => shown.has(fileId)));
  const blocks: Block[] = [{ kind: "report", report }, ...(await appendixBlocks(sheets))];
  return {
    blocks,
    source: { ...content, pictures, keys: numbers.map(({ key }) => key) },
    citations: [...citationsOf(sheets), ...[...shown].map((fileId) => ({ fileId }))],
  };
}

export async function frozenReport(actor: Actor, revisionId: string): Promise<FrozenReport> {
  const where = { id: revisionId, document: { ...visibleDocuments(actor), kind: "designReport" as const } };
  return found(await db().revision.findFirst({ where, select: { source: true } })).source as FrozenReport;
}

export async function citesOutdated(teamId: string, source: unknown): Promise<boolean> {
  return anyOutdated(await liveNumbers(teamId, (source as FrozenReport).keys));
}

/** An outside reviewer learns that there is newer evidence, but not what it says: no revision cites it. */
export async function outdatedInRevision(actor: Actor, revisionId: string): Promise<Outdated[]> {
  const outdated = await outdatedAmong(await liveNumbers(actor.teamId, (await frozenReport(actor, revisionId)).keys));
  return may(actor.role, "read") ? outdated : outdated.map(({ key, changes }) => ({ key, changes }));
}
