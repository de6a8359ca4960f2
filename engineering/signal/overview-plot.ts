import { recordingText } from "@/messages/datasets";
import { fill, verbatim } from "@/messages/text";
import type { Plot } from "../figures/plot";
import { thinned } from "../numerics/extremes";
import type { Channel } from "./channel";

export function overviewPlot({ name, unit, sampleRate, samples }: Channel): Plot {
  const axis = sampleRate ? { step: 1 / sampleRate } : { start: 1, step: 1 };
  return {
    name,
    title: fill(recordingText.channelPlot, { name }),
    x: sampleRate
      ? { label: recordingText.time, unit: "s" }
      : { label: recordingText.sampleNumber, unit: "", whole: true },
    y: { label: verbatim(name), unit: unit ?? "" },
    series: [{ label: name, ...thinned(samples, { ...axis, stretches: 300 }) }],
  };
}
