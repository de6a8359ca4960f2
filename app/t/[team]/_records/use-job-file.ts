import { useApi } from "@/app/_lib/api";
import { refuse } from "@/engineering/input-error";
import { jobText } from "@/messages/jobs";
import { useTeam } from "../_shell/team";

const POLL_MS = 400;

/** Waits for the file that a job makes. Polled, not live: it should also arrive in a tab that was hidden meanwhile. */
export function useJobFile(): (jobId: string) => Promise<string> {
  const [api, { teamId }] = [useApi(), useTeam()];
  return async (id) => {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      const { status, result, problem } = await api.jobs.get.query({ teamId, id });
      if (result?.fileId) return result.fileId;
      if (status === "failed" || status === "cancelled") refuse("", problem ?? jobText.cancelled);
    }
  };
}
