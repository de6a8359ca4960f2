"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Callout, ProgressBar } from "@/app/_ui/status";
import { jobText } from "@/messages/jobs";
import { shellText } from "@/messages/shell";
import { useTeam } from "../_shell/team";

/** The progress or failure of the job that computes a record; only its warnings once it is done. Its children offer a way on. */
export function JobStatus({ recordId, children }: { recordId: string; children?: ReactNode }): ReactNode {
  const [api, say, { teamId, can }] = [useApi(), useSay(), useTeam()];
  const { data: job } = useQuery(useQueries().jobs.latest.queryOptions({ teamId, recordId }));
  const cancel = useAction((id: string) => api.jobs.cancel.mutate({ teamId, id }));
  if (!job) return null;
  if (job.status === "done")
    return job.result?.warnings?.slice(0, 5).map((warning, at) => <Callout key={at} mood="warn" title={warning} />);
  if (job.status === "failed")
    return (
      <Callout alert mood="fail" title={jobText.failed} text={job.problem ?? undefined}>
        {children}
      </Callout>
    );
  if (job.status === "cancelled")
    return (
      <Callout mood="waiting" title={jobText.cancelled}>
        {children}
      </Callout>
    );
  return (
    <div className="flex items-center gap-4 rounded-lg border bg-paper px-4 py-3">
      <div className="flex flex-1 flex-col gap-1.5">
        <p className="text-sm font-medium">{say(jobText[job.status])}</p>
        <ProgressBar share={job.progress} label={jobText.running} />
      </div>
      {can("record") && <Button label={shellText.cancel} onClick={() => cancel.run(job.id)} pending={cancel.pending} />}
    </div>
  );
}
