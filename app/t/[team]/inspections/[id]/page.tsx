"use client";
import { useQuery } from "@tanstack/react-query";
import { FileText, Paperclip, Smartphone } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useUser } from "@/app/_lib/session";
import { uploadFile } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card, Facts } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { FileButton } from "@/app/_ui/file-button";
import { Loaded } from "@/app/_ui/loaded";
import { Device } from "@/app/field/device";
import { findingText } from "@/messages/findings";
import { inspectionText as text } from "@/messages/inspections";
import { fieldText } from "@/messages/records";
import type { InspectionView } from "@/server/inspections/inspections";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { RecordForm } from "../../_records/record-form";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { DocumentLinks } from "../../documents/document-list";
import { FindingList } from "../../findings/finding-list";
import { placeCrumbs } from "../../test-runs/fields";
import { InspectionBadge } from "../inspection-list";
import { Answers } from "./answers";

const REPORT_FIELDS = {
  crea: { label: fieldText.crea },
  artNumber: { label: fieldText.artNumber },
  remarks: { label: fieldText.remarks, type: "paragraph" },
} as const;

function Inspection({ inspection }: { inspection: InspectionView }): ReactNode {
  const [api, router, user, { teamId, can, pathTo, filePath }] = [useApi(), useRouter(), useUser(), useTeam()];
  const { id, name, status, date, technician, crea, artNumber, remarks, officialNumber, officialFile } = inspection;
  const inspect = useAction(async () => {
    await new Device(user!.id).take((await api.inspections.take.mutate({ teamId, id }))[0]);
    location.assign(`/field#${id}`);
  });
  const attach = useAction((file: File) => uploadFile("official-reports", { teamId, inspectionId: id }, file));
  const issue = (close: () => void): ReactNode => (
    <RecordForm
      draftName={`report:${id}`}
      fields={REPORT_FIELDS}
      initial={{ crea, artNumber, remarks }}
      submit={text.issue}
      save={async (fields) =>
        router.push(pathTo("document", (await api.inspections.issueReport.mutate({ teamId, id, fields })).documentId))
      }
      onDone={close}
    />
  );
  const isFinished = status === "finished";
  return (
    <>
      <PageHeader title={name} crumbs={placeCrumbs(inspection, pathTo)} badge={<InspectionBadge status={status} />}>
        {isFinished && can("engineer") && (
          <DialogButton look="primary" icon={FileText} label={text.issue} hint={text.issueHint}>
            {issue}
          </DialogButton>
        )}
        {can("record") && (
          <>
            <Button
              look={isFinished ? "plain" : "primary"}
              icon={Smartphone}
              label={text.inspect}
              onClick={() => inspect.run()}
              pending={inspect.pending}
            />
            <EditButton
              record={inspection}
              fields={{ name: { label: fieldText.name }, officialNumber: { label: fieldText.officialNumber } }}
              initial={{ name, officialNumber }}
              save={(fields, version) => api.inspections.update.mutate({ teamId, id, version, fields })}
            />
            <BinButton kind="inspection" record={inspection} then={pathTo("inspection")} />
          </>
        )}
      </PageHeader>
      <Facts
        facts={[
          [fieldText.date, { date }],
          [fieldText.technicianId, technician.name],
          [fieldText.artNumber, artNumber],
        ]}
      />
      <DocumentLinks inspectionId={id} />
      {isFinished && (
        <Card flush title={findingText.findings}>
          <FindingList inspectionId={id} />
        </Card>
      )}
      <Answers id={id} />
      <Card title={text.official} hint={text.officialHint}>
        <div className="flex flex-wrap items-center gap-x-6 gap-y-2 empty:hidden">
          <Facts facts={[[fieldText.officialNumber, officialNumber]]} />
          {officialFile && (
            <a href={filePath(officialFile.id)} download className="link">
              {officialFile.name}
            </a>
          )}
          {can("record") && (
            <FileButton
              icon={Paperclip}
              label={text.attach}
              onFiles={([file]) => attach.run(file)}
              pending={attach.pending}
            />
          )}
        </div>
      </Card>
      <History id={id} />
    </>
  );
}

export default function InspectionPage(): ReactNode {
  return (
    <Loaded query={useQuery(useQueries().inspections.get.queryOptions(useRecordId()))}>
      {(inspection) => <Inspection inspection={inspection} />}
    </Loaded>
  );
}
