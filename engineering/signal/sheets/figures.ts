import { recordingText } from "@/messages/datasets";
import { signalPlotText as text, signalText } from "@/messages/methods/signal-sheets";
import { fill, joined, verbatim, type Text, type TextValue } from "@/messages/text";
import type { Axis, Plot } from "../../figures/plot";
import { extremes, thinned } from "../../numerics/extremes";
import type { Channel } from "../channel";
import { strongestLines, type Segmenting } from "../spectrum";
import { found, hertz, inUnitOf, type Signal, type SignalSheet } from "./signal-input";

export type Curve = [label: TextValue, values: Float64Array];
/** An axis whose values lie `step` apart. */
export type Ruler = { axis: Axis; step: number; start?: number };

/** How far below its highest value a logarithmic plot of power goes. Lower still is rounding. */
const DEPTH = 1e-12;
const LISTED_LINES = 10;
/** Segments that show a spectrum's shape, where single lines need not be told apart. */
export const OVERVIEW_SEGMENT = 4096;

export function timeRuler({ sampleRate }: Signal, firstSample = 0): Ruler {
  return { axis: { label: text.time, unit: "s" }, step: 1 / sampleRate, start: firstSample / sampleRate };
}

export function frequencyRuler({ sampleRate }: Signal, segment: number): Ruler {
  return { axis: { label: text.frequency, unit: "Hz" }, step: sampleRate / segment };
}

export function angleRuler(points: number): Ruler {
  return { axis: { label: text.angle, unit: "deg" }, step: 360 / points };
}

export const ORDER_RULER: Ruler = { axis: { label: text.order, unit: "" }, step: 1 };

export function levelAxis({ name, unit }: Channel): Axis {
  return { label: verbatim(name), unit: unit ?? "" };
}

export function amplitudeAxis({ unit }: Channel): Axis {
  return { label: text.amplitude, unit: unit ?? "", fromZero: true };
}

export function densityAxis({ unit }: Channel): Axis {
  return {
    label: text.density,
    unit: `${unit ? (/^\p{L}+$/u.test(unit) ? `${unit}²` : `(${unit})²`) : "1"}/Hz`,
    log: true,
  };
}

export function curvesPlot(name: string, title: Text, { axis, ...spacing }: Ruler, y: Axis, curves: Curve[]): Plot {
  const series = curves.map(([label, values]) => ({ label, ...thinned(values, { ...spacing, stretches: 400 }) }));
  if (!y.log) return { name, title, x: axis, y, series };
  const floor = DEPTH * Math.max(0, ...series.map((one) => extremes(one.y)[1]));
  const raised = series.map((one) => ({ ...one, y: one.y.map((value) => Math.max(value, floor)) }));
  return { name, title, x: axis, y: { ...y, log: floor > 0 }, series: raised };
}

/** Against time, or against the samples' numbers where there is no rate. */
export function channelPlot(channel: Channel): Plot {
  const { name, sampleRate, samples } = channel;
  const ruler = sampleRate
    ? timeRuler({ ...channel, sampleRate })
    : { axis: { label: recordingText.sampleNumber, unit: "", whole: true }, start: 1, step: 1 };
  return curvesPlot(name, fill(recordingText.channelPlot, { name }), ruler, levelAxis(channel), [[name, samples]]);
}

export function placesOn({ step, start = 0 }: Ruler, count: number): Float64Array {
  return new Float64Array(count).map((_, at) => start + at * step);
}

/** The part of a spectrum up to `highest`, in the ruler's unit. */
export function upTo(values: Float64Array, { step }: Ruler, highest = Infinity): Float64Array {
  return values.subarray(0, Math.max(2, Math.floor(highest / step) + 1));
}

export function withUnit(label: Text, { unit }: Channel): Text {
  return unit ? joined(label, `(${unit})`, " ") : label;
}

/** The strongest lines, as a table and the value `peaks`; the first of them also as steps. */
export function listLines(
  sheet: SignalSheet,
  signal: Signal,
  amplitudes: Float64Array,
  segmenting: Segmenting,
  highest = Infinity,
): void {
  const peaks = strongestLines(amplitudes, segmenting, LISTED_LINES, highest / signal.sampleRate).map(
    ({ frequency, amplitude }) => ({ frequency: frequency * signal.sampleRate, amplitude }),
  );
  sheet.value("peaks", peaks);
  if (!peaks.length) {
    for (const name of ["peakFrequency", "peakAmplitude"]) sheet.value(name, null);
    return;
  }
  found(sheet, "peakFrequency", "f_p", peaks[0].frequency, signalText.betweenBins, { unit: "Hz" });
  found(sheet, "peakAmplitude", "A_p", peaks[0].amplitude, signalText.betweenBins, inUnitOf(signal));
  sheet.table({
    name: "peaks",
    title: text.lines,
    columns: [text.frequency, withUnit(text.amplitude, signal)],
    rows: peaks.map(({ frequency, amplitude }) => [hertz(frequency), amplitude]),
  });
}
