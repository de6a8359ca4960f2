import { detectionText as text } from "@/messages/detection";
import { fill, type Text } from "@/messages/text";
import type { Progress } from "../../method/method";
import type { Recording } from "../channel";
import { baselineOf, INDICATORS, type Baseline, type ChannelBaseline, type Indicator } from "./baseline";
import { averagesOf, FIRST_BIN, logSpectrum, type LogSpectrum } from "./log-spectrum";
import { isFlat, isSameRecording, ratesDiffer, reconcile } from "./reconcile";
import type { DetectionOptions, Reconciled, Reconciliation } from "./reconcile";

export const DETECTION_VERSION = 1;
export const FEWEST_REFERENCES = 4;
const [SHORTEST_SEGMENT, LONGEST_SEGMENT, SEGMENTS_PER_RECORDING] = [32, 4096, 16];
const FEWEST_AVERAGES = 6;
/** Where rates differ, the top of the band holds each recorder's anti-aliasing filter, not the machine. */
const USABLE_BAND = 0.39;
/** A threshold that would let the whole spectrum change by more than this, in dB, clears nothing. */
const WIDEST_THRESHOLD = 12;

export type Verdict = "healthy" | "inconclusive" | "damaged";

/** What a score rests on: the channel and indicator that came closest to their bound. */
export type Evidence = {
  channel: string;
  indicator: Indicator;
  /** In dB. */
  distance: number;
  /** In dB: the change of the whole spectrum that reaches the threshold on the most telling channel. */
  sensitivity: number;
  levels: Float64Array;
  reference: ChannelBaseline;
  baseline: Baseline;
};

export type Result = {
  name: string;
  verdict: Verdict;
  score: number | null;
  threshold: number | null;
  reason?: Text;
  evidence?: Evidence;
};

export type Detection = {
  results: Result[];
  references: string[];
  channels: Reconciliation["channels"];
  /** Hz between bins. */
  resolution: number;
  warnings: Text[];
};

function inconclusive(name: string, reason: Text): Result {
  return { name, verdict: "inconclusive", score: null, threshold: null, reason };
}

/** The finest resolution at which the shortest reference is still averaged well. Suspects have no say in it. */
function resolutionFor(references: Reconciled[]): number | undefined {
  const signals = references.flatMap((reference) => [...reference.signals.values()]);
  const rate = Math.min(...signals.map((signal) => signal.rate));
  const samples = Math.min(...signals.map((signal) => (signal.samples.length * rate) / signal.rate));
  const segment = Math.min(LONGEST_SEGMENT, 2 ** Math.floor(Math.log2(samples / SEGMENTS_PER_RECORDING)));
  return segment >= SHORTEST_SEGMENT ? rate / segment : undefined;
}

function score(name: string, channels: string[], spectra: LogSpectrum[], baseline: Baseline): Result {
  const { threshold } = baseline.bounds.broad;
  const sensitivity = threshold * Math.min(...baseline.channels.map(({ typical }) => typical.broad));
  const candidates = baseline.channels.flatMap((reference, at) => {
    const distances = reference.distance(spectra[at]);
    const levels = spectra[at].levels.subarray(0, reference.centre.length);
    return INDICATORS.map((indicator) => ({
      share: distances[indicator] / reference.typical[indicator] / baseline.bounds[indicator].threshold,
      evidence: {
        channel: channels[at],
        indicator,
        distance: distances[indicator],
        sensitivity,
        levels,
        reference,
        baseline,
      },
    }));
  });
  const { share, evidence } = candidates.reduce((worst, next) => (next.share > worst.share ? next : worst));
  // Both indicators are reported on the broad one's scale, so that one threshold serves.
  return { name, verdict: share > 1 ? "damaged" : "healthy", score: share * threshold, threshold, evidence };
}

