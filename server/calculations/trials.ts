import { isDeepStrictEqual } from "node:util";
import { refuse } from "@/engineering/input-error";
import { recordingsIn } from "@/engineering/method/recordings";
import { validate } from "@/engineering/method/validate";
import { findMethod } from "@/engineering/registry";
import { evidenceText as text } from "@/messages/evidence";
import type { Actor } from "../access/actor";
import { openSheet } from "../evidence/sheets";
import { replaceJob, type JobView } from "../jobs/jobs";

/**
 * Runs a cited sheet's method on other inputs, and stores no run. The job belongs to no record but its user, who
 * thus has one trial at a time. The recordings stay the run's own, since an outside reviewer may reach no others.
 */
export async function requestTrial(actor: Actor, runId: string, input: unknown): Promise<JobView> {
  const cited = await openSheet(actor, { runId });
  const method = findMethod(cited.sheet.method);
  validate(method.input, input);
  if (!isDeepStrictEqual(recordingsIn(method.field, input), recordingsIn(method.field, cited.input)))
    refuse("", text.sameRecordings);
  return replaceJob(actor, "try-calculation", actor.userId, { method: method.id, input });
}
