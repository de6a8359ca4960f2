"use client";
import { Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { uploadFile } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { FileButton } from "@/app/_ui/file-button";
import { fieldText } from "@/messages/records";
import { reportText as text } from "@/messages/reports";
import { CreateButton } from "../_records/record-actions";
import { useTeam } from "../_shell/team";

/** Starts a design report, empty or from a file. */
export function NewReportButtons({ projectId }: { projectId?: string }): ReactNode {
  const [api, say, language, router, { teamId, can, pathTo }] = [
    useApi(),
    useSay(),
    useLocale(),
    useRouter(),
    useTeam(),
  ];
  const importing = useAction(async (file: File) => {
    const { id } = await uploadFile("reports", { teamId, language, ...(projectId && { projectId }) }, file);
    router.push(pathTo("document", id));
  });
  if (!can("engineer")) return null;
  return (
    <>
      <FileButton
        icon={Upload}
        label={text.importReport}
        title={say(text.importHint)}
        accept=".md,.markdown,.txt,.zip"
        pending={importing.pending}
        onFiles={([file]) => importing.run(file)}
      />
      <CreateButton
        kind="document"
        label={text.newReport}
        fields={{ name: { label: fieldText.name } }}
        initial={{ name: "" }}
        create={({ name }) => api.reports.create.mutate({ teamId, projectId, name, language })}
      />
    </>
  );
}
