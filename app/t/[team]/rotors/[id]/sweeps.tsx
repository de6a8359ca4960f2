"use client";
import { useQuery } from "@tanstack/react-query";
import { AudioWaveform } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { useUrlState } from "@/app/_lib/use-url-state";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { SelectField } from "@/app/_ui/field";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import type { Swept } from "@/engineering/rotor/sweep";
import { rotorText, sweepText as text, sweptText } from "@/messages/rotors";
import { joined } from "@/messages/text";
import type { RotorModelView } from "@/server/rotors/models";
import type { SweepView } from "@/server/rotors/sweeps";
import { useTeam } from "../../_shell/team";
import { NewSweepButton } from "./new-sweep";
import { isActive } from "./point-table";
import { SweepResults } from "./sweep-results";

const POLL_MS = 400;

function isBusy(sweep: SweepView | undefined): boolean {
  return Boolean(sweep?.points.some((point) => isActive(point) || (point.saving && isActive(point.saving))));
}

export function Sweeps({ model, isUnsaved }: { model: RotorModelView; isUnsaved: boolean }): ReactNode {
  const [api, queries, { teamId, can, when }, [inUrl, changeUrl]] = [useApi(), useQueries(), useTeam(), useUrlState()];
  const list = useQuery(queries.sweeps.list.queryOptions({ teamId, modelId: model.id }));
  const id = (list.data?.find((row) => row.id === inUrl("sweep")) ?? list.data?.[0])?.id ?? "";
  // Live events refresh only a job's own progress, not what is made of several.
  const chosen = useQuery(
    queries.sweeps.get.queryOptions(
      { teamId, id },
      { enabled: Boolean(id), refetchInterval: ({ state }) => isBusy(state.data) && POLL_MS },
    ),
  );
  async function start(over: Swept, values: (string | number)[]): Promise<void> {
    changeUrl({ sweep: (await api.sweeps.start.mutate({ teamId, modelId: model.id, over, values })).id });
  }
  const again = useAction(({ over, points }: SweepView) =>
    start(
      over,
      points.map(({ value }) => value),
    ),
  );
  const newSweep = can("engineer") && <NewSweepButton model={model} start={start} disabled={isUnsaved} />;
  return (
    <>
      {isUnsaved && <Callout mood="info" title={rotorText.saveFirst} />}
      <Loaded query={list}>
        {(rows) =>
          rows.length ? (
            <div className="flex flex-wrap items-center justify-between gap-2">
              <SelectField
                hideLabel
                label={text.sweep}
                options={rows.map((row) => ({
                  value: row.id,
                  label: joined(sweptText[row.over], when(row.createdAt)),
                }))}
                value={id}
                onChange={(sweep) => changeUrl({ sweep })}
              />
              {newSweep}
            </div>
          ) : (
            <Card flush>
              <Empty icon={AudioWaveform} title={text.empty} hint={text.emptyHint}>
                {newSweep}
              </Empty>
            </Card>
          )
        }
      </Loaded>
      {id && (
        <Loaded query={chosen}>
          {(sweep) => (
            <>
              {sweep.isOutdated && (
                <Callout mood="warn" title={text.outdated} text={text.outdatedHint}>
                  {can("engineer") && !isUnsaved && (
                    <Button label={text.runAgain} pending={again.pending} onClick={() => again.run(sweep)} />
                  )}
                </Callout>
              )}
              <SweepResults key={sweep.id} sweep={sweep} equipmentId={model.equipment.id} />
            </>
          )}
        </Loaded>
      )}
    </>
  );
}
