import { responseText } from "@/messages/methods/rotor-response";
import { indicatorText, sweepText as text, sweptText } from "@/messages/rotors";
import { fill, type Text } from "@/messages/text";
import type { Plot, Series } from "../figures/plot";
import type { Tone } from "../figures/svg";
import { extremes } from "../numerics/extremes";
import { fromSi } from "../units/unit";
import { pointLabel, SWEPT_UNITS, type Swept } from "./sweep";
import type { Indicators, ProbeResult } from "./sweep-point";

/** One probe's result at a point. `position` counts among all the sweep's points, so a colour stays as others arrive. */
export type Overlaid = { value: number; position: number; probe: ProbeResult };

const TONES: Tone[] = ["accent", "warn", "third", "second", "fail", "pass", "ink"];
export const DISTINCT_POINTS = TONES.length;

export function toneAt(position: number): Tone {
  return TONES[position % TONES.length];
}

export function indicatorUnit(name: keyof Indicators, unit: string): string {
  return { rms: unit, peakToPeak: unit, kurtosis: "", sidebandRatio: "%" }[name];
}

/** The harmonics of the mesh whose sidebands every point has, the strongest first. */
export function sharedHarmonics(points: Overlaid[]): number[] {
  const ofEach = points.map(({ probe }) => probe.sidebands.map(({ harmonic }) => harmonic)).filter((own) => own.length);
  return (ofEach.at(0) ?? []).filter((harmonic) => ofEach.every((own) => own.includes(harmonic)));
}

/** The time signal, the spectrum and the sidebands of one `harmonic` of the mesh, counted from 1. */
export function overlayPlots(over: Swept, points: Overlaid[], harmonic: number): Plot[] {
  if (!points.length) return [];
  const { quantity, unit } = points[0].probe;
  // The greatest value usually gives the greatest signal, which would hide the others if it were drawn last.
  const overlaid = (curveOf: (probe: ProbeResult) => Pick<Series, "x" | "y"> | undefined): Series[] =>
    points.toReversed().flatMap(({ value, position, probe }) => {
      const curve = curveOf(probe);
      return curve ? [{ label: pointLabel(over, value), x: curve.x, y: curve.y, tone: toneAt(position) }] : [];
    });
  const y = { label: responseText.amplitude, unit, log: true };
  const plots: Plot[] = [
    {
      ...{ name: "waveform", title: text.waveform, x: { label: responseText.time, unit: "ms" } },
      ...{ y: { label: quantity, unit }, series: overlaid(({ waveform }) => waveform) },
    },
    {
      ...{ name: "spectrum", title: text.spectrum, x: { label: responseText.frequency, unit: "Hz" } },
      ...{ y, series: overlaid(({ spectrum }) => spectrum) },
    },
  ];
  const closeUp = ({ sidebands }: ProbeResult): ProbeResult["sidebands"][number] | undefined =>
    sidebands.find((own) => own.harmonic === harmonic);
  const order = points.map(({ probe }) => closeUp(probe)).find(Boolean)?.meshOrder;
  if (!order) return plots;
  const series = overlaid(closeUp);
  const heights = extremes(series.flatMap((own) => own.y));
  const mark: Series = { label: fill(text.meshOrder, { order }), x: [order, order], y: heights, style: "dashed" };
  const title = fill(text.sidebands, { harmonic });
  const x = { label: text.order, unit: "" };
  return [...plots, { name: "sidebands", title, x, y, series: [...series, { ...mark, tone: "muted" }] }];
}

/** Each indicator against the swept value, once two points have it. */
export function indicatorPlots(over: Swept, points: Overlaid[]): Plot[] {
  return (Object.entries(indicatorText) as [keyof Indicators, Text][]).flatMap(([name, label]): Plot[] => {
    const known = points.filter(({ probe }) => probe.indicators[name] !== null);
    if (known.length < 2) return [];
    const unit = indicatorUnit(name, known[0].probe.unit);
    const x = known.map(({ value }) => fromSi(value, SWEPT_UNITS[over]));
    const y = known.map(({ probe }) => fromSi(probe.indicators[name]!, unit));
    const axes = { x: { label: sweptText[over], unit: SWEPT_UNITS[over] }, y: { label, unit, fromZero: true } };
    const series: Series[] = [
      { label, x, y },
      { label: text.simulated, x, y, style: "points", tone: "accent" },
    ];
    return [{ name, title: label, ...axes, series }];
  });
}
