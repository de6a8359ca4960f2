import { detectionText as text } from "@/messages/detection";
import { fill, type Text } from "@/messages/text";
import { refuse } from "../../input-error";
import { parseUnit, unitLike } from "../../units/unit";
import { isFlat, ratesDiffer, type Channel, type Recording } from "../channel";
import { matchChannels, signalsOf } from "./match-channels";

/** A channel with a known rate. `gain` converts its samples to the unit of the references. */
export type Signal = { samples: Float64Array; rate: number; gain: number };
export type Reconciled = { name: string; signals: Map<string, Signal> };
export type Reconciliation = {
  channels: { name: string; unit: string | null }[];
  references: Reconciled[];
  /** False when no rate is known: every signal then has the rate 1, and frequencies are in cycles a sample. */
  isTimed: boolean;
  settle(suspect: Recording): Reconciled;
};
export type ChannelOptions = { rate?: number; channel?: string };

function mismatch(field: string, recording: Recording, wanted: string[]): never {
  const has = recording.channels.map(({ name }) => name).join(", ");
  refuse(field, fill(text.channelsDiffer, { file: recording.name, has, wanted: wanted.join(", ") }));
}

/** The name in the first reference of the channel that any reference calls `only`. */
function chosenChannel(references: Recording[], all: string[], only: string): string {
  for (const reference of references) {
    const wanted = signalsOf(reference).filter((one) => one.name.trim().toLowerCase() === only.trim().toLowerCase());
    const channel = wanted.find(({ name }) => name === only) ?? wanted[0];
    const found = [...matchChannels(reference, all).channels].find(([, own]) => own === channel);
    if (found) return found[0];
  }
  mismatch("channel", references[0], [only]);
}

function sharedChannels(references: Recording[], all: string[], only: string | undefined, warnings: Text[]): string[] {
  let names = only === undefined ? all : [chosenChannel(references, all, only)];
  for (const reference of references) {
    const { channels } = matchChannels(reference, all);
    const held = names.filter((name) => channels.has(name));
    if (!held.length) mismatch(only === undefined ? "reference" : "channel", reference, names);
    const live = held.filter((name) => !isFlat(channels.get(name)!.samples));
    if (!live.length) refuse("reference", fill(text.flat, { file: reference.name, channels: held.join(", ") }));
    const lost = names.filter((name) => !live.includes(name));
    if (lost.length) warnings.push(fill(text.channelsLeftOut, { file: reference.name, channels: lost.join(", ") }));
    names = live;
  }
  return names;
}

function gainTo(unit: string | null, channel: Channel, file: string, field: string): number {
  if (!unit || !channel.unit || unit.toLowerCase() === channel.unit.toLowerCase()) return 1;
  // In a recording, g is an acceleration.
  const like = unitLike(unit, "m/s^2") ? "m/s^2" : unit;
  const [from, to] = [unitLike(channel.unit, like), like === unit ? parseUnit(unit) : unitLike(unit, like)];
  if (from && to) return from.factor / to.factor;
  refuse(field, fill(text.unitsDiffer, { file, channel: channel.name, unit: channel.unit, wanted: unit }));
}

/** Equal for equal samples, so that a copy is known without keeping the original (FNV-1a, in two lanes). */
export function fingerprintOf({ samples }: Signal): string {
  const words = new Uint32Array(samples.buffer, samples.byteOffset, 2 * samples.length);
  let [low, high] = [0x811c9dc5, 0x811c9dc5];
  for (let at = 0; at < words.length; at += 2) {
    low = Math.imul(low ^ words[at] ^ (high >>> 15), 0x01000193);
    high = Math.imul(high ^ words[at + 1] ^ (low >>> 15), 0x01000193);
  }
  return `${samples.length} ${low} ${high}`;
}

/** Matches channels and settles rates and units, or refuses by the file's name. */
export function reconcile(references: Recording[], options: ChannelOptions, warnings: Text[]): Reconciliation {
  if (!references.length) refuse("reference", text.noReferences);
  const all = signalsOf(references[0]).map(({ name }) => name);
  const names = sharedChannels(references, all, options.channel, warnings);
  const inReferences = (name: string): Channel[] =>
    references.map((one) => matchChannels(one, all).channels.get(name)!);
  const channels = names.map((name) => ({ name, unit: inReferences(name).find(({ unit }) => unit)?.unit ?? null }));
  const isTimed = Boolean(options.rate) || names.flatMap(inReferences).some(({ sampleRate }) => sampleRate);
  if (!isTimed) warnings.push(text.noRate);
  let toldOfPosition = false;

  function settle(recording: Recording, field: string): Reconciled {
    const file = recording.name;
    const matched = matchChannels(recording, all);
    if (matched.byPosition && !toldOfPosition)
      warnings.push(fill(text.byPosition, { file, first: references[0].name }));
    toldOfPosition ||= matched.byPosition;
    const signals = new Map<string, Signal>();
    for (const { name, unit } of channels) {
      const channel = matched.channels.get(name);
      if (!channel) continue;
      if (!isTimed && channel.sampleRate) refuse("rate", fill(text.rateMissing, { file: references[0].name }));
      const rate = isTimed
        ? (channel.sampleRate ?? options.rate ?? refuse("rate", fill(text.rateMissing, { file })))
        : 1;
      if (!signals.size && options.rate && ratesDiffer(rate, options.rate)) {
        warnings.push(fill(text.ownRate, { file, rate: { value: rate, unit: "Hz" } }));
      }
      signals.set(name, { samples: channel.samples, rate, gain: gainTo(unit, channel, file, field) });
    }
    if (!signals.size) mismatch(field, recording, names);
    return { name: file, signals };
  }

  // A copy of a reference tells nothing of how healthy recordings vary, and would tighten the threshold.
  const distinct = new Map<string, Reconciled>();
  for (const reference of references.map((recording) => settle(recording, "reference"))) {
    const key = [...reference.signals.values()].map(fingerprintOf).join();
    const twin = distinct.get(key);
    if (twin) warnings.push(fill(text.duplicate, { file: reference.name, twin: twin.name }));
    else distinct.set(key, reference);
  }
  return { channels, references: [...distinct.values()], isTimed, settle: (suspect) => settle(suspect, "suspect") };
}
