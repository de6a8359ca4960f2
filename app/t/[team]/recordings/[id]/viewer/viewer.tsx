"use client";
import { useQueries as useAll } from "@tanstack/react-query";
import { ChevronLeft, ChevronRight, Maximize2, ZoomIn, ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useUrlState } from "@/app/_lib/use-url-state";
import { useWidth } from "@/app/_sheet/svg-view";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { Callout } from "@/app/_ui/status";
import { tableText } from "@/messages/tables";
import { shellText } from "@/messages/shell";
import { fill } from "@/messages/text";
import { viewerText as text } from "@/messages/viewer";
import type { RecordingView } from "@/server/datasets/recordings";
import { useTeam } from "../../../_shell/team";
import { ChartView } from "./chart";
import { GearFields, useMarkers } from "./gear-fields";
import { ChannelPicker, MOST_CHARTS, MOST_OVERLAYS, OverlayPicker, Toggle } from "./pickers";
import { layOut, moved, zoomed } from "./traces";
import { useRange } from "./use-range";

const CHARTS_AT_FIRST = 2;

function listIn(words: string | undefined): string[] {
  return [...new Set(words?.split(",").filter(Boolean))];
}

export function Viewer({ recording }: { recording: RecordingView }): ReactNode {
  const [queries, say, { teamId }, [get, change], [width, measure]] = [
    useQueries(),
    useSay(),
    useTeam(),
    useUrlState(),
    useWidth(),
  ];
  const names = recording.reading!.channels.map(({ name }) => name);
  const asked = [...names.keys()]
    .filter((at) => listIn(get("channels")).includes(String(at + 1)))
    .slice(0, MOST_CHARTS);
  const chosen = asked.length ? asked : [...names.keys()].slice(0, CHARTS_AT_FIRST);
  const ids = listIn(get("with"))
    .filter((id) => id !== recording.id)
    .slice(0, MOST_OVERLAYS);
  const results = useAll({ queries: ids.map((id) => queries.recordings.get.queryOptions({ teamId, id })) });
  const overlays = results.flatMap(({ data, error }) => (data && !error ? [data] : []));

  const domain = get("view") === "spectrum" ? "spectrum" : "time";
  const layout = layOut(recording, chosen, overlays, domain);
  const { range, settled, setRange } = useRange(domain, layout);
  const [isSpectrum, hasHertz, allMarkers] = [domain === "spectrum", layout.axis.unit === "Hz", useMarkers()];
  const [decibels, markers, [{ step, length }]] = [
    isSpectrum && Boolean(get("dB")),
    hasHertz ? allMarkers : [],
    layout.charts[0].traces,
  ];
  const moves = [
    [text.earlier, ChevronLeft, moved(range, -0.5)],
    [text.later, ChevronRight, moved(range, 0.5)],
    [text.zoomIn, ZoomIn, zoomed(range, 0.25)],
    [text.zoomOut, ZoomOut, zoomed(range, 4)],
    [text.whole, Maximize2, layout.whole],
  ] as const;
  const overlayNotes = overlays.flatMap(({ name: file, calibrations }) =>
    calibrations.flatMap(({ notes }) => notes.map((problem) => fill(tableText.inFile, { file, problem }))),
  );

  return (
    <Card>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <div role="group" aria-label={say(text.view)} className="flex gap-1">
          <Toggle label={text.signal} isOn={!isSpectrum} onClick={() => change({ view: undefined })} />
          <Toggle label={text.spectrum} isOn={isSpectrum} onClick={() => change({ view: "spectrum" })} />
          {isSpectrum && (
            <Toggle label={text.decibels} isOn={decibels} onClick={() => change({ dB: decibels ? undefined : 1 })} />
          )}
        </div>
        <ChannelPicker
          {...{ names, chosen }}
          onChange={(next) => change({ channels: next.map((at) => at + 1).join() })}
        />
        <div className="flex min-w-0 flex-wrap gap-1">
          <OverlayPicker
            overlays={results.map(({ data, error }, at) => ({
              id: ids[at],
              name: error ? text.overlayGone : (data?.name ?? shellText.loading),
            }))}
            onChange={(next) => change({ with: next.join() })}
          />
        </div>
        <div className="ml-auto flex">
          {moves.map(([label, icon, next]) => (
            <Button key={label.en} iconOnly look="quiet" {...{ label, icon }} onClick={() => setRange(next)} />
          ))}
        </div>
      </div>
      {[...layout.notes, ...overlayNotes].slice(0, MOST_CHARTS).map((note, at) => (
        <Callout key={at} mood="warn" title={note} />
      ))}
      {hasHertz && <GearFields />}
      {!length && <Callout mood="info" title={text.tooShort} />}
      <div ref={measure} className="flex flex-col gap-1">
        {layout.charts.map((chart) => (
          <ChartView
            key={[domain, decibels, layout.axis.unit, chart.name, chart.unit].join()}
            {...{ chart, layout, domain, decibels, range, settled, markers, width }}
            fileName={recording.name.replace(/\.\w+$/, "")}
            onRange={setRange}
          />
        ))}
      </div>
      <div className="text-xs text-muted">
        {isSpectrum && length > 0 && (
          <p>{say(fill(text.spectrumNote, { step: { value: step, unit: layout.axis.unit } }))}</p>
        )}
        <p id="viewer-help">{say(text.help)}</p>
      </div>
    </Card>
  );
}
