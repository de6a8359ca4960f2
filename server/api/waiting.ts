import { latestJob, type JobView } from "../jobs/jobs";
import type { Call } from "./endpoint";

export function isUnderWay(job: JobView | null): boolean {
  return job?.status === "queued" || job?.status === "running";
}

export function untilJobEnds(call: Call, recordId: string, seconds: number): Promise<void> {
  return call.wait(seconds, async () => !isUnderWay(await latestJob(call.actor, recordId)));
}
