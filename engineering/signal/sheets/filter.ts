import { filterText, signalInputText as label, signalProblemText as problem } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import { refuse } from "../../input-error";
import { count, group, positive, variant } from "../../method/fields";
import { defineMethod } from "../../method/method";
import { rms } from "../../numerics/statistics";
import { butterworthGain, filtered } from "../filter";
import { densityOf, hannSpectrum } from "../spectrum";
import { curvesPlot, densityAxis, frequencyRuler, levelAxis, OVERVIEW_SEGMENT, timeRuler, type Curve } from "./figures";
import {
  belowNyquist,
  EXAMPLE_FILE,
  found,
  inUnitOf,
  pickSignal,
  SIGNAL_METHOD,
  signalFields,
  type Signal,
} from "./signal-input";

const edge = { min: 1e-9 };
const cutoff = { cutoff: positive(label.cutoff, "Hz", edge) };
export const bandFields = { from: positive(label.from, "Hz", edge), to: positive(label.to, "Hz", edge) };
export const USUAL_ORDER = 4;

/** In cycles a sample. `field` is the group that holds them. */
export function bandEdges(
  { from, to }: { from: number; to: number },
  signal: Signal,
  field: string,
): { from: number; to: number } {
  if (to <= from * (1 + 1e-9)) refuse(`${field}.to`, problem.emptyBand);
  return { from: belowNyquist(from, signal, `${field}.from`), to: belowNyquist(to, signal, `${field}.to`) };
}

export const signalFilter = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.filter",
  title: title.filter,
  summary: title.filterSummary,
  input: group(title.filter, {
    ...signalFields,
    filter: variant(label.filter, "type", {
      "low-pass": group(filterText.lowPass, cutoff),
      "high-pass": group(filterText.highPass, cutoff),
      "band-pass": group(filterText.bandPass, bandFields),
      "band-stop": group(filterText.bandStop, bandFields),
    }),
    order: count(label.order, { max: 40, symbol: "n" }).prefault(USUAL_ORDER),
  }),
  example: { file: EXAMPLE_FILE, filter: { type: "band-pass" as const, from: "1800 Hz", to: "2400 Hz" } },
  compute(input, sheet, _, offer) {
    const signal = pickSignal(input, sheet);
    const { filter } = input;
    const band =
      "cutoff" in filter
        ? { ...filter, cutoff: belowNyquist(filter.cutoff, signal, "filter.cutoff") }
        : { ...filter, ...bandEdges(filter, signal, "filter") };
    const gain = butterworthGain(band, input.order);
    const result = filtered(signal.samples, gain);
    found(sheet, "rms", "x_rms", rms(signal.samples), text.withMean, inUnitOf(signal));
    found(sheet, "filteredRms", "y_rms", rms(result), text.withMean, inUnitOf(signal));

    const curves: Curve[] = [
      [plotText.original, signal.samples],
      [plotText.filtered, result],
    ];
    const segment = Math.min(OVERVIEW_SEGMENT, result.length);
    const spectra = curves.map(([name, samples]): Curve => [
      name,
      densityOf(hannSpectrum(samples, segment), signal.sampleRate),
    ]);
    const gains = new Float64Array(OVERVIEW_SEGMENT / 2 + 1).map((_, k) => gain(k / OVERVIEW_SEGMENT));
    sheet.plot(curvesPlot("filtered", plotText.waveform, timeRuler(signal), levelAxis(signal), curves));
    sheet.plot(
      curvesPlot("density", plotText.powerSpectrum, frequencyRuler(signal, segment), densityAxis(signal), spectra),
    );
    const gainAxis = { label: plotText.gain, unit: "", fromZero: true };
    sheet.plot(
      curvesPlot("gain", plotText.response, frequencyRuler(signal, OVERVIEW_SEGMENT), gainAxis, [
        [plotText.gain, gains],
      ]),
    );
    sheet.assume(text.butterworth, text.mirrored);
    offer("filtered", result);
  },
});
