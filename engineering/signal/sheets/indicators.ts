import { signalInputText as label, signalProblemText as problem } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import type { Text } from "@/messages/text";
import { refuse } from "../../input-error";
import { group, list, recording } from "../../method/fields";
import { defineMethod } from "../../method/method";
import { extremes } from "../../numerics/extremes";
import { mean, rms } from "../../numerics/statistics";
import type { Source } from "../../sheet/sheet";
import type { Channel } from "../channel";
import { standardMoment } from "../moments";
import { withoutMean } from "../spectrum";
import { pointsPerTurn, synchronousAverage, withoutMesh } from "../synchronous-average";
import { angleRuler, curvesPlot, levelAxis, channelPlot } from "./figures";
import { EXAMPLE_SHAFT, shaftFields, speedSteps, turnsOf, type Turns } from "./shaft";
import {
  DEFINITION,
  EXAMPLE_FILE,
  found,
  inUnitOf,
  matchingSignal,
  pickChannel,
  SIGNAL_METHOD,
  signalFields,
  withRate,
  type SignalSheet,
  type StepName,
} from "./signal-input";

const GEAR_METRICS: Source = { name: text.gearMetrics, basis: "secondary" };
/** Of the signal's RMS: what resampling leaves of a perfect mesh, whose shape would mean nothing. */
const RESAMPLING_ERROR = 1e-4;

/** A ratio that a signal without variation does not have is null. */
function ratioStep(
  sheet: SignalSheet,
  name: StepName,
  symbol: string,
  value: number | undefined,
  note: Text,
  source = DEFINITION,
): void {
  if (value === undefined) sheet.value(name, null);
  else found(sheet, name, symbol, value, note, { source });
}

function levelSteps(sheet: SignalSheet, channel: Channel): void {
  const { samples } = channel;
  const unit = inUnitOf(channel);
  const [least, greatest] = extremes(samples);
  found(sheet, "mean", "mu", mean(samples), text.ofSamples, unit);
  const x_rms = found(sheet, "rms", "x_rms", rms(samples), text.withMean, unit);
  found(sheet, "acRms", "sigma", rms(withoutMean(samples)), text.withoutMean, unit);
  const range = { x_min: least, x_max: greatest };
  const x_p = sheet.step("peak", "x_p = max(abs(x_min), abs(x_max))", range, { source: DEFINITION, ...unit });
  sheet.step("peakToPeak", "x_pp = x_max - x_min", range, { source: DEFINITION, ...unit });
  if (x_rms) sheet.step("crestFactor", "C = x_p / x_rms", { x_p, x_rms }, { source: DEFINITION });
  else sheet.value("crestFactor", null);
  ratioStep(sheet, "skewness", "S", standardMoment(samples, 3), text.skewnessNote);
  ratioStep(sheet, "kurtosis", "K", standardMoment(samples, 4), text.kurtosisNote);
}

function averageOver({ samples }: Channel, { marks }: Turns): Float64Array {
  return synchronousAverage(withoutMean(samples), marks, pointsPerTurn(marks));
}

export const signalIndicators = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.indicators",
  title: title.indicators,
  summary: title.indicatorsSummary,
  input: group(title.indicators, {
    ...signalFields,
    ...shaftFields,
    earlier: list(label.earlier, recording(label.file), { max: 500, hint: label.earlierHint }).optional(),
  }),
  example: { file: EXAMPLE_FILE, ...EXAMPLE_SHAFT },
  compute(input, sheet, progress) {
    const { teeth, earlier = [] } = input;
    if (!teeth && (input.speed || input.tacho || earlier.length)) refuse("teeth", problem.teethMissing);
    const channel = pickChannel(input, sheet);
    levelSteps(sheet, channel);
    sheet.plot(channelPlot(channel));
    sheet.assume(text.noVerdict);
    if (!teeth) return;

    const signal = withRate(channel, input.file);
    const turns = turnsOf(input, signal, input.file);
    speedSteps(sheet, turns, signal, input);
    const average = averageOver(signal, turns);
    const [residual, difference] = [0, 1].map((sidebands) => withoutMesh(average, teeth, sidebands));
    const kurtosisOf = (samples: Float64Array): number | undefined =>
      rms(samples) > RESAMPLING_ERROR * sheet.result("acRms") ? standardMoment(samples, 4) : undefined;
    const [fm4, K_r] = [difference, residual].map(kurtosisOf);
    if (fm4 === undefined) sheet.warn("file", problem.nothingLeft);
    ratioStep(sheet, "fm4", "FM4", fm4, text.fm4Note, GEAR_METRICS);
    ratioStep(sheet, "residualKurtosis", "K_r", K_r, text.residualNote);

    const sigma_r = found(sheet, "residualRms", "sigma_r", rms(residual), text.residualNote, inUnitOf(signal));
    const levels = earlier.map((file, at) => {
      progress(at / earlier.length);
      const own = matchingSignal(file, `earlier.${at}`, signal, input);
      return rms(withoutMesh(averageOver(own, turnsOf(input, own, file)), teeth, 0));
    });
    const sigma_M = found(
      sheet,
      "runResidualRms",
      "sigma_M",
      rms([...levels, sigma_r]),
      text.runNote,
      inUnitOf(signal),
    );
    if (K_r === undefined) sheet.value("na4", null);
    else sheet.step("na4", "NA4 = K_r * (sigma_r / sigma_M) ^ 4", { K_r, sigma_r, sigma_M }, { source: GEAR_METRICS });
    sheet.plot(
      curvesPlot("residual", plotText.residual, angleRuler(average.length), levelAxis(signal), [
        [plotText.residual, residual],
      ]),
    );
  },
});
