import type { Channel, Recording } from "../channel";

/** Shorter variables, such as a rate or a speed saved beside the signal, are no channels. */
const FEWEST_SAMPLES = 16;
/** Files whose channels are named after a program's variables, which people name after each file. */
const OF_VARIABLES = /\.(mat|np[yz])$/i;

const folded = (name: string): string => name.trim().toLowerCase();
/** "X097_DE_time" and "X105_DE_time" are one sensor, but "a1" and "a2" are two. */
const withoutSerial = (name: string): string => folded(name).replace(/\d{3,}/g, "#");

export function signalsOf({ channels }: Recording): Channel[] {
  const long = channels.filter(({ samples }) => samples.length >= FEWEST_SAMPLES);
  return long.length ? long : channels;
}

function byName(channels: Channel[], name: string): Channel | undefined {
  for (const key of [(own: string): string => own, folded, withoutSerial]) {
    const found = channels.filter((one) => key(one.name) === key(name));
    if (found.length === 1) return found[0];
  }
  return channels.find((one) => one.name === name);
}

export type Matched = { channels: Map<string, Channel>; byPosition: boolean };

/**
 * A recording's channels under the first reference's `names`. Position decides only where no name matches, the counts
 * agree, and the names can hardly mean another sensor.
 */
export function matchChannels(recording: Recording, names: string[]): Matched {
  const own = signalsOf(recording);
  const named = names.flatMap((name): [string, Channel][] => {
    const channel = byName(own, name);
    return channel ? [[name, channel]] : [];
  });
  const distinct = new Set(named.map(([, channel]) => channel)).size === named.length;
  const exact = named.filter(([name, channel]) => distinct || folded(channel.name) === folded(name));
  const isFree = own.length === 1 || OF_VARIABLES.test(recording.name);
  const byPosition = !exact.length && own.length === names.length && isFree;
  return { channels: new Map(byPosition ? names.map((name, at) => [name, own[at]]) : exact), byPosition };
}
