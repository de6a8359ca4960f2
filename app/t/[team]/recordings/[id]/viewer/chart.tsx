"use client";
import clsx from "clsx";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import { problemsIn } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { Callout } from "@/app/_ui/status";
import type { Axis, Plot } from "@/engineering/figures/plot";
import { nearest } from "@/engineering/numerics/nearest";
import { shellText } from "@/messages/shell";
import { fill, verbatim } from "@/messages/text";
import { viewerText as text } from "@/messages/viewer";
import { Canvas, MARGINS } from "./canvas";
import { exportCsv, exportSvg } from "./export";
import type { Marker } from "./gear-fields";
import { readOut, snapped } from "./read-out";
import { moved, zoomed, type Chart, type Domain, type Layout, type Range } from "./traces";
import { useGestures } from "./use-gestures";
import { useLines } from "./use-lines";

type Props = {
  chart: Chart;
  layout: Layout;
  domain: Domain;
  decibels: boolean;
  /** What is on screen, and what the points are fetched for, which follows a moment later. */
  range: Range;
  settled: Range;
  markers: Marker[];
  width: number;
  fileName: string;
  onRange(range: Range): void;
};

const [REACH_PX, MOST_COLUMNS, LABEL_PX] = [4, 4000, 48];

function valueAxis({ name, unit }: Chart, domain: Domain, decibels: boolean): Axis {
  if (domain === "time") return { label: verbatim(name), unit };
  return decibels ? { label: fill(text.level, { unit }), unit: "dB" } : { label: text.amplitude, unit };
}

export function ChartView({
  chart,
  layout,
  domain,
  decibels,
  range,
  settled,
  markers,
  width,
  fileName,
  onRange,
}: Props): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  const [[from, to], areaWidth] = [range, width - MARGINS.left - MARGINS.right];
  const { data: lines, error } = useLines(chart.traces, domain, settled, Math.min(MOST_COLUMNS, areaWidth), decibels);
  const [pointed, setPointed] = useState<number>();
  const inView = (at: number): boolean => at >= from && at <= to;
  const cursor = pointed !== undefined && inView(pointed) ? pointed : undefined;
  const [reach, { step }] = [(REACH_PX * (to - from)) / areaWidth, chart.traces[0]];
  const { area, selection } = useGestures(range, onRange, (at) => {
    const line = lines?.find(({ x }) => at !== undefined && at <= x.at(-1)! + reach);
    setPointed(line && snapped(line, at!, reach, domain === "spectrum"));
  });

  const title = fill(text.chart, { view: domain === "time" ? text.signal : text.spectrum, name: chart.name });
  const y = valueAxis(chart, domain, decibels);
  const plot: Plot = { name: `${fileName} ${say(title)}`, title, x: layout.axis, y, series: lines ?? [] };
  const shown = markers.filter(({ at }) => inView(at));
  const exports = { SVG: () => exportSvg(plot, range, shown, locale), CSV: () => exportCsv(plot, locale) };
  const left = (at: number): string => `${(100 * (at - from)) / (to - from)}%`;
  const hasRoomForLabels = shown.filter(({ isSideband }) => !isSideband).length * LABEL_PX < areaWidth;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [way, places] = [{ ArrowLeft: -1, ArrowRight: 1 }[event.key], lines?.[0].x.filter(inView) ?? []];
    const factor = { "+": 0.5, "=": 0.5, "-": 2, _: 2 }[event.key];
    if (factor) onRange(zoomed(range, factor, cursor));
    else if (event.key === "0") onRange(layout.whole);
    else if (way && event.shiftKey) onRange(moved(range, way / 4));
    else if (way)
      setPointed(cursor === undefined ? places[places.length >> 1] : (places[nearest(places, cursor) + way] ?? cursor));
    else return;
    event.preventDefault();
  }

  const thinning =
    lines &&
    (lines[0].width > 1
      ? fill(text.thinned, { count: say(lines[0].width) })
      : domain === "time"
        ? text.everySample
        : text.everyLine);
  const height = layout.charts.length > 1 ? 210 : 340;
  return (
    <figure>
      <figcaption className="flex flex-wrap items-center gap-x-3 text-sm">
        {chart.traces.map(({ id, label, tone }) => (
          <span key={id} className="flex min-w-0 items-center gap-1.5 font-medium">
            <span aria-hidden className="h-0.5 w-4 shrink-0" style={{ background: `var(--color-${tone})` }} />
            <span className="truncate">{say(label)}</span>
          </span>
        ))}
        <span className="ml-auto flex items-center text-xs text-muted">
          <span className="mr-2">{thinning && say(thinning)}</span>
          {Object.entries(exports).map(([format, save]) => (
            <button
              key={format}
              type="button"
              disabled={!lines}
              onClick={save}
              aria-label={say(fill(shellText.exportAs, { title, format }))}
              className="rounded px-1.5 py-1 hover:bg-canvas"
            >
              {format}
            </button>
          ))}
        </span>
      </figcaption>
      {Boolean(error) && <Callout alert mood="fail" title={problemsIn(error)[0].text} />}
      <div className="relative overflow-hidden" style={{ height }}>
        {lines && <Canvas {...{ lines, y, range, width, height }} x={layout.axis} />}
        <div
          {...area}
          role="application"
          aria-label={say(title)}
          aria-describedby="viewer-help"
          tabIndex={0}
          onKeyDown={onKeyDown}
          onDoubleClick={() => onRange(layout.whole)}
          className="absolute cursor-crosshair touch-pan-y overflow-hidden select-none"
          style={MARGINS}
        >
          {shown.map(({ at, label, isSideband }, index) => (
            <div
              key={index}
              style={{ left: left(at) }}
              className={clsx(
                "absolute bottom-0 border-l border-dashed",
                isSideband ? "top-5 border-pass/50" : "top-0 border-fail/70",
              )}
            >
              {!isSideband && hasRoomForLabels && (
                <span className="block pl-1 text-xs whitespace-nowrap text-fail">{say(label)}</span>
              )}
            </div>
          ))}
          {selection && (
            <div
              className="absolute inset-y-0 bg-accent/15"
              style={{ left: left(selection[0]), width: left(from + selection[1] - selection[0]) }}
            />
          )}
          {cursor !== undefined && <div className="absolute inset-y-0 w-px bg-ink/60" style={{ left: left(cursor) }} />}
        </div>
      </div>
      <p aria-live="polite" className="min-h-4 text-xs tabular-nums">
        {cursor !== undefined && readOut(plot, cursor, shown, { step, reach: Math.max(reach, step) }, locale)}
      </p>
    </figure>
  );
}
