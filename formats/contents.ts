import { refuse } from "@/engineering/input-error";
import type { Channel } from "@/engineering/signal/channel";
import { formatText as text } from "@/messages/formats";
import { fill, type Text } from "@/messages/text";
import { excerpt } from "./table/cells";

/** What any reader makes of a file. */
export type Contents = { channels: Channel[]; warnings: Text[] };

/** Greater than any measurement, and small enough for a sum of squares not to overflow. */
const LARGEST_SAMPLE = 1e100;
const MOST_WARNINGS = 50;

function firstUnusable(samples: Float64Array): number {
  for (let at = 0; at < samples.length; at++) if (!(Math.abs(samples[at]) <= LARGEST_SAMPLE)) return at;
  return -1;
}

/** NaN at the end is how a short column is padded to fill a matrix. Anywhere else, it costs the channel. */
function usablePart(channel: Channel, warnings: Text[], problems: Text[]): Channel[] {
  const { name, samples } = channel;
  const bad = firstUnusable(samples);
  if (bad < 0) return [channel];
  if (bad > 1 && samples.subarray(bad).every(Number.isNaN)) {
    warnings.push(fill(text.padded, { name, sample: bad + 1 }));
    return [{ ...channel, samples: samples.subarray(0, bad) }];
  }
  const problem = fill(text.notFinite, { name, sample: bad + 1, value: String(samples[bad]) });
  problems.push(problem);
  warnings.push(fill(text.channelLeftOut, { problem }));
  return [];
}

function label(words: string): string {
  return excerpt(words.replace(/\p{Cc}/gu, " ").trim(), 200);
}

/** What holds for every format: distinct, printable names, a positive rate or none, and finite samples. */
export function checked({ channels, warnings }: Contents): Contents {
  const copies = new Map<string, number>();
  const problems: Text[] = [];
  const usable = channels
    .filter(({ samples }) => samples.length)
    .flatMap(({ name: own, unit, sampleRate, samples }, at) => {
      const wanted = label(own) || `ch${at + 1}`;
      let name = wanted;
      while (copies.has(name)) name = `${wanted} ${copies.set(wanted, copies.get(wanted)! + 1).get(wanted)}`;
      copies.set(name, 1);
      const rate = sampleRate && sampleRate > 0 && Number.isFinite(sampleRate) ? sampleRate : null;
      return usablePart({ name, unit: label(unit ?? "") || null, sampleRate: rate, samples }, warnings, problems);
    });
  if (!usable.length) {
    if (warnings.includes(text.cutShort)) problems.push(text.cutTooShort);
    const cause = warnings.length ? fill(text.noSignalBecause, { cause: warnings[0] }) : text.noSignal;
    refuse("file", problems[0] ?? cause);
  }
  const more = warnings.length - MOST_WARNINGS;
  const shown = more > 1 ? [...warnings.slice(0, MOST_WARNINGS), fill(text.moreWarnings, { count: more })] : warnings;
  return { channels: usable, warnings: shown };
}
