import { signalProblemText as problem } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import { fill } from "@/messages/text";
import { group } from "../../method/fields";
import { defineMethod } from "../../method/method";
import { rms } from "../../numerics/statistics";
import { peakPlace } from "../moments";
import { amplitudesOf, averagedSpectrum, withoutMean } from "../spectrum";
import { pointsPerTurn, synchronousAverage, withoutMesh } from "../synchronous-average";
import { amplitudeAxis, angleRuler, curvesPlot, levelAxis, ORDER_RULER } from "./figures";
import { EXAMPLE_SHAFT, shaftFields, speedSteps, turnsOf } from "./shaft";
import { DEFINITION, EXAMPLE_FILE, found, inUnitOf, pickSignal, SIGNAL_METHOD, signalFields } from "./signal-input";

const FEW_TURNS = 10;

export const signalAverage = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.synchronous-average",
  title: title.average,
  summary: title.averageSummary,
  input: group(title.average, { ...signalFields, ...shaftFields }),
  example: { file: EXAMPLE_FILE, ...EXAMPLE_SHAFT },
  compute(input, sheet, progress, offer) {
    const signal = pickSignal(input, sheet);
    const turns = turnsOf(input, signal, input.file);
    progress(0.5);
    speedSteps(sheet, turns, signal, input);
    const n = sheet.result("turns");
    if (n < FEW_TURNS) sheet.warn("file", fill(problem.fewTurns, { count: n }));
    const points = found(sheet, "pointsPerTurn", "P", pointsPerTurn(turns.marks), text.resampled);
    sheet.step("noiseReduction", "G = sqrt(n)", { n }, { source: DEFINITION });
    const average = synchronousAverage(signal.samples, turns.marks, points);
    found(sheet, "averageRms", "sigma_a", rms(withoutMean(average)), text.withoutMean, inUnitOf(signal));

    const orders = amplitudesOf(averagedSpectrum([average], { window: "rectangular", segment: points, hop: points }));
    const [angles, level] = [angleRuler(points), levelAxis(signal)];
    sheet.plot(curvesPlot("average", plotText.average, angles, level, [[plotText.average, average]]));
    sheet.plot(
      curvesPlot("orders", plotText.orderSpectrum, ORDER_RULER, amplitudeAxis(signal), [[plotText.average, orders]]),
    );
    sheet.assume(input.tacho ? text.angleFromTacho : text.angleFromStart);
    offer("average", average);
    offer("orderAmplitudes", orders);
    if (!input.teeth) return;

    const residual = withoutMesh(average, input.teeth, 0);
    const peak = peakPlace(residual);
    found(sheet, "residualRms", "sigma_r", rms(residual), text.residualNote, inUnitOf(signal));
    found(sheet, "residualPeak", "r_max", Math.abs(residual[peak]), text.residualNote, inUnitOf(signal));
    found(sheet, "peakAngle", "theta_p", (2 * Math.PI * peak) / points, text.residualNote, { unit: "deg" });
    sheet.plot(curvesPlot("residual", plotText.residual, angles, level, [[plotText.residual, residual]]));
    offer("residual", residual);
  },
});
