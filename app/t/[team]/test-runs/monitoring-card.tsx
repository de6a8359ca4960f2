"use client";
import { useQuery } from "@tanstack/react-query";
import { Settings2 } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { PlotView } from "@/app/_sheet/plot-view";
import { Card, Facts } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { Loaded } from "@/app/_ui/loaded";
import { trendPlot } from "@/engineering/signal/detection/trend";
import { monitoringText as text } from "@/messages/monitoring";
import { fieldText } from "@/messages/records";
import type { Monitoring } from "@/server/monitoring/setup";
import { RecordForm } from "../_records/record-form";
import { useTeam } from "../_shell/team";

const WATCHING = [
  { value: "", label: text.unwatched },
  { value: "watched", label: text.watched },
];

function SetupForm({ monitoring, onDone }: { monitoring: Monitoring; onDone(): void }): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const { id, rotorModels, pinionTeeth, gearTeeth, crackModelId, isWatched } = monitoring;
  const models = [
    { value: "", label: text.noModel },
    ...rotorModels.map(({ id, name }) => ({ value: id, label: name })),
  ];
  return (
    <RecordForm
      draftName={`monitoring-${id}`}
      version={monitoring.version}
      fields={{
        pinionTeeth: { label: fieldText.pinionTeeth, hint: text.teethHint },
        gearTeeth: { label: fieldText.gearTeeth },
        crackModelId: { label: fieldText.crackModelId, options: models },
        isWatched: { label: fieldText.isWatched, hint: text.watchHint, options: WATCHING },
      }}
      initial={{
        pinionTeeth: String(pinionTeeth ?? ""),
        gearTeeth: String(gearTeeth ?? ""),
        crackModelId: rotorModels.find((one) => one.id === crackModelId)?.id ?? "",
        isWatched: isWatched ? "watched" : "",
      }}
      save={(values, version) => {
        const fields = {
          pinionTeeth: values.pinionTeeth.trim() || null,
          gearTeeth: values.gearTeeth.trim() || null,
          crackModelId: values.crackModelId || null,
          isWatched: Boolean(values.isWatched),
        };
        return api.monitoring.setUp.mutate({ teamId, id, version, fields });
      }}
      onDone={onDone}
    />
  );
}

export function MonitoringCard({ equipmentId: id }: { equipmentId: string }): ReactNode {
  const { teamId, can } = useTeam();
  return (
    <Loaded query={useQuery(useQueries().monitoring.get.queryOptions({ teamId, id }))}>
      {(monitoring) => {
        const plot = trendPlot(monitoring.trend);
        const setUp = (
          <DialogButton icon={Settings2} label={text.setUp} title={text.title}>
            {(close) => <SetupForm monitoring={monitoring} onDone={close} />}
          </DialogButton>
        );
        return (
          <Card title={text.title} hint={text.hint} actions={can("record") && setUp}>
            <div className="flex flex-col gap-4">
              <Facts
                facts={[
                  [fieldText.isWatched, monitoring.isWatched ? text.watched : text.unwatched],
                  [fieldText.pinionTeeth, monitoring.pinionTeeth],
                  [fieldText.gearTeeth, monitoring.gearTeeth],
                  [
                    fieldText.crackModelId,
                    monitoring.rotorModels.find((one) => one.id === monitoring.crackModelId)?.name ?? null,
                  ],
                ]}
              />
              {plot && <PlotView plot={plot} />}
            </div>
          </Card>
        );
      }}
    </Loaded>
  );
}
