"use client";
import { useQuery } from "@tanstack/react-query";
import { CalendarCog, QrCode } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { PlotView } from "@/app/_sheet/plot-view";
import { Button } from "@/app/_ui/button";
import { Card, Facts } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import type { FieldSpec } from "@/app/_ui/form";
import { Callout } from "@/app/_ui/status";
import { wearPlots } from "@/engineering/inspection/wear";
import { findingText } from "@/messages/findings";
import { inspectionReportText, inspectionText } from "@/messages/inspections";
import { fieldText } from "@/messages/records";
import { scheduleText } from "@/messages/schedule";
import type { PlacedEquipment } from "@/server/fleet/equipment";
import { CreateButton } from "../../_records/record-actions";
import { RecordForm } from "../../_records/record-form";
import { useTeam } from "../../_shell/team";
import { DueBadge, ScheduleButton } from "../../due/due-parts";
import { findingInput, FindingList, useFindingFields } from "../../findings/finding-list";
import { NotifyButton } from "../../findings/notify-button";
import { InspectionList } from "../../inspections/inspection-list";
import { UpkeepLog } from "./upkeep-log";

const DATES = ["lastInspection", "installedOn", "contractStart", "contractEnd"] as const;

function byDate<Value>(make: (name: (typeof DATES)[number]) => Value): Record<(typeof DATES)[number], Value> {
  return Object.fromEntries(DATES.map((name) => [name, make(name)])) as Record<(typeof DATES)[number], Value>;
}

function DatesButton({ elevator }: { elevator: PlacedEquipment }): ReactNode {
  const [api, { teamId }, { id, version }] = [useApi(), useTeam(), elevator];
  return (
    <DialogButton icon={CalendarCog} label={scheduleText.dates}>
      {(close) => (
        <RecordForm
          draftName={`dates:${id}`}
          version={version}
          fields={byDate((name): FieldSpec => ({ label: fieldText[name], type: "date" }))}
          initial={byDate((name) => elevator[name] ?? "")}
          save={(values, from) =>
            api.schedule.setDates.mutate({ teamId, id, version: from, fields: byDate((name) => values[name] || null) })
          }
          onDone={close}
        />
      )}
    </DialogButton>
  );
}

/** An elevator's inspections, findings, wear and log. */
export function ElevatorService({ elevator }: { elevator: PlacedEquipment }): ReactNode {
  const [api, queries, findingFields, { teamId, can, path }] = [useApi(), useQueries(), useFindingFields(), useTeam()];
  const equipmentId = elevator.id;
  const { data: due } = useQuery(queries.schedule.get.queryOptions({ teamId, id: equipmentId }));
  const { data: history = [] } = useQuery(queries.inspections.history.queryOptions({ teamId, equipmentId }));
  const plots = wearPlots(history);
  const inspectionActions = (
    <>
      <Button icon={QrCode} label={scheduleText.labels} href={path(`due/labels?id=${equipmentId}`)} />
      {can("record") && <DatesButton elevator={elevator} />}
      <ScheduleButton equipmentIds={[equipmentId]} />
    </>
  );
  const findingActions = can("record") && (
    <>
      {Boolean(due?.openFindings) && <NotifyButton equipmentId={equipmentId} />}
      <CreateButton
        kind="finding"
        label={findingText.newFinding}
        parent={{ kind: "equipment", id: equipmentId, missing: scheduleText.elevator }}
        fields={findingFields}
        initial={{ name: "", severity: "correction", deadline: "", ownerId: "", notes: "" }}
        create={(values) => api.findings.create.mutate({ teamId, equipmentId, fields: findingInput(values) })}
      />
    </>
  );
  return (
    <>
      {due?.isOutOfService && (
        <Callout mood="fail" title={findingText.outOfService} text={findingText.outOfServiceHint} />
      )}
      <Card flush title={inspectionText.inspections} actions={inspectionActions}>
        <div className="flex flex-wrap gap-x-10 gap-y-3 border-b px-4 py-3">
          <div>
            <p className="text-sm text-muted">{useSay()(scheduleText.dueOn)}</p>
            <DueBadge dueOn={elevator.dueOn} />
          </div>
          <Facts facts={DATES.map((name) => [fieldText[name], elevator[name] && { date: elevator[name] }])} />
        </div>
        <InspectionList equipmentId={equipmentId} />
      </Card>
      <Card flush title={findingText.findings} actions={findingActions}>
        <FindingList equipmentId={equipmentId} />
      </Card>
      {plots.length > 0 && (
        <Card title={inspectionReportText.wear}>
          <div className="grid grid-cols-1 gap-x-6 gap-y-2 xl:grid-cols-2">
            {plots.map((plot) => (
              <PlotView key={plot.name} plot={plot} />
            ))}
          </div>
        </Card>
      )}
      <UpkeepLog equipmentId={equipmentId} />
    </>
  );
}
