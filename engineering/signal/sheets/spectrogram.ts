import { signalProblemText as problem } from "@/messages/methods/signal-inputs";
import {
  signalPlotText as plotText,
  signalText as text,
  signalTitleText as title,
} from "@/messages/methods/signal-sheets";
import { fill } from "@/messages/text";
import { pooled } from "../../figures/heat-map";
import { refuse } from "../../input-error";
import { group } from "../../method/fields";
import { defineMethod } from "../../method/method";
import { peakPlace } from "../moments";
import { amplitudesOf, averagedSpectrum, countSegments } from "../spectrum";
import { frequencyRuler, placesOn, timeRuler, upTo } from "./figures";
import { resolutionStep, segmentFields, segmentingOf } from "./segments";
import { DEFINITION, EXAMPLE_FILE, found, inUnitOf, pickSignal, SIGNAL_METHOD, signalFields } from "./signal-input";

const [MOST_CELLS, MOST_FRAMES] = [5e7, 200_000];
const DEPTH_DB = 80;

export const signalSpectrogram = defineMethod({
  ...SIGNAL_METHOD,
  id: "signal.spectrogram",
  title: title.spectrogram,
  summary: title.spectrogramSummary,
  input: group(title.spectrogram, { ...signalFields, ...segmentFields }),
  example: { file: EXAMPLE_FILE, segment: 128 },
  compute(input, sheet, progress, offer) {
    const signal = pickSignal(input, sheet);
    const { samples, sampleRate } = signal;
    // About as many frames as bins.
    const balanced = Math.min(samples.length, 2 ** Math.round(Math.log2(2 * Math.sqrt(samples.length))));
    const segmenting = segmentingOf(input, input.segment ?? balanced, samples.length);
    const { segment, hop } = segmenting;
    const [frames, bins] = [countSegments(samples.length, segmenting), (segment >> 1) + 1];
    if (frames > MOST_FRAMES) refuse("segment", fill(problem.tooManyFrames, { limit: MOST_FRAMES }));
    if (frames * bins > MOST_CELLS) refuse("overlap", problem.tooLarge);
    const cells = new Float64Array(frames * bins);
    averagedSpectrum([samples], segmenting, (power, frame) => {
      cells.set(amplitudesOf({ power, segment }), frame * bins);
      if (frame % 64 === 0) progress(frame / frames);
    });
    const columns = Array.from({ length: frames }, (_, frame) => cells.subarray(frame * bins, (frame + 1) * bins));

    const resolution = resolutionStep(sheet, signal, segment);
    const step = sheet.step(
      "timeStep",
      "Delta_t = H / f_s",
      { H: hop, f_s: sampleRate },
      { source: DEFINITION, unit: "s" },
    );
    found(sheet, "frames", "M", frames, text.framesNote);
    const [times, frequencies] = [{ ...timeRuler(signal, segment / 2), step }, frequencyRuler(signal, segment)];
    const middles = placesOn(times, frames);
    const peak = peakPlace(cells);
    found(sheet, "peakTime", "t_p", middles[Math.floor(peak / bins)], text.strongestCell, { unit: "s" });
    found(sheet, "peakFrequency", "f_p", (peak % bins) * resolution, text.strongestCell, { unit: "Hz" });
    found(sheet, "peakAmplitude", "A_p", cells[peak], text.strongestCell, inUnitOf(signal));

    const shown = columns.map((column) => upTo(column, frequencies, input.maxFrequency));
    const decibels = (amplitude: number): number =>
      amplitude ? Math.max(-DEPTH_DB, Math.round(20 * Math.log10(amplitude / cells[peak])) + 0) : -DEPTH_DB;
    const levels = pooled(shown).map((column) => column.map(decibels));
    // The deepest gaps of noise would take half of the colours.
    const sorted = Float64Array.from(levels.flat()).sort();
    const floor = sorted[Math.floor(sorted.length / 10)];
    sheet.plot({
      ...{ name: "spectrogram", title: title.spectrogram, x: times.axis, y: frequencies.axis, series: [] },
      heatMap: {
        x: [middles[0] - step / 2, middles[frames - 1] + step / 2],
        y: [-resolution / 2, (shown[0].length - 0.5) * resolution],
        level: { label: plotText.belowPeak, unit: "dB" },
        columns: levels.map((column) => column.map((level) => Math.max(level, floor))),
      },
    });
    sheet.assume(text.oneSided, text.pooled);
    offer("times", middles);
    offer("frequencies", placesOn(frequencies, bins));
    for (const [frame, column] of columns.entries()) offer(`amplitudes.${frame}`, column);
  },
});
