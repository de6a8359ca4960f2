"use client";
import { useQuery, skipToken } from "@tanstack/react-query";
import { Sheet } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { uploadFile } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { useUrlState } from "@/app/_lib/use-url-state";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { FileButton } from "@/app/_ui/file-button";
import { Callout } from "@/app/_ui/status";
import type { FleetOptions } from "@/formats/fleet/options";
import { fleetImportText as text, scheduleText } from "@/messages/schedule";
import { fill } from "@/messages/text";
import { JobStatus } from "../../_records/job-status";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { Mapping, Problems, Rows } from "./preview";

export default function ImportPage(): ReactNode {
  const [api, { teamId, path }, [get, change]] = [useApi(), useTeam(), useUrlState()];
  const fileId = get("file");
  const { data: job } = useQuery(
    useQueries().jobs.latest.queryOptions(fileId ? { teamId, recordId: fileId } : skipToken),
  );
  const upload = useAction(async (file: File) => change({ file: (await uploadFile("fleet", { teamId }, file)).id }));
  const read = useAction((options: FleetOptions, store: boolean) =>
    api.fleet.import.mutate({ teamId, fileId: fileId!, options, store }),
  );
  const preview = job?.result?.fleet;
  const choose = (
    <FileButton
      look={fileId ? "plain" : "primary"}
      label={text.choose}
      accept=".csv,.xlsx,.txt,.tsv"
      onFiles={([file]) => upload.run(file)}
      pending={upload.pending}
    />
  );
  return (
    <>
      <PageHeader title={text.import} crumbs={[{ label: scheduleText.title, href: path("due") }]}>
        {fileId && choose}
        {preview && !preview.counts && (
          <Button
            look="primary"
            label={fill(text.confirm, { count: preview.rowCount })}
            disabled={!preview.rowCount || preview.questions.length > 0}
            pending={read.pending}
            onClick={() => read.run(preview.options, true)}
          />
        )}
      </PageHeader>
      {fileId ? (
        <JobStatus recordId={fileId} />
      ) : (
        <Card flush>
          <Empty icon={Sheet} title={text.import} hint={text.hint}>
            {choose}
          </Empty>
        </Card>
      )}
      {preview?.counts && (
        <Callout alert mood="pass" title={fill(text.done, preview.counts)}>
          <Button look="primary" label={scheduleText.title} href={path("due")} />
        </Callout>
      )}
      {preview && !preview.counts && <Mapping preview={preview} onChange={(options) => read.run(options, false)} />}
      {preview && <Problems preview={preview} />}
      {preview && !preview.counts && <Rows preview={preview} />}
    </>
  );
}
