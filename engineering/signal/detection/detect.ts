import { detectionText as text } from "@/messages/detection";
import { fill, type Text } from "@/messages/text";
import { refuse } from "../../input-error";
import type { Progress } from "../../method/method";
import { extremes } from "../../numerics/extremes";
import { isFlat, ratesDiffer, type Recording } from "../channel";
import { readingsOf, type Baseline, type Reading } from "./baseline";
import type { CrackDepth, Sizer } from "./crack-depth";
import { healthyMachine, type Examined, type HealthyMachine } from "./healthy-machine";
import { averagesOf, FIRST_BIN } from "./log-spectrum";
import { reconcile, type ChannelOptions, type Reconciled, type Reconciliation } from "./reconcile";
import { FEWEST_AVERAGES, SEGMENTS_PER_RECORDING, SHORTEST_SEGMENT } from "./resolutions";
import { FEWEST_TURNS, SPEED_TOLERANCE, type Gearing } from "./shaft-angle";

export const DETECTION_VERSION = 2;
export const FEWEST_REFERENCES = 4;
/** Where rates differ, the top of the band holds each recorder's anti-aliasing filter, not the machine. */
const USABLE_BAND = 0.39;
/** A threshold that would let the whole spectrum change by more than this, in dB, clears nothing. */
const WIDEST_THRESHOLD = 12;

export type Verdict = "healthy" | "inconclusive" | "damaged";
export type DetectionOptions = ChannelOptions & { gearing?: Gearing; sizer?: Sizer };

/** What a score rests on: the reading that came closest to its limit, among all that were taken. */
export type Evidence = Reading & {
  /** In dB: the change of the whole spectrum that reaches the threshold on the most telling channel. */
  sensitivity: number;
  readings: Reading[];
  baseline: Baseline;
};

export type Result = {
  name: string;
  verdict: Verdict;
  score: number | null;
  threshold: number | null;
  reason?: Text;
  evidence?: Evidence;
  /** The pinion's true speed, in rad/s. */
  speed?: number;
  gear?: "pinion" | "gear";
  crackDepth?: CrackDepth;
  /** Why a damaged recording has no depth, though a model was given. */
  depthReason?: Text;
};

/** Learns the healthy machine once, then judges any number of recordings, keeping none. `warnings` grows meanwhile. */
export type Detector = Pick<Reconciliation, "channels" | "settle"> & {
  references: string[];
  /** Absent when the references are too few or too short. */
  healthy?: HealthyMachine;
  warnings: Text[];
  judge(suspect: Recording): Result;
};
export type Detection = Detector & { results: Result[] };

function inconclusive(name: string, reason: Text): Result {
  return { name, verdict: "inconclusive", score: null, threshold: null, reason };
}

/** Why a score under the threshold is still no clean bill of health. */
function doubtAbout(suspect: Examined, { sensitivity }: Evidence, healthy: HealthyMachine): Text | undefined {
  if (sensitivity > WIDEST_THRESHOLD) return fill(text.referencesDisagree, { change: sensitivity });
  const twin = healthy.twinOf(suspect);
  if (twin) return fill(text.isReference, { twin });
  if (healthy.gearing && !suspect.speed) {
    const tolerance = { value: SPEED_TOLERANCE, unit: "%" };
    return fill(text.meshNotFound, { file: suspect.name, tolerance, turns: FEWEST_TURNS });
  }
  return healthy.doubt;
}

/** The reading of the teeth that tells most, if any is past its limit. One gear's fault shows faintly on the other. */
export function damagedTooth(readings: Reading[]): Reading | undefined {
  const first = readings.find(({ indicator, share }) => indicator === "tooth" && share > 1);
  const rivals = readings.filter(({ indicator, channel }) => indicator === "tooth" && channel === first?.channel);
  return rivals.filter(({ share }) => share > 1).sort((a, b) => b.distance - a.distance)[0];
}

function diagnosis(suspect: Examined, readings: Reading[], healthy: HealthyMachine, sizer?: Sizer): Partial<Result> {
  const tooth = damagedTooth(readings);
  if (!tooth) return sizer ? { depthReason: text.noSingleTooth } : {};
  const [pinion, gear] = healthy.gearing!.teeth;
  const named: Partial<Result> = pinion === gear ? {} : { gear: tooth.gear ? "gear" : "pinion" };
  return { ...named, ...sizer?.(healthy, suspect, tooth) };
}

