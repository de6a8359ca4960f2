"use client";
import { useQueries as useEachQuery } from "@tanstack/react-query";
import { Save } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { PlotView } from "@/app/_sheet/plot-view";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { SelectField } from "@/app/_ui/field";
import { Badge, ProgressBar } from "@/app/_ui/status";
import type { Swept } from "@/engineering/rotor/sweep";
import {
  DISTINCT_POINTS,
  indicatorPlots,
  overlayPlots,
  sharedHarmonics,
  type Overlaid,
} from "@/engineering/rotor/sweep-plots";
import { responseText } from "@/messages/methods/rotor-response";
import { recordingText, sweepText as text } from "@/messages/rotors";
import { fill, joined } from "@/messages/text";
import type { SweepView } from "@/server/rotors/sweeps";
import { useTeam } from "../../_shell/team";
import { isActive, PointTable, type PointRow } from "./point-table";
import { SaveRecordingsButton } from "./save-recordings";

function Progress({ points }: SweepView): ReactNode {
  const ended = points.filter((point) => !isActive(point)).length;
  const share = points.reduce((sum, point) => sum + (isActive(point) ? point.progress : 1), 0) / points.length;
  const label = fill(text.progress, { ended, total: points.length });
  return (
    <div className="flex flex-col gap-1.5 border-b px-4 py-3">
      <p className="text-sm font-medium">{useSay()(label)}</p>
      <ProgressBar share={share} label={label} />
    </div>
  );
}

function Plots({ over, points, overlaid }: { over: Swept; points: Overlaid[]; overlaid: Overlaid[] }): ReactNode {
  const [chosen, setChosen] = useState("");
  const harmonics = sharedHarmonics(overlaid);
  const harmonic = String(harmonics.find((own) => String(own) === chosen) ?? harmonics.at(0) ?? 1);
  const signals = useMemo(() => overlayPlots(over, overlaid, Number(harmonic)), [over, overlaid, harmonic]);
  const trends = useMemo(() => indicatorPlots(over, points), [over, points]);
  const options = harmonics
    .toSorted((a, b) => a - b)
    .map((own) => ({ value: String(own), label: joined(text.harmonic, own, " ") }));
  return (
    <>
      {signals.length > 0 && (
        <Card title={text.results} actions={<Badge mood="info" label={text.simulated} />}>
          {signals.slice(0, 2).map((plot) => (
            <PlotView key={plot.name} plot={plot} />
          ))}
          {options.length > 1 && (
            <SelectField
              hideLabel
              className="self-start"
              label={text.harmonic}
              options={options}
              value={harmonic}
              onChange={setChosen}
            />
          )}
          {signals[2] && <PlotView plot={signals[2]} />}
        </Card>
      )}
      {trends.length > 0 && (
        <Card title={text.indicators}>
          <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
            {trends.map((plot) => (
              <PlotView key={plot.name} plot={plot} />
            ))}
          </div>
        </Card>
      )}
    </>
  );
}

function dataOf<Data>(queries: { data: Data }[]): Data[] {
  return queries.map(({ data }) => data);
}

export function SweepResults({ sweep, equipmentId }: { sweep: SweepView; equipmentId: string }): ReactNode {
  const [api, queries, { teamId, can }] = [useApi(), useQueries(), useTeam()];
  const { id, over, points } = sweep;
  const [probe, setProbe] = useState("0");
  const [ticked, setTicked] = useState<Record<string, boolean>>({});
  const cancel = useAction((pointId?: string) => api.sweeps.cancel.mutate({ teamId, id, pointId }));
  // A result never changes, so each is fetched once.
  const results = useEachQuery({
    queries: points.map(({ id: pointId, status }) =>
      queries.sweeps.result.queryOptions({ teamId, pointId }, { enabled: status === "done", staleTime: "static" }),
    ),
    combine: dataOf,
  });
  const { rows, computed, overlaid } = useMemo(() => {
    const all = points.map((point, position): PointRow => ({
      ...{ ...point, position, probe: results[position]?.probes[Number(probe)] },
      warnings: results[position]?.warnings ?? [],
      isOverlaid: ticked[point.id] ?? position % Math.ceil(points.length / DISTINCT_POINTS) === 0,
    }));
    const known = all.flatMap((row) => (row.probe ? [{ ...row, probe: row.probe }] : []));
    return { rows: all, computed: known, overlaid: known.filter(({ isOverlaid }) => isOverlaid) };
  }, [points, results, probe, ticked]);
  const probes = (results.find(Boolean)?.probes ?? []).map(({ name, quantity }, at) => ({
    value: String(at),
    label: joined(name, quantity),
  }));
  const isRunning = points.some(isActive);
  const actions = (
    <>
      {probes.length > 1 && (
        <SelectField hideLabel label={responseText.probes} options={probes} value={probe} onChange={setProbe} />
      )}
      {isRunning && can("engineer") && <Button label={text.cancelAll} onClick={() => cancel.run()} />}
      {!isRunning && computed.length > 0 && (
        <SaveRecordingsButton
          icon={Save}
          label={computed.length > 1 ? recordingText.saveAll : recordingText.save}
          pointIds={computed.map((row) => row.id)}
          equipmentId={equipmentId}
        />
      )}
    </>
  );
  return (
    <>
      <Card flush title={text.sweep} hint={probes.at(Number(probe))?.label} actions={actions}>
        {isRunning && <Progress {...sweep} />}
        <PointTable
          {...{ sweep, rows, equipmentId }}
          onOverlay={(pointId, isOverlaid) => setTicked({ ...ticked, [pointId]: isOverlaid })}
          onCancel={cancel.run}
        />
      </Card>
      <Plots over={over} points={computed} overlaid={overlaid} />
    </>
  );
}
