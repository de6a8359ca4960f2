"use client";
import { useQuery } from "@tanstack/react-query";
import { FileText } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Loaded } from "@/app/_ui/loaded";
import { fieldText } from "@/messages/records";
import { studyText as text } from "@/messages/studies";
import type { StudyView } from "@/server/studies/studies";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { DocumentLinks } from "../../documents/document-list";
import { SaveBar } from "../save-bar";
import { planOf, useStudyDraft } from "./use-study-draft";
import { Workbench } from "./workbench";

function Study({ study }: { study: StudyView }): ReactNode {
  const [api, router, target, { can, pathTo }] = [useApi(), useRouter(), useRecordId(), useTeam()];
  const { id, name, equipment } = study;
  const draft = useStudyDraft(study);
  const { started, isValid, discard } = draft;
  const save = (version: number): Promise<unknown> =>
    api.studies.update.mutate({ ...target, version, fields: { name, plan: planOf(draft.plan) } });
  const issue = useAction(async () => {
    if (started) await save(started).then(discard);
    router.push(pathTo("document", (await api.studies.issueReport.mutate(target)).documentId));
  });
  const crumbs = [
    { label: equipment.building.name, href: pathTo("building", equipment.building.id) },
    { label: equipment.name, href: pathTo("equipment", equipment.id) },
  ];
  return (
    <>
      <PageHeader title={name} crumbs={crumbs}>
        {can("engineer") && (
          <>
            {!started && (
              <EditButton
                record={study}
                fields={{ name: { label: fieldText.name } }}
                initial={{ name }}
                save={(fields, version) =>
                  api.studies.update.mutate({ ...target, version, fields: { ...fields, plan: study.plan } })
                }
              />
            )}
            <Button
              look="primary"
              icon={FileText}
              label={started ? text.saveAndIssue : text.issue}
              disabled={!isValid}
              pending={issue.pending}
              onClick={() => issue.run()}
            />
            <BinButton kind="study" record={study} then={pathTo("study")} />
          </>
        )}
      </PageHeader>
      <DocumentLinks studyId={id} />
      <div className="flex flex-col gap-4">
        <Workbench study={study} draft={draft} />
        {started && can("engineer") && <SaveBar versions={[started, study.version]} {...{ isValid, save, discard }} />}
      </div>
      <History id={id} />
    </>
  );
}

export default function StudyPage(): ReactNode {
  const query = useQuery(useQueries().studies.get.queryOptions(useRecordId()));
  return <Loaded query={query}>{(study) => <Study key={study.id} study={study} />}</Loaded>;
}
