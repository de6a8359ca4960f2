import { detectionText as text } from "@/messages/detection";
import { fill, type Text } from "@/messages/text";
import type { Progress } from "../../method/method";
import { extremes } from "../../numerics/extremes";
import { median } from "../../numerics/statistics";
import { baselineOf, type Baseline, type ChannelGauge } from "./baseline";
import type { Features } from "./gauge";
import { FIRST_BIN } from "./log-spectrum";
import { fingerprintOf, type Reconciled, type Signal } from "./reconcile";
import { paceAgainst } from "./pace";
import { fineSpectrum, resolutionsFor, spectraOf, type Resolutions } from "./resolutions";
import { canShowTeeth, FEWEST_TURNS, shaftAngle, SPEED_TOLERANCE, type Gearing, type ShaftAngle } from "./shaft-angle";
import { spectralGauges } from "./spectral-gauges";
import { toothGauge } from "./tooth-gauge";
import { healthyPattern, type Pattern, type Residual } from "./tooth-residual";
import { turnAverage } from "./turn-average";

/** Where the teeth are watched, a spectrum need only show gross changes. Averaged turns have no noise to hide drift in. */
const DRIFT = { plain: { bin: 0.5, whole: 1.2 }, teeth: { bin: 0.8, whole: 2 }, turn: { bin: 1.3, whole: 2.5 } };
const FEWEST_BINS_FOR_COMB = 1000;

/** All that is kept of a recording, by channel. `speed` is absent when the mesh was not found. */
export type Examined = {
  name: string;
  speed?: number;
  pace: number;
  features: Map<string, Features>;
  prints: Map<string, string>;
};

type Examiner = (recording: Reconciled, angle?: ShaftAngle) => Examined;

export function residualOf(healthy: HealthyMachine, { features }: Examined, channel: string, gear: number): Residual {
  return healthy.patternOf(channel, gear).residualOf(features.get(channel)!.turns![gear]);
}

export type HealthyMachine = {
  examine: Examiner;
  references: Examined[];
  channels: string[];
  /** The lowest and the highest. */
  rates: number[];
  resolutions: Resolutions;
  /** With the references' typical true speed. */
  gearing?: Gearing;
  /** Why nothing can be called healthy against these references. */
  doubt?: Text;
  patternOf(channel: string, gear: number): Pattern;
  /** For recordings with these channels, compared up to `top` Hz. */
  baselineFor(channels: string[], top: number): Baseline;
  twinOf(suspect: Examined): string | undefined;
};

function angleOf(signals: Reconciled["signals"], gearing: Gearing): ShaftAngle | undefined {
  const all = [...signals.values()];
  return all.every((signal) => canShowTeeth(signal, gearing)) ? shaftAngle(all, gearing) : undefined;
}

/** Examines recordings as the references are. Without teeth, their speed is told from the lines of the first. */
function examinerFor(first: Reconciled, resolutions: Resolutions, gearing?: Gearing): Examiner {
  const [[anchorChannel, anchor]] = first.signals;
  const linesOf = (signal?: Signal): Float64Array | undefined => signal && fineSpectrum(signal, resolutions, 1)?.levels;
  const blindPace = gearing || resolutions.turn ? undefined : paceAgainst(linesOf(anchor)!);
  return ({ name, signals }, angle = gearing && angleOf(signals, gearing)) => {
    const lines = blindPace && linesOf(signals.get(anchorChannel));
    const pace = angle ? angle.speed / gearing!.speed : lines ? blindPace(lines) : 1;
    const examined: Examined = { name, pace, speed: angle?.speed, features: new Map(), prints: new Map() };
    for (const [channel, signal] of signals) {
      const turns = angle && [0, 1].map((gear) => turnAverage(signal, angle, gearing!.teeth, gear));
      examined.features.set(channel, { spectra: spectraOf(signal, resolutions, pace), turns });
      examined.prints.set(channel, fingerprintOf(signal));
    }
    return examined;
  };
}

