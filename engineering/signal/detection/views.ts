import { crackReportText as text } from "@/messages/detection";
import { gearText } from "@/messages/methods/gear-mesh";
import { fill, type Text } from "@/messages/text";
import type { Plot, Series } from "../../figures/plot";
import { thinned } from "../../numerics/extremes";
import { mean } from "../../numerics/statistics";
import type { Recording } from "../channel";
import { emd } from "../emd";
import { envelope } from "../envelope";
import { damagedTooth, type Detection, type Evidence, type Result } from "./detect";
import { residualOf, type Examined, type HealthyMachine } from "./healthy-machine";
import { FIRST_BIN, logSpectrum } from "./log-spectrum";
import type { Signal } from "./reconcile";
import { envelopeOf } from "./tooth-residual";

const [MOST_VIEWED, MOST_COMPARED, PLOTTED_POINTS] = [4, 8, 512];
/** Of each signal, what is decomposed and what is drawn in time. */
const [MOST_SAMPLES, DRAWN_SAMPLES] = [1 << 17, 4096];

/** The levels of the thesis's three views. `envelope` is the first stretch, in time. */
type Views = Record<"firstMode" | "envelopeSpectrum" | "envelope", Float64Array> & { name: string; rate: number };
type Subject = { file: string; channel: string; unit: string; tone: Series["tone"] };

function viewsOf(name: string, signal: Signal, resolution: number, pace: number): Views {
  const part = signal.samples.subarray(0, MOST_SAMPLES);
  const offset = mean(part);
  const samples = part.map((sample) => sample - offset);
  const levelsOf = (own: Float64Array): Float64Array =>
    logSpectrum({ ...signal, samples: own }, resolution, pace).levels;
  const outline = envelope(samples);
  return {
    ...{ name, rate: signal.rate },
    firstMode: levelsOf(emd(samples, { modes: 1, siftings: 10 }).modes[0] ?? samples),
    envelopeSpectrum: levelsOf(outline),
    envelope: outline.slice(0, DRAWN_SAMPLES).map((value) => Math.abs(signal.gain) * value),
  };
}

/** A spectrum among the references', then its difference from their mean. Thinning keeps the bins that changed most. */
function spectrumPlots(
  name: string,
  title: Text,
  subject: Subject,
  own: Float64Array,
  healthy: Float64Array[],
  resolution: number,
): Plot[] {
  const length = Math.min(own.length, ...healthy.map((levels) => levels.length));
  const across = (k: number): number[] => healthy.map((levels) => levels[k]);
  const centre = Float64Array.from({ length }, (_, k) => mean(across(k)));
  const change = (k: number): number => Math.abs(own[k] - centre[k]);
  const run = Math.ceil(length / PLOTTED_POINTS);
  const bins: number[] = [];
  for (let k = 0; k < length; k++) {
    if (k % run === 0) bins.push(k);
    else if (change(k) > change(bins[bins.length - 1])) bins[bins.length - 1] = k;
  }
  const x = bins.map((k) => Number(((k + FIRST_BIN) * resolution).toPrecision(6)));
  function seriesOver(zero: (k: number) => number): Series[] {
    const picked = (level: (k: number) => number): number[] =>
      bins.map((k) => Math.round((level(k) - zero(k)) * 100) / 100);
    const [y, upper] = [Math.min, Math.max].map((pick) => picked((k) => pick(...across(k))));
    return [
      { label: text.referenceRange, x, y, upper, tone: "muted" },
      { label: subject.file, x, y: picked((k) => own[k]), tone: subject.tone },
    ];
  }
  const { file, channel, unit } = subject;
  const named = fill(title, { file, channel });
  const frequency = { label: text.frequency, unit: "Hz", fromZero: true };
  return [
    {
      ...{ name: `${name}-${file}`, title: unit ? fill(text.levelIn, { title: named, unit }) : named },
      ...{ x: frequency, y: { label: text.density, unit: "dB" }, series: seriesOver(() => 0) },
    },
    {
      ...{ name: `${name}-difference-${file}`, title: fill(text.lessHealthy, { title: named }) },
      ...{ x: frequency, y: { label: text.difference, unit: "dB" }, series: seriesOver((k) => centre[k]) },
    },
  ];
}

