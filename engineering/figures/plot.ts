import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from "d3-scale";
import type { Locale, Text, TextValue } from "@/messages/text";
import { extremes } from "../numerics/extremes";
import { formatNumber } from "../units/format";
import { renderText, renderValue } from "../units/render-text";
import { unitSymbol } from "../units/unit";
import { colourBar, heatCells, type HeatMap } from "./heat-map";
import { pathThrough, svg, svgRoot, type Palette, type SvgNode, type Tone } from "./svg";

/** Unlike a step's value, a plot's numbers are already in the axis's `unit`, which may be one such as dB. */
export type Axis = { label: Text; unit: string; log?: boolean; fromZero?: boolean; whole?: boolean };

/** With `upper`, the band between `y` and `upper`. */
export type Series = {
  label: TextValue;
  x: number[];
  y: number[];
  upper?: number[];
  style?: "line" | "dashed" | "points";
  tone?: Tone;
};

/** With `heatMap`, that fills the area, and any series lie over it. */
export type Plot = { name: string; title: Text; x: Axis; y: Axis; series: Series[]; heatMap?: HeatMap };

type Scale = ScaleContinuousNumeric<number, number>;
export type PlotLayout = { svg: SvgNode; x: Scale; y: Scale };

const SERIES_TONES: Tone[] = ["accent", "second", "third", "warn", "muted", "pass", "fail"];
const [LEFT, RIGHT, AXIS_HEIGHT, LEGEND_ROW, LETTER_WIDTH] = [62, 16, 40, 18, 6.1];

/** Evenly spaced values, both ends included. */
export function spaced(from: number, to: number, intervals: number): number[] {
  return Array.from({ length: intervals + 1 }, (_, at) => from + ((to - from) * at) / intervals);
}

function toneOf(series: Series, position: number): Tone {
  return series.tone ?? SERIES_TONES[position % SERIES_TONES.length];
}

export function axisTitle({ label, unit }: Axis, locale: Locale): string {
  return renderText(label, locale) + (unit ? ` (${unitSymbol(unit)})` : "");
}

function scaleFor(axis: Axis, values: number[], range: [number, number]): Scale {
  const shown = axis.log ? values.filter((value) => value > 0) : values;
  let low = shown.reduce((least, value) => Math.min(least, value), axis.fromZero ? 0 : Infinity);
  let high = shown.reduce((most, value) => Math.max(most, value), axis.fromZero ? 0 : -Infinity);
  if (!shown.length) [low, high] = [1, 10];
  if (low === high) [low, high] = low ? [low - Math.abs(low) / 2, high + Math.abs(high) / 2] : [-1, 1];
  return (axis.log ? scaleLog() : scaleLinear()).domain([low, high]).range(range).clamp(true);
}

function ticksOf(axis: Axis, scale: Scale, wanted: number): number[] {
  const label = scale.tickFormat(wanted);
  return scale.ticks(wanted).filter((tick) => label(tick) !== "" && (!axis.whole || Number.isInteger(tick)));
}

function seriesNode(series: Series, colour: string, x: Scale, y: Scale): SvgNode {
  const through = (values: number[]): [number, number][] => values.map((value, at) => [x(series.x[at]), y(value)]);
  const points = through(series.y);
  if (series.upper) {
    const d = `${pathThrough([...points, ...through(series.upper).reverse()])}Z`;
    return svg("path", { d, fill: colour, fillOpacity: 0.3, stroke: colour, strokeOpacity: 0.4, strokeWidth: 0.5 });
  }
  if (series.style === "points") {
    return {
      tag: "g",
      attributes: { fill: colour },
      children: points.map(([cx, cy]) => svg("circle", { cx, cy, r: 3.5 })),
    };
  }
  const dashes = series.style === "dashed" && { strokeDasharray: "5 4" };
  const stroke = { stroke: colour, strokeWidth: points.length > 200 ? 1 : 1.6, strokeLinejoin: "round", ...dashes };
  return svg("path", { d: pathThrough(points), fill: "none", ...stroke });
}

