import { signalInputText as label } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import { group } from "../../method/fields";
import { defineMethod } from "../../method/method";
import { extremes } from "../../numerics/extremes";
import { mean } from "../../numerics/statistics";
import { envelope } from "../envelope";
import { butterworthGain, filtered } from "../filter";
import { amplitudesOf, hannSpectrum, withoutMean } from "../spectrum";
import { amplitudeAxis, curvesPlot, frequencyRuler, levelAxis, listLines, placesOn, timeRuler, upTo } from "./figures";
import { bandEdges, bandFields, USUAL_ORDER } from "./filter";
import { maxFrequencyField, resolutionStep } from "./segments";
import { EXAMPLE_FILE, found, inUnitOf, pickSignal, SIGNAL_METHOD, signalFields } from "./signal-input";

export const signalEnvelope = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.envelope",
  title: title.envelope,
  summary: title.envelopeSummary,
  input: group(title.envelope, {
    ...signalFields,
    maxFrequency: maxFrequencyField,
    band: group(label.band, bandFields).optional(),
  }),
  example: { file: EXAMPLE_FILE, maxFrequency: "300 Hz", band: { from: "1800 Hz", to: "2400 Hz" } },
  compute(input, sheet, progress, offer) {
    const signal = pickSignal(input, sheet);
    let carrier = withoutMean(signal.samples);
    if (input.band) {
      carrier = filtered(
        carrier,
        butterworthGain({ type: "band-pass", ...bandEdges(input.band, signal, "band") }, USUAL_ORDER),
      );
      sheet.assume(text.butterworth);
    }
    progress(0.3);
    const sizes = envelope(carrier);
    progress(0.7);
    const spectrum = hannSpectrum(sizes);
    const amplitudes = amplitudesOf(spectrum);
    found(sheet, "envelopeMean", "A_m", mean(sizes), text.analytic, inUnitOf(signal));
    found(sheet, "envelopePeak", "A_max", extremes(sizes)[1], text.analytic, inUnitOf(signal));
    resolutionStep(sheet, signal, sizes.length);
    listLines(sheet, signal, amplitudes, spectrum, input.maxFrequency);

    const ruler = frequencyRuler(signal, sizes.length);
    sheet.plot(
      curvesPlot("envelope", plotText.envelope, timeRuler(signal), levelAxis(signal), [
        [input.band ? plotText.filtered : signal.name, carrier],
        [plotText.envelope, sizes],
      ]),
    );
    const shown = upTo(amplitudes, ruler, input.maxFrequency);
    sheet.plot(
      curvesPlot("spectrum", plotText.envelopeSpectrum, ruler, amplitudeAxis(signal), [[plotText.envelope, shown]]),
    );
    sheet.assume(text.periodic);
    offer("envelope", sizes);
    offer("frequencies", placesOn(ruler, amplitudes.length));
    offer("amplitudes", amplitudes);
  },
});
