"use client";
import { useQuery } from "@tanstack/react-query";
import { CopyPlus, Download } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { recordMadeBy } from "@/app/_lib/resumable-upload";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Loaded } from "@/app/_ui/loaded";
import { datasetText as text, shareText } from "@/messages/datasets";
import { fill } from "@/messages/text";
import { useRecordId } from "../../../_records/use-record-id";
import { PageHeader } from "../../../_shell/page-header";
import { useTeam } from "../../../_shell/team";
import { VersionBadges, VersionContents } from "../../version-contents";
import { Sharing } from "./sharing";

export default function VersionPage(): ReactNode {
  const [api, router, { teamId, id: versionId }, { can, pathTo }] = [useApi(), useRouter(), useRecordId(), useTeam()];
  const source = `/api/datasets/${teamId}/${versionId}`;
  const copy = useAction(async () => {
    const job = await api.datasets.copy.mutate({ teamId, versionId });
    router.push(pathTo("dataset", await recordMadeBy(api, teamId, job.id)));
  });
  return (
    <Loaded query={useQuery(useQueries().datasets.version.queryOptions({ teamId, versionId }))}>
      {({ datasetId, holder, recordingIds, ...version }) => (
        <>
          <PageHeader
            title={version.manifest.title}
            badge={<VersionBadges manifest={version.manifest} />}
            hint={datasetId ? undefined : fill(shareText.copyHint, { team: holder })}
            crumbs={[
              { label: text.datasets, href: pathTo("dataset") },
              ...(datasetId ? [{ label: version.manifest.title, href: pathTo("dataset", datasetId) }] : []),
            ]}
          >
            {!datasetId && can("record") && (
              <Button
                look="primary"
                icon={CopyPlus}
                label={shareText.copy}
                onClick={() => copy.run()}
                pending={copy.pending}
              />
            )}
            <Button icon={Download} label={text.downloadZip} onClick={() => download(source)} />
          </PageHeader>
          <VersionContents
            {...{ version, source }}
            links={new Map(recordingIds.map(([path, id]) => [path, pathTo("recording", id)]))}
          />
          {datasetId && can("engineer") && <Sharing versionId={versionId} />}
        </>
      )}
    </Loaded>
  );
}
