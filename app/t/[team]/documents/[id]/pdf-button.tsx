"use client";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { useLocale } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { documentText } from "@/messages/documents";
import { useJobFile } from "../../_records/use-job-file";
import { useTeam } from "../../_shell/team";

/** Gives the id of the revision's PDF, waiting for it to be made if it must be. */
export function usePdf(revisionId: string): () => Promise<string> {
  const [api, locale, fileOf, { teamId }] = [useApi(), useLocale(), useJobFile(), useTeam()];
  return async () => {
    const answer = await api.documents.requestPdf.mutate({ teamId, revisionId, locale });
    return "fileId" in answer ? answer.fileId : fileOf(answer.jobId);
  };
}

export function PdfButton({ revisionId }: { revisionId: string }): ReactNode {
  const [pdf, { filePath }] = [usePdf(revisionId), useTeam()];
  const { run, pending } = useAction(async () => download(filePath(await pdf())));
  return <Button icon={Download} label={documentText.downloadPdf} onClick={() => run()} pending={pending} />;
}