function legend(plot: Plot, locale: Locale, palette: Palette, width: number): { nodes: SvgNode[]; height: number } {
  let [x, y] = [LEFT, 12];
  const longest = Math.floor((width - LEFT - 36) / LETTER_WIDTH);
  const nodes = plot.series.flatMap((series, position) => {
    const whole = renderValue(series.label, locale);
    const label = whole.length > longest ? `${whole.slice(0, longest - 1)}…` : whole;
    const length = label.length * LETTER_WIDTH + 36;
    if (x > LEFT && x + length > width) [x, y] = [LEFT, y + LEGEND_ROW];
    const sample = { ...series, x: series.style === "points" ? [x + 8] : [x, x + 16] };
    const level = (offset: number): number[] => sample.x.map(() => y - 4 + offset);
    const heights = series.upper ? { y: level(4), upper: level(-4) } : { y: level(0) };
    const key = seriesNode({ ...sample, ...heights }, palette[toneOf(series, position)], scaleLinear(), scaleLinear());
    const text = svg("text", { x: x + 21, y, fill: palette.ink }, label);
    x += length;
    return [key, text];
  });
  return { nodes, height: y + 14 };
}

function heatKey({ level, columns }: HeatMap, locale: Locale, palette: Palette, top: number): SvgNode[] {
  const [low, high] = extremes(columns.flat()).map((value) => formatNumber(value, locale));
  const [left, width] = [LEFT + (low.length + 1) * LETTER_WIDTH, 64];
  const text = (x: number, words: string): SvgNode => svg("text", { x, y: top + 9, fill: palette.ink }, words);
  return [
    text(LEFT, low),
    colourBar({ left, top, width, height: 10 }),
    text(left + width + 6, `${high} · ${axisTitle(level, locale)}`),
  ];
}

export function plotLayout(plot: Plot, locale: Locale, palette: Palette, width: number, areaHeight = 190): PlotLayout {
  const { heatMap } = plot;
  const { nodes: keys, height } = legend(plot, locale, palette, width);
  const top = height + (heatMap && plot.series.length ? LEGEND_ROW : 0);
  const [bottom, right] = [top + areaHeight, width - RIGHT];
  const x = scaleFor(plot.x, heatMap?.x ?? plot.series.flatMap((series) => series.x), [LEFT, right]);
  const y = scaleFor(plot.y, heatMap?.y ?? plot.series.flatMap((series) => series.y.concat(series.upper ?? [])), [
    bottom,
    top,
  ]);
  if (!heatMap) y.nice(5);
  const label = (text: string, attributes: SvgNode["attributes"]): SvgNode =>
    svg("text", { fill: palette.muted, textAnchor: "middle", ...attributes }, text);

  const nodes = [
    ...ticksOf(plot.x, x, Math.max(3, width / 90)).flatMap((tick) => [
      svg("path", { d: `M${x(tick)} ${top}V${bottom}`, stroke: palette.grid }),
      label(formatNumber(tick, locale, 6), { x: x(tick), y: bottom + 15 }),
    ]),
    ...ticksOf(plot.y, y, 5).flatMap((tick) => [
      svg("path", { d: `M${LEFT} ${y(tick)}H${right}`, stroke: palette.grid }),
      label(formatNumber(tick, locale, 6), { x: LEFT - 6, y: y(tick) + 4, textAnchor: "end" }),
    ]),
    ...(heatMap
      ? [
          heatCells(heatMap.columns, { left: LEFT, top, width: right - LEFT, height: areaHeight }),
          ...heatKey(heatMap, locale, palette, top - 23),
        ]
      : []),
    svg("path", { d: `M${LEFT} ${top}V${bottom}H${right}`, stroke: palette.muted, fill: "none" }),
    label(axisTitle(plot.x, locale), { x: (LEFT + right) / 2, y: bottom + 33 }),
    label(axisTitle(plot.y, locale), { transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)` }),
    ...plot.series.map((series, position) => seriesNode(series, palette[toneOf(series, position)], x, y)),
    ...keys,
  ];
  return { svg: svgRoot(width, bottom + AXIS_HEIGHT, nodes), x, y };
}
