"use client";
import { useMemo, useState, type KeyboardEvent, type ReactNode } from "react";
import { cellCentres, type HeatMap } from "@/engineering/figures/heat-map";
import { axisTitle, plotLayout, type Plot, type Series } from "@/engineering/figures/plot";
import { PRINT_PALETTE, serializeSvg } from "@/engineering/figures/svg";
import { nearest } from "@/engineering/numerics/nearest";
import { formatNumber } from "@/engineering/units/format";
import { renderValue } from "@/engineering/units/render-text";
import { unitSymbol } from "@/engineering/units/unit";
import { writeCsv } from "@/formats/table/write-table";
import { shellText } from "@/messages/shell";
import { fill, type Locale } from "@/messages/text";
import { downloadText } from "../_lib/download";
import { useLocale, useSay } from "../_lib/session";
import { svgElement, THEME_PALETTE, useWidth } from "./svg-view";

function plotCsv({ x, y, series, heatMap }: Plot, locale: Locale): string {
  if (heatMap) {
    const { columns, level } = heatMap;
    const [across, up] = [cellCentres(heatMap.x, columns.length), cellCentres(heatMap.y, columns[0].length)];
    const cells = columns.flatMap((column, at) => column.map((value, row) => [across[at], up[row], value]));
    return writeCsv([[x, y, level].map((axis) => axisTitle(axis, locale)), ...cells], locale);
  }
  const header = [
    "",
    axisTitle(x, locale),
    axisTitle(y, locale),
    ...(series.some(({ upper }) => upper) ? ["max"] : []),
  ];
  const rows = series.flatMap((one) =>
    one.x.map((value, at) => [renderValue(one.label, locale), value, one.y[at], ...(one.upper ? [one.upper[at]] : [])]),
  );
  return writeCsv([header, ...rows], locale);
}

function readOut(plot: Plot, cursor: number, locale: Locale): string {
  const number = (value: number): string => formatNumber(value, locale);
  const valueOf = (series: Series): string[] => {
    const at = nearest(series.x, cursor);
    if (series.style === "points" && series.x[at] !== cursor) return [];
    const range = series.upper ? ` … ${number(series.upper[at])}` : "";
    return [`${renderValue(series.label, locale)}: ${number(series.y[at])}${range} ${unitSymbol(plot.y.unit)}`];
  };
  return [`${formatNumber(cursor, locale, 5)} ${unitSymbol(plot.x.unit)}`, ...plot.series.flatMap(valueOf)].join(" · ");
}

/** The cell at `height`, or the column's strongest when there is no pointer. */
function cellReadOut({ y }: Plot, map: HeatMap, index: number, height: number | undefined, locale: Locale): string {
  const column = map.columns[index];
  const heights = cellCentres(map.y, column.length);
  const row = height === undefined ? column.indexOf(Math.max(...column)) : nearest(heights, height);
  const [place, level] = [heights[row], column[row]].map((value) => formatNumber(value, locale));
  return ` · ${place} ${unitSymbol(y.unit)}: ${level} ${unitSymbol(map.level.unit)}`;
}

export function PlotView({ plot }: { plot: Plot }): ReactNode {
  const [[width, measure], locale, say] = [useWidth(), useLocale(), useSay()];
  const { picture, x, y } = useMemo(() => {
    const layout = plotLayout(plot, locale, THEME_PALETTE, width);
    return { ...layout, picture: svgElement(layout.svg) };
  }, [plot, locale, width]);
  const positions = useMemo(
    () =>
      plot.heatMap
        ? cellCentres(plot.heatMap.x, plot.heatMap.columns.length)
        : [...new Set(plot.series.flatMap((series) => series.x))].sort((a, b) => a - b),
    [plot],
  );
  const [index, setIndex] = useState<number>();
  const [height, setHeight] = useState<number>();
  const cursor = index === undefined ? undefined : positions[index];
  const title = say(plot.title);
  const exports = {
    SVG: () =>
      downloadText(
        serializeSvg(plotLayout(plot, locale, PRINT_PALETTE, 800, 320).svg),
        `${title}.svg`,
        "image/svg+xml",
      ),
    CSV: () => downloadText(plotCsv(plot, locale), `${title}.csv`, "text/csv"),
  };

  function onKeyDown({ key, shiftKey }: KeyboardEvent): void {
    const step = (key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0) * (shiftKey ? 10 : 1);
    if (!step) return;
    setHeight(undefined);
    setIndex(Math.min(positions.length - 1, Math.max(0, (index ?? -step) + step)));
  }

  const [bottom, top] = y.range();
  return (
    <figure>
      <figcaption className="mb-1 flex items-center gap-1 text-sm font-medium">
        <span className="min-w-0 flex-1">{title}</span>
        {Object.entries(exports).map(([format, save]) => (
          <button
            key={format}
            type="button"
            onClick={save}
            aria-label={say(fill(shellText.exportAs, { title, format }))}
            className="rounded px-1.5 py-1 text-xs text-muted hover:bg-canvas"
          >
            {format}
          </button>
        ))}
      </figcaption>
      <div
        ref={measure}
        role="img"
        aria-label={title}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerMove={({ clientX, clientY, currentTarget }) => {
          const box = currentTarget.getBoundingClientRect();
          setIndex(nearest(positions, x.invert(clientX - box.left)));
          if (plot.heatMap) setHeight(y.invert(clientY - box.top));
        }}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && setIndex(undefined)}
        className="relative touch-pan-y overflow-hidden"
      >
        {picture}
        {cursor !== undefined && (
          <div className="absolute w-px bg-ink/50" style={{ left: x(cursor), top, height: bottom - top }} />
        )}
      </div>
      <p aria-live="polite" className="min-h-4 text-xs text-muted tabular-nums">
        {cursor !== undefined && readOut(plot, cursor, locale)}
        {cursor !== undefined && plot.heatMap && cellReadOut(plot, plot.heatMap, index!, height, locale)}
      </p>
    </figure>
  );
}
