import { isInputError } from "@/engineering/input-error";
import type { Channel } from "@/engineering/signal/channel";
import { unitLike } from "@/engineering/units/unit";
import { formatText as text } from "@/messages/formats";
import { fill, type Text } from "@/messages/text";
import { excerpt } from "./table/cells";
import { sampleRateOf } from "./table/sample-rate";
import { likelyTimeUnit, looksLikeTime, timeUnitOf } from "./table/time-column";

const SNIFFED_SAMPLES = 1000;
const FEWEST_UNNAMED = 16;

/** The rate of stamps that have no lines to be named by, or null if they do not only rise. */
export function rateOfStamps(
  name: string,
  stamps: Float64Array,
  secondsPerUnit: number,
  warnings: Text[],
): number | null {
  const irregular: Text[] = [];
  try {
    const rate = sampleRateOf(stamps, secondsPerUnit, (row) => row, irregular);
    if (rate && irregular.length) warnings.push(fill(text.unevenStamps, { name, rate: { value: rate, unit: "Hz" } }));
    return rate;
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

/**
 * Among channels that belong together, one that holds time gives its rate to the others of its length, and is no
 * channel. `ownName` is a channel's name without its group's, and empty for a matrix's first column.
 */
export function withTimeAsRate(
  channels: Channel[],
  warnings: Text[],
  ownName: (channel: Channel) => string = ({ name }) => name,
): Channel[] {
  const isCut = warnings.includes(text.cutShort);
  for (const [at, time] of channels.entries()) {
    const { samples, unit } = time;
    const heading = { name: ownName(time), unit };
    const isFirst = at === 0 && samples.length >= FEWEST_UNNAMED && heading.name === "";
    if (!looksLikeTime(heading, [...samples.subarray(0, SNIFFED_SAMPLES)], isFirst)) continue;
    const isTimed = (other: Channel): boolean => other !== time && (isCut || other.samples.length === samples.length);
    if (!channels.some(isTimed)) continue;
    const name = excerpt(time.name) || "1";
    const stated = timeUnitOf(heading);
    const timeUnit = stated ?? likelyTimeUnit(samples[0]);
    const rate = rateOfStamps(name, samples, unitLike(timeUnit, "s")!.factor, warnings);
    if (!rate) continue;
    if (!stated) warnings.push(fill(text.timeAssumed, { name, unit: timeUnit }));
    return channels
      .filter((other) => other !== time)
      .map((other) => (isTimed(other) ? { ...other, sampleRate: other.sampleRate ?? rate } : other));
  }
  return channels;
}
