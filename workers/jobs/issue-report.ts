import { issueRevision } from "@/server/documents/revisions";
import { frozen } from "@/server/reports/reports";
import type { JobHandler } from "../job";

export const issueReport: JobHandler<"issue-report"> = async ({ actor, recordId, payload }) => {
  const content = await frozen(actor.teamId, payload);
  return () => issueRevision(actor, recordId, content);
};
