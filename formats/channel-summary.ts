import { mean, rms } from "@/engineering/numerics/statistics";
import type { Channel } from "@/engineering/signal/channel";

export type ChannelSummary = Omit<Channel, "samples"> & { samples: number; first: number; mean: number; rms: number };

export function summarizeChannel({ name, unit, sampleRate, samples }: Channel): ChannelSummary {
  return { name, unit, samples: samples.length, sampleRate, first: samples[0], mean: mean(samples), rms: rms(samples) };
}