function judge(suspect: Reconciled, healthy: HealthyMachine, warnings: Text[], sizer?: Sizer): Result {
  const { name: file, signals } = suspect;
  const { medium } = healthy.resolutions;
  const absent = healthy.channels.filter((name) => !signals.has(name));
  if (absent.length) warnings.push(fill(text.judgedWithout, { file, channels: absent.join(", ") }));
  const flat = [...signals.keys()].filter((name) => isFlat(signals.get(name)!.samples));
  const isDead = flat.length ? fill(text.flat, { file, channels: flat.join(", ") }) : undefined;
  const live = new Map([...signals].filter(([name]) => !flat.includes(name)));
  if (!live.size) return inconclusive(file, isDead!);

  const [slowest, fastest] = extremes([...healthy.rates, ...[...live.values()].map(({ rate }) => rate)]);
  const mixed = ratesDiffer(fastest, slowest);
  const top = (mixed ? USABLE_BAND : 0.5) * slowest;
  const isShort = [...live.values()].some((signal) => averagesOf(signal, medium) < FEWEST_AVERAGES);
  if (isShort || top / healthy.resolutions.coarse < FIRST_BIN + SHORTEST_SEGMENT / 4) {
    const needed = (FEWEST_AVERAGES + 1) / 2 / medium;
    return inconclusive(file, fill(text.tooShort, { samples: Math.ceil(needed * healthy.rates[0]) }));
  }
  if (mixed) warnings.push(fill(text.ratesDiffer, { file, top: { value: top, unit: "Hz" } }));

  const examined = healthy.examine({ name: file, signals: live });
  const baseline = healthy.baselineFor([...live.keys()], top);
  const readings = readingsOf(baseline, examined.features);
  if (!readings.every(({ share }) => Number.isFinite(share))) return inconclusive(file, text.notFinite);
  if (!readings.some(({ indicator }) => indicator === "lines")) warnings.push(fill(text.withoutLines, { file }));

  const sensitivity = Math.min(...readings.filter(({ indicator }) => indicator === "broad").map(({ limit }) => limit));
  const evidence = { ...readings[0], sensitivity, readings, baseline };
  // All indicators are reported on the broad one's scale, so that one threshold serves.
  const { threshold } = baseline.bounds.get("broad")!;
  const scored = { name: file, score: evidence.share * threshold, threshold, evidence, speed: examined.speed };
  if (evidence.share > 1) return { ...scored, verdict: "damaged", ...diagnosis(examined, readings, healthy, sizer) };
  const reason = isDead ?? doubtAbout(examined, evidence, healthy);
  return reason ? { ...scored, verdict: "inconclusive", reason } : { ...scored, verdict: "healthy" };
}

/** docs/detection.md gives the method and its limits. */
export function createDetector(given: Recording[], options: DetectionOptions, progress: Progress = () => {}): Detector {
  const warnings: Text[] = [];
  const { references, channels, isTimed, settle } = reconcile(given, options, warnings);
  if (options.gearing && !isTimed) refuse("rate", fill(text.rateMissing, { file: references[0].name }));
  const count = references.length;
  const healthy =
    count >= FEWEST_REFERENCES ? healthyMachine(references, options.gearing, warnings, progress) : undefined;
  const unready =
    count < FEWEST_REFERENCES
      ? fill(text.tooFewReferences, { count, fewest: FEWEST_REFERENCES })
      : fill(text.referencesTooShort, { fewest: SHORTEST_SEGMENT * SEGMENTS_PER_RECORDING });
  return {
    channels,
    settle,
    references: references.map(({ name }) => name),
    healthy,
    warnings,
    judge(recording) {
      const suspect = settle(recording);
      return healthy ? judge(suspect, healthy, warnings, options.sizer) : inconclusive(suspect.name, unready);
    },
  };
}

export function detectDamage(
  { references, suspects, ...options }: { references: Recording[]; suspects: Recording[] } & DetectionOptions,
  progress: Progress = () => {},
): Detection {
  const learning = references.length / (references.length + suspects.length);
  const detector = createDetector(references, options, (share) => progress(learning * share));
  const results = suspects.map((suspect, at) => {
    progress(learning + ((1 - learning) * at) / suspects.length);
    return detector.judge(suspect);
  });
  // A copy, which later calls of `settle` do not add to.
  return { ...detector, results, warnings: [...detector.warnings] };
}
