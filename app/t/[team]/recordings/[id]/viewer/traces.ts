import type { Axis } from "@/engineering/figures/plot";
import type { Tone } from "@/engineering/figures/svg";
import { UNCHANGED, unitConversion, type Conversion } from "@/engineering/instrument/channel-calibration";
import { recordingText } from "@/messages/datasets";
import { fill, type Text, type TextValue } from "@/messages/text";
import { viewerText as text } from "@/messages/viewer";
import type { RecordingView } from "@/server/datasets/recordings";

export type Domain = "time" | "spectrum";
export type Range = [from: number, to: number];

/** One channel of one recording. Its point n lies at `origin` + n · `step` on the axis. */
export type Trace = {
  id: string;
  channel: string;
  /** Changes whenever its values do. */
  stamp: string;
  label: TextValue;
  tone: Tone;
  origin: number;
  step: number;
  length: number;
  /** To the unit of its chart. */
  conversion: Conversion;
};
export type Chart = { name: string; unit: string; traces: Trace[] };
export type Layout = { charts: Chart[]; axis: Axis; whole: Range; shortest: number; notes: Text[] };

/** Of the recording itself, then of each one laid over it. */
export const TONES: Tone[] = ["accent", "second", "third", "warn", "muted"];
const FEWEST_POINTS = 8;

type Source = { recording: RecordingView; at: number; name: string; unit: string; rate: number | null };

function sourceAt(recording: RecordingView, at: number): Source | undefined {
  const channel = recording.reading?.pyramids && recording.reading.channels[at];
  if (!channel) return undefined;
  const applied = recording.calibrations.find((one) => one.channel === channel.name && one.conversion);
  const unit = applied?.calibration.unit ?? channel.unit ?? "";
  return { recording, at, name: channel.name, unit, rate: channel.sampleRate ?? recording.testRun.sampleRate };
}

/** The channel of that name, or else the one in that place. */
function counterpart(other: RecordingView, { name, at }: Source): Source | undefined {
  const named = other.reading?.channels.findIndex((channel) => channel.name === name) ?? -1;
  return sourceAt(other, named < 0 ? at : named);
}

function axisOf(domain: Domain, isTimed: boolean): Axis {
  if (domain === "time")
    return isTimed
      ? { label: recordingText.time, unit: "s" }
      : { label: recordingText.sampleNumber, unit: "", whole: true };
  return isTimed ? { label: text.frequency, unit: "Hz" } : { label: text.cyclesPerSample, unit: "" };
}

/** A chart for each chosen channel, all on one axis. */
export function layOut(recording: RecordingView, chosen: number[], overlays: RecordingView[], domain: Domain): Layout {
  const notes: Text[] = [];
  const groups = chosen.map((at) => {
    const own = sourceAt(recording, at)!;
    const others = overlays.flatMap((other, place) => {
      const source = counterpart(other, own);
      const conversion =
        source && (source.unit === own.unit || (source.unit && own.unit)) && unitConversion(source.unit, own.unit);
      if (!conversion) notes.push(fill(text.otherUnit, { name: other.name, channel: own.name }));
      return conversion ? [{ ...source, conversion, tone: TONES[place + 1] }] : [];
    });
    return [{ ...own, conversion: UNCHANGED, tone: TONES[0] }, ...others];
  });
  const untimed = groups.flat().find(({ rate }) => !rate);
  if (untimed) notes.push(fill(text.noRate, { name: untimed.recording.name }));

  const charts = groups.map((sources) => ({
    name: sources[0].name,
    unit: sources[0].unit,
    traces: sources.map(
      ({
        recording: { id, name, version, reading, isSimulated },
        at,
        name: channel,
        rate,
        conversion,
        tone,
      }): Trace => {
        const [{ sha256, channels }, perSecond] = [reading!.pyramids!, untimed ? 1 : rate!];
        const words = overlays.length ? `${name} · ${channel}` : channel;
        const label = isSimulated ? fill(text.simulatedTrace, { name: words }) : words;
        const shared = { id, channel, stamp: `${version} ${sha256}`, label, tone, length: channels[at][domain].length };
        return domain === "time"
          ? { ...shared, origin: untimed ? 1 : 0, step: 1 / perSecond, conversion }
          : {
              ...shared,
              origin: 0,
              step: perSecond / (channels[at].spectrum.segment || 1),
              conversion: { ...conversion, base: 0 },
            };
      },
    ),
  }));
  const traces = charts.flatMap((chart) => chart.traces);
  const end = Math.max(...traces.map(({ origin, step, length }) => origin + step * Math.max(1, length - 1)));
  const shortest = FEWEST_POINTS * Math.min(...traces.map(({ step }) => step));
  return { charts, axis: axisOf(domain, !untimed), whole: [traces[0].origin, end], shortest, notes };
}

/** Keeps a range within the recording, and no narrower than a few samples. */
export function clamped([from, to]: Range, { whole: [start, end], shortest }: Layout): Range {
  if (!(to > from)) return [start, end];
  const span = Math.min(Math.max(to - from, shortest), end - start);
  const first = Math.max(start, Math.min((from + to - span) / 2, end - span));
  return [first, first + span];
}

export function zoomed([from, to]: Range, factor: number, about = (from + to) / 2): Range {
  return [about - (about - from) * factor, about + (to - about) * factor];
}

export function moved([from, to]: Range, share: number): Range {
  return [from + share * (to - from), to + share * (to - from)];
}

/** The significant digits that tell apart numbers of this size which are `step` apart. */
export function digitsFor(size: number, step: number): number {
  return Math.min(15, Math.max(3, Math.ceil(Math.log10(Math.abs(size) / step)) + 1 || 3));
}