function envelopePlot({ file, channel, unit, tone }: Subject, own: Views, reference: Views): Plot {
  const drawn = ({ name, envelope, rate }: Views): Series => ({
    label: name,
    ...thinned(envelope, { step: 1 / rate, stretches: 250 }),
  });
  return {
    name: `envelope-${file}`,
    title: fill(text.envelope, { file, channel }),
    x: { label: text.time, unit: "s" },
    y: { label: text.amplitude, unit, fromZero: true },
    series: [
      { ...drawn(reference), tone: "muted" },
      { ...drawn(own), tone },
    ],
  };
}

function turnPlot(
  { file, channel, unit, tone }: Subject,
  healthy: HealthyMachine,
  examined: Examined,
  { readings }: Evidence,
): Plot[] {
  const gear = (damagedTooth(readings) ?? readings.find(({ indicator }) => indicator === "tooth"))?.gear;
  if (gear === undefined) return [];
  function drawn(outline: Float64Array): Pick<Series, "x" | "y"> {
    return thinned(outline, { step: healthy.gearing!.teeth[gear!] / outline.length, stretches: 250 });
  }
  return [
    {
      name: `turn-${file}`,
      title: fill(text.turnEnvelope, { file, channel, gear: gear ? gearText.gear : gearText.pinion }),
      x: { label: text.tooth, unit: "", whole: true },
      y: { label: text.amplitude, unit, fromZero: true },
      series: [
        {
          label: healthy.references[0].name,
          ...drawn(envelopeOf(healthy.patternOf(channel, gear).heldOut(0))),
          tone: "muted",
        },
        { label: file, ...drawn(envelopeOf(residualOf(healthy, examined, channel, gear))), tone },
      ],
    },
  ];
}

/** The plots of the results with the highest scores, each on its deciding channel. `suspects` are in the results' order. */
export function detectionViews(
  detection: Detection,
  references: Recording[],
  suspects: Recording[],
): Map<Result, Plot[]> {
  const { results, healthy, channels, settle } = detection;
  if (!healthy) return new Map();
  const { resolutions } = healthy;
  const stride = Math.ceil(healthy.references.length / MOST_COMPARED);
  const compared = healthy.references.filter((_, at) => at % stride === 0);
  const healthyViews = new Map<string, Views[]>();

  function plotsOf(result: Result): Plot[] {
    const { name: file, evidence, verdict } = result;
    const { channel, indicator } = evidence!;
    const { signals } = settle(suspects[results.indexOf(result)]);
    const examined = healthy!.examine({ name: file, signals });
    const unit = channels.find(({ name }) => name === channel)!.unit ?? "";
    const subject: Subject = { file, channel, unit, tone: verdict === "damaged" ? "fail" : "accent" };
    const viewsOfReference = ({ name, pace }: Examined): Views =>
      viewsOf(
        name,
        settle(references.find((one) => one.name === name)!).signals.get(channel)!,
        resolutions.medium,
        pace,
      );
    if (!healthyViews.has(channel)) healthyViews.set(channel, compared.map(viewsOfReference));
    const [own, others] = [
      viewsOf(file, signals.get(channel)!, resolutions.medium, examined.pace),
      healthyViews.get(channel)!,
    ];
    const shown = indicator === "lines" ? "fine" : "medium";
    const levels = ({ features }: Examined): Float64Array => features.get(channel)!.spectra[shown]!.levels;
    const plotsFor = (view: "firstMode" | "envelopeSpectrum"): Plot[] =>
      spectrumPlots(
        view,
        text[view],
        subject,
        own[view],
        others.map((one) => one[view]),
        resolutions.medium,
      );
    return [
      ...spectrumPlots(
        "spectrum",
        text.spectrum,
        subject,
        levels(examined),
        healthy!.references.map(levels),
        resolutions[shown],
      ),
      ...plotsFor("firstMode"),
      envelopePlot(subject, own, others[0]),
      plotsFor("envelopeSpectrum")[1],
      ...turnPlot(subject, healthy!, examined, evidence!),
    ];
  }

  const highest = results.filter(({ evidence }) => evidence).sort((a, b) => b.evidence!.share - a.evidence!.share);
  return new Map(highest.slice(0, MOST_VIEWED).map((result) => [result, plotsOf(result)]));
}
