import { signalInputText as label, signalProblemText as problem } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import { group, recording } from "../../method/fields";
import { defineMethod } from "../../method/method";
import { rms } from "../../numerics/statistics";
import { alignRecords, alignTurns, type Aligned } from "../align";
import type { Recording } from "../channel";
import { envelope } from "../envelope";
import { peakPlace } from "../moments";
import { averagedSpectrum, densityOf, hannSpectrum, withoutMean } from "../spectrum";
import { pointsPerTurn, synchronousAverage } from "../synchronous-average";
import {
  angleRuler,
  curvesPlot,
  densityAxis,
  frequencyRuler,
  levelAxis,
  OVERVIEW_SEGMENT,
  timeRuler,
  type Curve,
} from "./figures";
import { EXAMPLE_SHAFT, shaftFields, speedSteps, turnsOf, type ShaftInput } from "./shaft";
import {
  DEFINITION,
  EXAMPLE_FILE,
  found,
  inUnitOf,
  matchingSignal,
  pickSignal,
  SIGNAL_METHOD,
  signalFields,
  type Signal,
  type SignalSheet,
} from "./signal-input";

/** Below this, the difference of two equally strong signals is more than three quarters of either. */
const LEAST_CORRELATION = 0.7;

function alignAverages(
  sheet: SignalSheet,
  input: ShaftInput & Record<"file" | "reference", Recording>,
  signal: Signal,
  healthy: Signal,
): Aligned {
  const [own, other] = [turnsOf(input, signal, input.file), turnsOf(input, healthy, input.reference)];
  speedSteps(sheet, own, signal, input);
  const points = Math.max(pointsPerTurn(own.marks), pointsPerTurn(other.marks));
  const aligned = alignTurns(
    synchronousAverage(withoutMean(signal.samples), own.marks, points),
    synchronousAverage(withoutMean(healthy.samples), other.marks, points),
  );
  found(sheet, "shiftAngle", "Delta_theta", (2 * Math.PI * aligned.lag) / points, text.bestFit, { unit: "deg" });
  sheet.assume(text.turnsCompared);
  return aligned;
}

function correlationOf({ signal, reference }: Aligned): number {
  const [own, other] = [rms(signal), rms(reference)];
  if (!own || !other) return 0;
  return signal.reduce((sum, sample, at) => sum + (sample / own) * (reference[at] / other), 0) / signal.length;
}

export const signalDifference = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.difference",
  title: title.difference,
  summary: title.differenceSummary,
  input: group(title.difference, { ...signalFields, reference: recording(label.reference), ...shaftFields }),
  example: { file: EXAMPLE_FILE, reference: "healthy.csv", ...EXAMPLE_SHAFT },
  compute(input, sheet, progress, offer) {
    const signal = pickSignal(input, sheet);
    const healthy = matchingSignal(input.reference, "reference", signal, input);
    const isByTurn = Boolean(input.tacho ?? input.speed ?? input.teeth);
    const aligned = isByTurn
      ? alignAverages(sheet, input, signal, healthy)
      : alignRecords(signal.samples, healthy.samples);
    progress(0.6);
    if (!isByTurn) found(sheet, "delay", "Delta_t", aligned.lag / signal.sampleRate, text.bestFit, { unit: "s" });
    const correlation = found(sheet, "correlation", "rho", correlationOf(aligned), text.bestFit);
    // Not a check, whose "pass" would read as a verdict on the gear.
    if (correlation < LEAST_CORRELATION)
      sheet.warn("reference", isByTurn ? problem.unlikeTurns : problem.unlikeRecords);

    const difference = aligned.signal.map((sample, at) => sample - aligned.reference[at]);
    const { length } = difference;
    const [unit, peak] = [inUnitOf(signal), peakPlace(difference)];
    const sigma_h = found(sheet, "referenceRms", "sigma_h", rms(aligned.reference), text.withoutMean, unit);
    const sigma_d = found(sheet, "differenceRms", "sigma_d", rms(difference), text.withoutMean, unit);
    if (sigma_h)
      sheet.step(
        "relativeDifference",
        "D = sigma_d / sigma_h",
        { sigma_d, sigma_h },
        { source: DEFINITION, unit: "%" },
      );
    else sheet.value("relativeDifference", null);
    found(sheet, "differencePeak", "d_max", Math.abs(difference[peak]), text.ofDifference, unit);
    if (isByTurn)
      found(sheet, "peakAngle", "theta_p", (2 * Math.PI * peak) / length, text.ofDifference, { unit: "deg" });
    else found(sheet, "peakTime", "t_p", (aligned.start + peak) / signal.sampleRate, text.ofDifference, { unit: "s" });

    const [ruler, level] = [isByTurn ? angleRuler(length) : timeRuler(signal, aligned.start), levelAxis(signal)];
    const sizes = envelope(difference);
    const curves: Curve[] = [
      [input.file.name, aligned.signal],
      [input.reference.name, aligned.reference],
      [plotText.difference, difference],
    ];
    sheet.plot(curvesPlot("aligned", plotText.aligned, ruler, level, curves.slice(0, 2)));
    sheet.plot(curvesPlot("difference", plotText.difference, ruler, level, [curves[2], [plotText.envelope, sizes]]));
    // A turn is one period, which needs no window.
    const segment = isByTurn ? length : Math.min(length, OVERVIEW_SEGMENT);
    const sampleRate = isByTurn ? (length * sheet.result("speed")) / (2 * Math.PI) : signal.sampleRate;
    const spectra = curves.map(([name, samples]): Curve => {
      const spectrum = isByTurn
        ? averagedSpectrum([samples], { window: "rectangular", segment, hop: segment })
        : hannSpectrum(samples, segment);
      return [name, densityOf(spectrum, sampleRate).subarray(1)];
    });
    const frequencies = { ...frequencyRuler({ ...signal, sampleRate }, segment), start: sampleRate / segment };
    sheet.plot(curvesPlot("density", plotText.powerSpectrum, frequencies, densityAxis(signal), spectra));
    sheet.assume(text.noVerdict);
    offer("difference", difference);
    offer("envelope", sizes);
  },
});
