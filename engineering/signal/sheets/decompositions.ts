import { signalInputText as label, signalProblemText as problem } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import { fill } from "@/messages/text";
import { refuse } from "../../input-error";
import { count, group, positive, quantity } from "../../method/fields";
import { defineMethod, type LongOutput } from "../../method/method";
import { rms } from "../../numerics/statistics";
import type { Source } from "../../sheet/sheet";
import { emd } from "../emd";
import { modeSpectra } from "../mode-spectra";
import { subtract } from "../subtract";
import { vmd } from "../vmd";
import { curvesPlot, densityAxis, frequencyRuler, levelAxis, timeRuler, withUnit, type Curve } from "./figures";
import {
  EXAMPLE_FILE,
  found,
  hertz,
  inUnitOf,
  pickSignal,
  SIGNAL_METHOD,
  signalFields,
  type Signal,
  type SignalSheet,
} from "./signal-input";

const HUANG: Source = { name: text.huang, basis: "secondary" };
const DRAGOMIRETSKIY: Source = { name: text.dragomiretskiy, basis: "secondary" };
const MOST_MODES = 30;
/** Samples of all the modes together: 800 MB. */
const MOST_KEPT = 1e8;
/** Passes over one sample of one mode: a few minutes. */
const [MOST_SIFTED, MOST_REFINED] = [2e10, 1e11];

type Decomposition = { modes: Float64Array[]; centres?: number[]; residual: Float64Array; source: Source };

function showModes(
  sheet: SignalSheet,
  signal: Signal,
  { modes, centres, residual, source }: Decomposition,
  offer: LongOutput,
): void {
  const spectra = modeSpectra(modes);
  const frequencies = (centres ?? spectra.map(({ centre }) => centre)).map((centre) => centre * signal.sampleRate);
  const levels = modes.map((mode) => rms(mode));
  sheet.value("centreFrequencies", frequencies);
  sheet.value("modeRms", levels);
  found(sheet, "residualRms", "r_rms", rms(residual), text.leftOver, { ...inUnitOf(signal), source });
  if (modes.length) {
    sheet.table({
      name: "modes",
      title: plotText.modes,
      columns: [plotText.modeColumn, plotText.centre, withUnit(plotText.rms, signal)],
      rows: levels.map((level, at) => [String(at + 1), hertz(frequencies[at]), level]),
    });
    const ruler = frequencyRuler(signal, 2 * spectra[0].bands.length);
    const curves = spectra.map(({ bands }, at): Curve => [
      fill(plotText.mode, { number: at + 1 }),
      bands.map((power) => power / ruler.step),
    ]);
    sheet.plot(
      curvesPlot("density", plotText.modeSpectra, { ...ruler, start: ruler.step / 2 }, densityAxis(signal), curves),
    );
  }
  const [time, level] = [timeRuler(signal), levelAxis(signal)];
  for (const [at, mode] of modes.entries()) {
    sheet.plot(
      curvesPlot(`mode-${at + 1}`, fill(plotText.mode, { number: at + 1 }), time, level, [[signal.name, mode]]),
    );
    offer(`modes.${at}`, mode);
  }
  if (!modes.length) sheet.value("modes", []);
  sheet.plot(curvesPlot("residual", plotText.residual, time, level, [[signal.name, residual]]));
  sheet.assume(text.centreNote);
  offer("residual", residual);
}

export const signalEmd = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.emd",
  title: title.emd,
  summary: title.emdSummary,
  input: group(title.emd, {
    ...signalFields,
    modes: count(label.modes, { max: MOST_MODES }).prefault(8),
    siftings: count(label.siftings, { max: 10_000 }).prefault(10),
  }),
  example: { file: EXAMPLE_FILE, modes: 4, siftings: 10 },
  compute(input, sheet, progress, offer) {
    const signal = pickSignal(input, sheet);
    const kept = signal.samples.length * input.modes;
    if (kept > MOST_KEPT) refuse("modes", problem.tooLarge);
    if (kept * input.siftings > MOST_SIFTED) refuse("siftings", problem.tooLarge);
    const { modes, residual } = emd(signal.samples, input, (share) => progress(0.8 * share));
    if (modes.length < input.modes) sheet.warn("modes", fill(problem.fewerModes, { count: modes.length }));
    showModes(sheet, signal, { modes, residual, source: HUANG }, offer);
    sheet.assume(text.sifting);
  },
});

export const signalVmd = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.vmd",
  title: title.vmd,
  summary: title.vmdSummary,
  input: group(title.vmd, {
    ...signalFields,
    modes: count(label.modes, { max: MOST_MODES }).prefault(3),
    alpha: positive(label.alpha, "", { max: 1e15, symbol: "alpha", hint: label.alphaHint }).prefault(2000),
    tolerance: quantity(label.tolerance, "", { min: 0, max: 1, hint: label.toleranceHint }).prefault(1e-7),
    maxIterations: count(label.maxIterations, { max: 1e6 }).prefault(500),
  }),
  example: { file: EXAMPLE_FILE, modes: 3, alpha: 2000, tolerance: 1e-7, maxIterations: 500 },
  compute(input, sheet, progress, offer) {
    const signal = pickSignal(input, sheet);
    const kept = signal.samples.length * input.modes;
    if (kept > MOST_KEPT) refuse("modes", problem.tooLarge);
    const maxIterations = Math.min(input.maxIterations, Math.floor(MOST_REFINED / kept));
    if (!input.tolerance && maxIterations < input.maxIterations) refuse("maxIterations", problem.tooLarge);
    const { modes, centres, iterations, change } = vmd(signal.samples, { ...input, maxIterations }, (share) =>
      progress(0.9 * share),
    );
    found(sheet, "iterations", "n", iterations, text.iterationsNote, { source: DRAGOMIRETSKIY });
    if (input.tolerance && change >= input.tolerance) sheet.warn("maxIterations", problem.notSettled);
    const residual = signal.samples.slice();
    for (const mode of modes) subtract(residual, mode);
    showModes(sheet, signal, { modes, residual, centres, source: DRAGOMIRETSKIY }, offer);
    sheet.assume(text.variational, text.mirrored);
  },
});
