"use client";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { useLocale } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { refuse } from "@/engineering/input-error";
import { documentText } from "@/messages/documents";
import { jobText } from "@/messages/jobs";
import { useTeam } from "../../_shell/team";

const POLL_MS = 400;

export function PdfButton({ revisionId }: { revisionId: string }): ReactNode {
  const [api, locale, { teamId, filePath }] = [useApi(), useLocale(), useTeam()];

  // Polled, not live: the download should also arrive in a tab that was hidden meanwhile.
  async function fileFrom(id: string): Promise<string> {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      const { status, result, problem } = await api.jobs.get.query({ teamId, id });
      if (result?.fileId) return result.fileId;
      if (status === "failed" || status === "cancelled") refuse("", problem ?? jobText.cancelled);
    }
  }

  const { run, pending } = useAction(async () => {
    const answer = await api.documents.requestPdf.mutate({ teamId, revisionId, locale });
    download(filePath("fileId" in answer ? answer.fileId : await fileFrom(answer.jobId)));
  });
  return <Button icon={Download} label={documentText.downloadPdf} onClick={() => run()} pending={pending} />;
}