function remembered<Key extends unknown[], Value>(make: (...key: Key) => Value): (...key: Key) => Value {
  const made = new Map<string, Value>();
  return (...key) => {
    const name = JSON.stringify(key);
    if (!made.has(name)) made.set(name, make(...key));
    return made.get(name)!;
  };
}

/** The shaft's angle in every reference, or why the teeth cannot be watched. */
function lockOnto(
  references: Reconciled[],
  nominal: Gearing,
  warnings: Text[],
): { gearing?: Gearing; angles?: ShaftAngle[]; doubt?: Text } {
  const figures = { tolerance: { value: SPEED_TOLERANCE, unit: "%" }, turns: FEWEST_TURNS };
  const unfit = references.find(({ signals }) => [...signals.values()].some((one) => !canShowTeeth(one, nominal)));
  if (unfit) {
    warnings.push(fill(text.teethUnused, { file: unfit.name, ...figures }));
    return {};
  }
  const angles: ShaftAngle[] = [];
  for (const reference of references) {
    const angle = angleOf(reference.signals, nominal);
    if (!angle) {
      const doubt = fill(text.meshNotFound, { file: reference.name, ...figures });
      warnings.push(doubt);
      return { doubt };
    }
    angles.push(angle);
  }
  return { angles, gearing: { teeth: nominal.teeth, speed: median(angles.map(({ speed }) => speed)) } };
}

function machineOf(
  references: Examined[],
  resolutions: Resolutions,
  gearing?: Gearing,
): Omit<HealthyMachine, "rates" | "examine"> {
  const featuresOf = (channel: string): Features[] => references.map(({ features }) => features.get(channel)!);
  const patternOf = remembered((channel: string, gear: number) =>
    healthyPattern(featuresOf(channel).map(({ turns }) => turns![gear])),
  );
  const gaugesOf = remembered((channel: string, top: number): ChannelGauge[] => {
    const reach = resolutions.turn ? top : top / (1 + SPEED_TOLERANCE);
    const [coarse, medium, fine] = [resolutions.coarse, resolutions.medium, resolutions.fine].map(
      (resolution) => Math.floor(reach / resolution) - 1 - FIRST_BIN,
    );
    const spectra = featuresOf(channel).map((one) => one.spectra);
    return [
      ...spectralGauges(
        spectra,
        { coarse, medium, fine },
        DRIFT[gearing ? "teeth" : resolutions.turn ? "turn" : "plain"],
        // With the teeth too: they may be miscounted, or the damage may be on another stage.
        !resolutions.turn && fine >= FEWEST_BINS_FOR_COMB,
      ),
      ...(gearing?.teeth ?? []).map((_, gear) => toothGauge(patternOf(channel, gear), references.length, gear)),
    ].map((gauge) => ({ ...gauge, channel }));
  });
  return {
    ...{ references, resolutions, gearing, patternOf },
    channels: [...references[0].features.keys()],
    baselineFor: remembered((channels: string[], top: number) =>
      baselineOf(channels.flatMap((channel) => gaugesOf(channel, top))),
    ),
    twinOf: ({ prints }) =>
      references.find((one) => [...prints].every(([channel, print]) => one.prints.get(channel) === print))?.name,
  };
}

/** Nothing when a reference is too short for a spectrum. */
export function healthyMachine(
  given: Reconciled[],
  nominal: Gearing | undefined,
  warnings: Text[],
  progress: Progress,
): HealthyMachine | undefined {
  const { gearing, angles, doubt } = nominal ? lockOnto(given, nominal, warnings) : {};
  const signals = given.flatMap((reference) => [...reference.signals.values()]);
  const resolutions = resolutionsFor(signals, !gearing);
  if (!resolutions) return undefined;
  const examine = examinerFor(given[0], resolutions, gearing);
  const references = given.map((reference, at) => {
    progress(at / given.length);
    return examine(reference, angles?.[at]);
  });
  return {
    ...machineOf(references, resolutions, gearing),
    rates: extremes(signals.map(({ rate }) => rate)),
    doubt,
    examine,
  };
}
