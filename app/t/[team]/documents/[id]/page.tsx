"use client";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import dynamic from "next/dynamic";
import { useEffect, useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useUrlState } from "@/app/_lib/use-url-state";
import { Button } from "@/app/_ui/button";
import { SelectField } from "@/app/_ui/field";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { Tabs, type Tab } from "@/app/_ui/tabs";
import { documentText as text } from "@/messages/documents";
import { fieldText } from "@/messages/records";
import { reportText } from "@/messages/reports";
import { compareText } from "@/messages/review";
import { fill } from "@/messages/text";
import type { DocumentView } from "@/server/documents/documents";
import { History } from "../../_records/history";
import { JobStatus } from "../../_records/job-status";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { DocumentBadge } from "../document-list";
import { Comparison } from "./comparison";
import { ExportMenu } from "./export-menu";
import { PdfButton } from "./pdf-button";
import { RevisionPane } from "./revision-pane";
import { ShareButton } from "./share-button";

type View = "draft" | "revision" | "compare";

const Workbench = dynamic(() => import("./draft/workbench"), { ssr: false });

function EditDocument({ document }: { document: DocumentView }): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const { id, name, project } = document;
  const { data: recent } = useQuery(
    useQueries().projects.list.queryOptions({ teamId, sort: "updated", descending: true }),
  );
  const projects = new Map([...(project ? [project] : []), ...(recent?.rows ?? [])].map((one) => [one.id, one.name]));
  const options = [{ value: "", label: text.noProject }, ...[...projects].map(([value, label]) => ({ value, label }))];
  return (
    <EditButton
      record={document}
      fields={{ name: { label: fieldText.name }, projectId: { label: fieldText.projectId, options } }}
      initial={{ name, projectId: project?.id ?? "" }}
      save={(values, version) =>
        api.documents.update.mutate({
          teamId,
          id,
          version,
          fields: { name: values.name, projectId: values.projectId || null },
        })
      }
    />
  );
}

function useMarkedRead(documentId: string): void {
  const [api, queries, queryClient, { teamId }] = [useApi(), useQueries(), useQueryClient(), useTeam()];
  useEffect(() => {
    // If this fails the notices merely stay unread.
    api.inbox.markRead.mutate({ teamId, documentId }).then(
      () => queryClient.invalidateQueries(queries.inbox.pathFilter()),
      () => {},
    );
  }, [api, queries, queryClient, teamId, documentId]);
}

function Document({ document }: { document: DocumentView }): ReactNode {
  const { can, pathTo } = useTeam();
  const [get, change] = useUrlState();
  const { id, name, status, revisions, project, source } = document;
  const latest = revisions.at(0);
  const revision = revisions.find(({ number }) => String(number) === get("revision")) ?? latest;
  useMarkedRead(id);

  const parent = project
    ? { label: project.name, href: pathTo("project", project.id) }
    : { label: text.documents, href: pathTo("document") };
  const openSource = source && can("read") && <Button label={text.openSource} href={pathTo(source.kind, source.id)} />;
  const options = revisions.map(({ number }) => ({ value: String(number), label: fill(text.revision, { number }) }));
  const isWritten = document.kind === "designReport";
  const tabs: Tab<View>[] = [
    ...(isWritten && can("read") ? [{ name: "draft", label: reportText.draft } as const] : []),
    ...(revision ? [{ name: "revision", label: fill(text.revision, { number: revision.number }) } as const] : []),
    ...(revisions.length > 1 ? [{ name: "compare", label: compareText.compare } as const] : []),
  ];
  // Decided once: a first revision must not take the draft away from those who are typing in it.
  const [opening] = useState<View>(isWritten && !revision ? "draft" : "revision");
  const view = (tabs.find((tab) => tab.name === (get("view") ?? opening)) ?? tabs.at(0))?.name;
  const shown = view === "revision" ? revision : undefined;
  return (
    <>
      <PageHeader title={name} crumbs={[parent]} badge={revision === latest && <DocumentBadge status={status} />}>
        {shown && revisions.length > 1 && (
          <SelectField
            hideLabel
            label={text.revisions}
            options={options}
            value={String(shown.number)}
            onChange={(number) => change({ revision: number === options[0].value ? undefined : number })}
          />
        )}
        {shown && <PdfButton key={shown.id} revisionId={shown.id} />}
        {shown && isWritten && <ExportMenu documentId={id} revisionId={shown.id} />}
        {can("engineer") && (
          <>
            <ShareButton documentId={id} />
            <EditDocument document={document} />
            <BinButton kind="document" record={document} then={parent.href} />
          </>
        )}
      </PageHeader>
      {view && tabs.length > 1 && (
        <Tabs label={reportText.views} tabs={tabs} value={view} onChange={(next) => change({ view: next })} />
      )}
      <JobStatus recordId={id}>{openSource}</JobStatus>
      {latest && shown && shown !== latest && (
        <Callout mood="warn" title={fill(text.superseded, { number: latest.number })} />
      )}
      {shown === latest && document.isOutdated && !isWritten && (
        <Callout mood="warn" title={text.outdated}>
          {openSource}
        </Callout>
      )}
      {shown && <RevisionPane document={document} revision={shown} footer={openSource} />}
      {view === "draft" && (
        <Workbench document={document} onIssued={() => change({ view: "revision", revision: undefined })} />
      )}
      {view === "compare" && <Comparison revisions={revisions} />}
      {can("read") && <History id={id} />}
    </>
  );
}

export default function DocumentPage(): ReactNode {
  return (
    <Loaded query={useQuery(useQueries().documents.get.queryOptions(useRecordId()))}>
      {(document) => <Document document={document} />}
    </Loaded>
  );
}
