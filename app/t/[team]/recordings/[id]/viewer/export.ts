import { downloadText } from "@/app/_lib/download";
import { axisTitle, plotLayout, type Plot, type Series } from "@/engineering/figures/plot";
import { PRINT_PALETTE, serializeSvg } from "@/engineering/figures/svg";
import { extremes } from "@/engineering/numerics/extremes";
import { formatNumber } from "@/engineering/units/format";
import { renderValue } from "@/engineering/units/render-text";
import { writeCsv } from "@/formats/table/write-table";
import { recordingText } from "@/messages/datasets";
import { joined, type Locale } from "@/messages/text";
import { viewerText } from "@/messages/viewer";
import type { Marker } from "./gear-fields";
import type { Range } from "./traces";

/** Under this share of the axis's values, a range's ticks would all print alike. */
const NARROW = 1e-3;

function markerSeries(markers: Marker[], { series }: Plot): Series[] {
  const [low, high] = extremes(series.flatMap(({ y }) => y));
  const comb = (isSideband: boolean, top: number): Pick<Series, "x" | "y"> => {
    const own = markers.filter((marker) => marker.isSideband === isSideband);
    return { x: own.flatMap(({ at }) => [at, at, at]), y: own.flatMap(() => [low, top, low]) };
  };
  const combs: Series[] = [
    { label: viewerText.harmonics, tone: "fail", style: "dashed", ...comb(false, high) },
    { label: viewerText.sidebands, tone: "pass", style: "dashed", ...comb(true, (low + 3 * high) / 4) },
  ];
  return combs.filter(({ x }) => x.length);
}

export function exportSvg(plot: Plot, [from, to]: Range, markers: Marker[], locale: Locale): void {
  const round = 10 ** Math.ceil(Math.log10(to - from));
  const origin = to - from < NARROW * to ? round * Math.floor(from / round) : 0;
  const x = origin ? { ...plot.x, label: joined(plot.x.label, formatNumber(origin, locale, 12), " − ") } : plot.x;
  const series = [...markerSeries(markers, plot), ...plot.series].map((one) => ({
    ...one,
    x: one.x.map((at) => at - origin),
  }));
  const { svg } = plotLayout({ ...plot, x, series }, locale, PRINT_PALETTE, 1000, 320);
  downloadText(serializeSvg(svg), `${plot.name}.svg`, "image/svg+xml");
}

export function exportCsv({ name, x, y, series }: Plot, locale: Locale): void {
  const header = [renderValue(recordingText.channel, locale), axisTitle(x, locale), axisTitle(y, locale)];
  const rows = series.flatMap((one) =>
    one.x.map((at, point) => [
      renderValue(one.label, locale),
      ...[at, one.y[point]].map((value) => Number(value.toPrecision(14))),
    ]),
  );
  downloadText(writeCsv([header, ...rows], locale), `${name}.csv`, "text/csv");
}
