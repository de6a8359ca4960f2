"use client";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useUrlState } from "@/app/_lib/use-url-state";
import { Button } from "@/app/_ui/button";
import { SelectField } from "@/app/_ui/field";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { documentText as text } from "@/messages/documents";
import { fieldText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { DocumentView } from "@/server/documents/documents";
import { History } from "../../_records/history";
import { JobStatus } from "../../_records/job-status";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { DocumentBadge } from "../document-list";
import { PdfButton } from "./pdf-button";
import { RevisionPane } from "./revision-pane";
import { ShareButton } from "./share-button";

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
  const openSource = can("read") && <Button label={text.openSource} href={pathTo(source.kind, source.id)} />;
  const options = revisions.map(({ number }) => ({ value: String(number), label: fill(text.revision, { number }) }));
  return (
    <>
      <PageHeader title={name} crumbs={[parent]} badge={revision === latest && <DocumentBadge status={status} />}>
        {revision && revisions.length > 1 && (
          <SelectField
            hideLabel
            label={text.revisions}
            options={options}
            value={String(revision.number)}
            onChange={(number) => change({ revision: number === options[0].value ? undefined : number })}
          />
        )}
        {revision && <PdfButton key={revision.id} revisionId={revision.id} />}
        {can("engineer") && (
          <>
            <ShareButton documentId={id} />
            <EditDocument document={document} />
            <BinButton kind="document" record={document} then={parent.href} />
          </>
        )}
      </PageHeader>
      <JobStatus recordId={id}>{openSource}</JobStatus>
      {latest && revision !== latest && (
        <Callout mood="warn" title={fill(text.superseded, { number: latest.number })} />
      )}
      {revision === latest && document.isOutdated && (
        <Callout mood="warn" title={text.outdated}>
          {openSource}
        </Callout>
      )}
      {revision && <RevisionPane document={document} revision={revision} footer={openSource} />}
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
