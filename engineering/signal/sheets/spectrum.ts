import { signalInputText as label } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import { group, list, recording } from "../../method/fields";
import { defineMethod } from "../../method/method";
import { amplitudesOf, averagedSpectrum, countSegments, densityOf } from "../spectrum";
import { amplitudeAxis, curvesPlot, densityAxis, frequencyRuler, listLines, placesOn, upTo } from "./figures";
import { resolutionStep, segmentFields, segmentingOf } from "./segments";
import { EXAMPLE_FILE, found, inUnitOf, matchingSignal, pickSignal, SIGNAL_METHOD, signalFields } from "./signal-input";

export const signalSpectrum = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.spectrum",
  title: title.spectrum,
  summary: title.spectrumSummary,
  input: group(title.spectrum, {
    ...signalFields,
    ...segmentFields,
    repeats: list(label.repeats, recording(label.repeat), { max: 500, hint: label.repeatsHint }).optional(),
  }),
  example: { file: EXAMPLE_FILE, window: "hann", segment: 4096 },
  compute(input, sheet, progress, offer) {
    const signal = pickSignal(input, sheet);
    const repeats = (input.repeats ?? []).map((repeat, at) => matchingSignal(repeat, `repeats.${at}`, signal, input));
    const records = [signal, ...repeats].map(({ samples }) => samples);
    const shortest = Math.min(...records.map(({ length }) => length));
    const segmenting = segmentingOf(input, input.segment ?? shortest, shortest);
    const total = records.reduce((sum, { length }) => sum + countSegments(length, segmenting), 0);
    const spectrum = averagedSpectrum(records, segmenting, (_, index) => index % 64 || progress(index / total));
    const { power, bandwidth, averages, segment } = spectrum;
    const [amplitudes, density] = [amplitudesOf(spectrum), densityOf(spectrum, signal.sampleRate)];

    const resolution = resolutionStep(sheet, signal, segment);
    found(sheet, "averages", "M", averages, text.averagesNote);
    found(sheet, "noiseBandwidth", "B", bandwidth * resolution, text.bandwidthNote, { unit: "Hz" });
    const meanSquare = power.reduce((sum, own) => sum + own) / bandwidth;
    found(sheet, "acRms", "sigma", Math.sqrt(meanSquare), text.parseval, inUnitOf(signal));
    listLines(sheet, signal, amplitudes, spectrum, input.maxFrequency);

    const ruler = frequencyRuler(signal, segment);
    const shown = (values: Float64Array): [[string, Float64Array]] => [
      [signal.name, upTo(values, ruler, input.maxFrequency)],
    ];
    sheet.plot(curvesPlot("amplitude", plotText.amplitudeSpectrum, ruler, amplitudeAxis(signal), shown(amplitudes)));
    sheet.plot(curvesPlot("density", plotText.powerSpectrum, ruler, densityAxis(signal), shown(density)));
    sheet.assume(text.oneSided);
    offer("frequencies", placesOn(ruler, power.length));
    offer("amplitudes", amplitudes);
    offer("power", power);
    offer("density", density);
  },
});