/** Why a score under the threshold is still no clean bill of health. */
function doubtAbout(
  suspect: Reconciled,
  lacking: string[],
  evidence: Evidence,
  references: Reconciled[],
): Text | undefined {
  if (lacking.length) return fill(text.flat, { file: suspect.name, channels: lacking.join(", ") });
  if (evidence.sensitivity > WIDEST_THRESHOLD) return fill(text.referencesDisagree, { change: evidence.sensitivity });
  const twin = references.find((reference) => isSameRecording(suspect, reference));
  return twin && fill(text.isReference, { twin: twin.name });
}

/** Judges each suspect against healthy references. docs/detection.md gives the method and its limits. */
export function detectDamage(
  given: { references: Recording[]; suspects: Recording[] } & DetectionOptions,
  progress: Progress = () => {},
): Detection {
  const { channels, references, suspects, warnings } = reconcile(given.references, given.suspects, given);
  const found = resolutionFor(references);
  const summary = { references: references.map(({ name }) => name), channels, resolution: found ?? 0, warnings };
  if (references.length < FEWEST_REFERENCES || !found) {
    const reason = found
      ? fill(text.tooFewReferences, { count: references.length, fewest: FEWEST_REFERENCES })
      : fill(text.referencesTooShort, { fewest: SHORTEST_SEGMENT * SEGMENTS_PER_RECORDING });
    return { ...summary, results: suspects.map(({ name }) => inconclusive(name, reason)) };
  }

  const resolution = found;
  let done = 0;
  const advance = (): void => progress(++done / (references.length + suspects.length));
  const referenceSpectra = references.map(({ signals }) => {
    advance();
    return new Map([...signals].map(([name, signal]) => [name, logSpectrum(signal, resolution)]));
  });
  const baselines = new Map<string, Baseline>();

  function baselineFor(names: string[], bins: number): Baseline {
    const key = JSON.stringify([names, bins]);
    const spectra = names.map((name) => referenceSpectra.map((reference) => reference.get(name)!));
    if (!baselines.has(key)) baselines.set(key, baselineOf(spectra, bins));
    return baselines.get(key)!;
  }

  function judge(suspect: Reconciled): Result {
    const { name: file, signals } = suspect;
    const absent = channels.map(({ name }) => name).filter((name) => !signals.has(name));
    if (absent.length) warnings.push(fill(text.judgedWithout, { file, channels: absent.join(", ") }));
    const flat = [...signals.keys()].filter((name) => isFlat(signals.get(name)!.samples));
    const live = [...signals].filter(([name]) => !flat.includes(name));
    if (!live.length) return inconclusive(file, fill(text.flat, { file, channels: flat.join(", ") }));

    const rates = [suspect, ...references].flatMap((one) => [...one.signals.values()].map(({ rate }) => rate));
    const slowest = Math.min(...rates);
    const mixed = ratesDiffer(Math.max(...rates), slowest);
    const top = (mixed ? USABLE_BAND : 0.5) * slowest;
    const bins = Math.floor(top / resolution) - 1 - FIRST_BIN;
    if (bins < SHORTEST_SEGMENT / 4 || live.some(([, signal]) => averagesOf(signal, resolution) < FEWEST_AVERAGES)) {
      return inconclusive(
        file,
        fill(text.tooShort, { needed: { value: (FEWEST_AVERAGES + 1) / 2 / resolution, unit: "s" } }),
      );
    }
    if (mixed) warnings.push(fill(text.ratesDiffer, { file, top: { value: top, unit: "Hz" } }));

    const names = live.map(([name]) => name);
    const spectra = live.map(([, signal]) => logSpectrum(signal, resolution));
    const result = score(file, names, spectra, baselineFor(names, bins));
    if (!Number.isFinite(result.score)) return inconclusive(file, text.notFinite);
    const reason = result.verdict === "healthy" && doubtAbout(suspect, flat, result.evidence!, references);
    return reason ? { ...result, verdict: "inconclusive", reason } : result;
  }

  const results = suspects.map((suspect) => {
    advance();
    return judge(suspect);
  });
  return { ...summary, results };
}
