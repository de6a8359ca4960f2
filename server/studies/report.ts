import type { DataSheet } from "@/engineering/elevator/data-sheet";
import { STUDY_VERSION } from "@/engineering/elevator/study/assess";
import type { Plan } from "@/engineering/elevator/study/plan";
import { studyBlocks, type StudyFacts } from "@/engineering/elevator/study/report";
import type { Actor } from "../access/actor";
import { documentFor, issueRevision } from "../documents/revisions";
import { db, transaction } from "../platform/database";
import { NAMED } from "../records/listing";
import { requireRecord } from "../records/records";

/** All that a study's document is computed from. */
export async function studySource(id: string): Promise<StudyFacts & { version: number }> {
  const include = { equipment: { include: { building: NAMED } } };
  const { plan, equipment } = await db().study.findUniqueOrThrow({ where: { id }, include });
  const names = { building: equipment.building.name, elevator: equipment.name };
  return { version: STUDY_VERSION, ...names, plan: plan as Plan, dataSheet: equipment.dataSheet as DataSheet };
}

/** Computes the saved study again, whatever the browser showed, and freezes it as a revision of its document. */
export function issueStudyReport(actor: Actor, studyId: string): Promise<{ documentId: string }> {
  return transaction(async () => {
    await requireRecord(actor, "study", studyId, "engineer");
    const fields = await db().study.findUniqueOrThrow({
      where: { id: studyId },
      select: { name: true, projectId: true },
    });
    const source = await studySource(studyId);
    const documentId = await documentFor(actor, { kind: "retrofitStudy", studyId }, fields, "engineer");
    await issueRevision(actor, documentId, { blocks: studyBlocks(source), source, citations: [] });
    return { documentId };
  });
}
