"use client";
import { useQuery } from "@tanstack/react-query";
import { Download, PackageOpen } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { teamExportText as text } from "@/messages/backup";
import { fill } from "@/messages/text";
import { JobStatus } from "../_records/job-status";
import { useTeam } from "../_shell/team";

const POLL_MS = 1000;

export function ExportCard(): ReactNode {
  const [api, say, { teamId, when }] = [useApi(), useSay(), useTeam()];
  const { data: latest } = useQuery(
    useQueries().teamExport.latest.queryOptions(
      { teamId },
      { refetchInterval: ({ state }) => (state.data?.isUnderWay ? POLL_MS : false) },
    ),
  );
  const request = useAction(() => api.teamExport.request.mutate({ teamId }));
  return (
    <Card title={text.title} hint={text.hint}>
      {latest && <JobStatus recordId={latest.recordId} />}
      {!latest?.isUnderWay && (
        <div className="flex flex-wrap items-center gap-2">
          {latest?.archive && (
            <Button
              look="primary"
              icon={Download}
              label={fill(text.download, { megabytes: Math.ceil(latest.archive.size / 1e5) / 10 })}
              onClick={() => download(`/api/exports/${teamId}`)}
            />
          )}
          <Button
            icon={PackageOpen}
            label={latest?.archive ? text.requestAgain : text.request}
            onClick={() => request.run()}
            pending={request.pending}
          />
          {latest?.archive && (
            <p className="text-sm text-muted">{say(fill(text.madeAt, { when: when(latest.createdAt) }))}</p>
          )}
        </div>
      )}
    </Card>
  );
}
