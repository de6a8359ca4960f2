import { useApi } from "@/app/_lib/api";
import { refuse } from "@/engineering/input-error";
import { jobText } from "@/messages/jobs";
import type { JobResult } from "@/server/jobs/jobs";
import { useTeam } from "../_shell/team";

const POLL_MS = 400;

/** Waits for a job to end. Polled, not live: its result should also arrive in a tab that was hidden meanwhile. */
export function useJobResult(): (jobId: string) => Promise<JobResult> {
  const [api, { teamId }] = [useApi(), useTeam()];
  return async (id) => {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      const { status, result, problem } = await api.jobs.get.query({ teamId, id });
      if (status === "done") return result ?? {};
      if (status === "failed" || status === "cancelled") refuse("", problem ?? jobText.cancelled);
    }
  };
}

/** Waits for the file that a job makes. */
export function useJobFile(): (jobId: string) => Promise<string> {
  const resultOf = useJobResult();
  return async (id) => (await resultOf(id)).fileId!;
}
