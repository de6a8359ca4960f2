"use client";
import { FileDown } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Menu } from "@/app/_ui/menu";
import { exportText, reportText as text } from "@/messages/reports";
import { fill } from "@/messages/text";
import type { ExportRequest } from "@/server/reports/transfer";
import { useJobFile } from "../../_records/use-job-file";
import { useTeam } from "../../_shell/team";

type Props = { documentId: string; revisionId?: string; disabled?: boolean; before?(): Promise<void> };

/** A design report's revision, or else its draft, as a file. */
export function ExportMenu({ documentId: id, revisionId, disabled, before }: Props): ReactNode {
  const [api, fileOf, { teamId, filePath }] = [useApi(), useJobFile(), useTeam()];
  const { run, pending } = useAction(async (format: ExportRequest["format"], withThreads: boolean) => {
    await before?.();
    download(
      filePath(await fileOf((await api.reports.export.mutate({ teamId, id, revisionId, format, withThreads })).id)),
    );
  });
  const groups = [false, true].map((withThreads) =>
    (["pdf", "docx", "zip"] as const)
      // A revision's plain PDF has a button of its own.
      .filter((format) => !revisionId || withThreads || format !== "pdf")
      .map((format) => ({
        label: withThreads ? fill(text.withThreads, { format: exportText[format] }) : exportText[format],
        onSelect: () => run(format, withThreads),
      })),
  );
  return <Menu trigger={<Button icon={FileDown} label={text.export} {...{ pending, disabled }} />} groups={groups} />;
}
