"use client";
import { useQuery } from "@tanstack/react-query";
import { Link2, Unlink } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card, Empty, Facts } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { Loaded } from "@/app/_ui/loaded";
import type { Column } from "@/app/_ui/table";
import { calculationText } from "@/messages/calculations";
import { documentText } from "@/messages/documents";
import { equipmentText } from "@/messages/fleet";
import { projectText as text } from "@/messages/projects";
import { fieldText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import { studyText } from "@/messages/studies";
import { History } from "../../_records/history";
import { KIND_ICONS } from "../../_records/kind-icons";
import { BinButton, EditButton } from "../../_records/record-actions";
import { RecordPicker } from "../../_records/record-picker";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { CalculationList, NewCalculationButton } from "../../calculations/calculation-list";
import { DocumentList } from "../../documents/document-list";
import { NewReportButtons } from "../../documents/new-report";
import { EquipmentList } from "../../equipment/equipment-list";
import { NewStudyButton, StudyList } from "../../studies/study-list";
import { PROJECT_FIELDS } from "../fields";

function LinkedEquipment(): ReactNode {
  const [api, target, mayLink] = [useApi(), useRecordId(), useTeam().can("engineer")];
  const link = useAction((equipmentId: string, linked: boolean) =>
    api.projects.linkEquipment.mutate({ ...target, equipmentId, linked }),
  );
  const unlink: Column<{ id: string }> = {
    label: shellText.actions,
    hideLabel: true,
    numeric: true,
    cell: ({ id }) => (
      <Button iconOnly look="quiet" icon={Unlink} label={text.unlink} onClick={() => link.run(id, false)} />
    ),
  };
  const picker = (close: () => void): ReactNode => (
    <RecordPicker
      kind="equipment"
      onPick={({ id }) => {
        link.run(id, true);
        close();
      }}
    />
  );
  return (
    <Card
      flush
      title={equipmentText.equipment}
      actions={
        mayLink && (
          <DialogButton icon={Link2} label={text.link}>
            {picker}
          </DialogButton>
        )
      }
    >
      <EquipmentList
        projectId={target.id}
        actions={mayLink ? [unlink] : []}
        empty={<Empty icon={KIND_ICONS.equipment} title={equipmentText.empty} hint={text.linkHint} />}
      />
    </Card>
  );
}

export default function ProjectPage(): ReactNode {
  const [api, target, { can, pathTo }] = [useApi(), useRecordId(), useTeam()];
  return (
    <Loaded query={useQuery(useQueries().projects.get.queryOptions(target))}>
      {(project) => {
        const { id, name, notes } = project;
        return (
          <>
            <PageHeader title={name} crumbs={[{ label: text.projects, href: pathTo("project") }]}>
              {can("engineer") && (
                <>
                  <EditButton
                    record={project}
                    fields={PROJECT_FIELDS}
                    initial={{ name, notes }}
                    save={(fields, version) => api.projects.update.mutate({ ...target, version, fields })}
                  />
                  <BinButton kind="project" record={project} then={pathTo("project")} />
                </>
              )}
            </PageHeader>
            <Facts facts={[[fieldText.notes, notes]]} />
            <Card flush title={calculationText.calculations} actions={<NewCalculationButton projectId={id} />}>
              <CalculationList projectId={id} />
            </Card>
            <Card flush title={studyText.studies} actions={<NewStudyButton projectId={id} />}>
              <StudyList projectId={id} />
            </Card>
            <Card flush title={documentText.documents} actions={<NewReportButtons projectId={id} />}>
              <DocumentList projectId={id} />
            </Card>
            <LinkedEquipment />
            <History id={id} />
          </>
        );
      }}
    </Loaded>
  );
}
