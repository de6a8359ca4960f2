import { recordingText } from "@/messages/datasets";
import { fill, verbatim } from "@/messages/text";
import type { Plot } from "../figures/plot";
import type { Channel } from "./channel";

const BUCKETS = 300;

/** The least and greatest sample of each stretch, in their order, so that no peak is hidden. */
export function overviewPlot({ name, unit, sampleRate, samples }: Channel): Plot {
  const stretch = Math.ceil(samples.length / BUCKETS);
  const picked: number[] = [];
  for (let start = 0; start < samples.length; start += stretch) {
    let [least, greatest] = [start, start];
    for (let at = start; at < Math.min(start + stretch, samples.length); at++) {
      if (samples[at] < samples[least]) least = at;
      if (samples[at] > samples[greatest]) greatest = at;
    }
    picked.push(...new Set([Math.min(least, greatest), Math.max(least, greatest)]));
  }
  return {
    name,
    title: fill(recordingText.channelPlot, { name }),
    x: sampleRate
      ? { label: recordingText.time, unit: "s" }
      : { label: recordingText.sampleNumber, unit: "", whole: true },
    y: { label: verbatim(name), unit: unit ?? "" },
    series: [
      {
        label: name,
        x: picked.map((at) => (sampleRate ? at / sampleRate : at + 1)),
        y: picked.map((at) => samples[at]),
      },
    ],
  };
}
