"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Card, Facts } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { testRunText } from "@/messages/datasets";
import { equipmentKindText } from "@/messages/fleet";
import { fieldText } from "@/messages/records";
import { studyText } from "@/messages/studies";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { RotorModelsCard } from "../../rotors/rotor-list";
import { NewStudyButton, StudyList } from "../../studies/study-list";
import { MonitoringCard } from "../../test-runs/monitoring-card";
import { NewTestRunButton, TestRunList } from "../../test-runs/test-run-list";
import { EQUIPMENT_FIELDS, type EquipmentKind } from "../equipment-list";
import { ElevatorService } from "./elevator-service";
import { DataSheetCard } from "./data-sheet-card";

export default function EquipmentPage(): ReactNode {
  const [api, target, { can, pathTo }] = [useApi(), useRecordId(), useTeam()];
  return (
    <Loaded query={useQuery(useQueries().equipment.get.queryOptions(target))}>
      {(equipment) => {
        const { id, name, kind, manufacturer, serialNumber, notes, building } = equipment;
        const buildingPath = pathTo("building", building.id);
        return (
          <>
            <PageHeader title={name} crumbs={[{ label: building.name, href: buildingPath }]}>
              {can("record") && (
                <>
                  <EditButton
                    record={equipment}
                    fields={EQUIPMENT_FIELDS}
                    initial={{ name, kind, manufacturer, serialNumber, notes }}
                    save={(values, version) =>
                      api.equipment.update.mutate({
                        ...target,
                        version,
                        fields: { ...values, kind: values.kind as EquipmentKind },
                      })
                    }
                  />
                  <BinButton kind="equipment" record={equipment} then={buildingPath} />
                </>
              )}
            </PageHeader>
            <Facts
              facts={[
                [fieldText.kind, equipmentKindText[kind]],
                [fieldText.manufacturer, manufacturer],
                [fieldText.serialNumber, serialNumber],
                [fieldText.notes, notes],
              ]}
            />
            {kind === "elevator" && (
              <>
                <ElevatorService elevator={equipment} />
                <DataSheetCard key={id} equipment={equipment} />
                <Card flush title={studyText.studies} actions={<NewStudyButton equipmentId={id} />}>
                  <StudyList equipmentId={id} />
                </Card>
              </>
            )}
            <Card flush title={testRunText.testRuns} actions={<NewTestRunButton equipmentId={id} />}>
              <TestRunList equipmentId={id} />
            </Card>
            <RotorModelsCard equipment={equipment} />
            <MonitoringCard equipmentId={id} />
            <History id={id} />
          </>
        );
      }}
    </Loaded>
  );
}
