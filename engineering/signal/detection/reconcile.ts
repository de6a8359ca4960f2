import { detectionText as text } from "@/messages/detection";
import { fill, type Text } from "@/messages/text";
import { refuse } from "../../input-error";
import { parseUnit, unitLike } from "../../units/unit";
import type { Channel, Recording } from "../channel";

/** A channel with a known rate. `gain` converts its samples to the unit of the references. */
export type Signal = { samples: Float64Array; rate: number; gain: number };
export type Reconciled = { name: string; signals: Map<string, Signal> };
export type Reconciliation = {
  channels: { name: string; unit: string | null }[];
  references: Reconciled[];
  suspects: Reconciled[];
  warnings: Text[];
};
export type DetectionOptions = { rate?: number; channel?: string };

const RATE_TOLERANCE = 1e-3;

export function ratesDiffer(first: number, second: number): boolean {
  return Math.abs(first / second - 1) > RATE_TOLERANCE;
}

export function isFlat(samples: Float64Array): boolean {
  return samples.every((sample) => sample === samples[0]);
}

function channelNamed({ channels }: Recording, name: string): Channel | undefined {
  const folded = (own: string): string => own.trim().toLowerCase();
  return channels.find((one) => one.name === name) ?? channels.find((one) => folded(one.name) === folded(name));
}

function mismatch(field: string, recording: Recording, wanted: string[]): never {
  const has = recording.channels.map(({ name }) => name).join(", ");
  refuse(field, fill(text.channelsDiffer, { file: recording.name, has, wanted: wanted.join(", ") }));
}

function sharedChannels(references: Recording[], only: string | undefined, warnings: Text[]): string[] {
  let names = only === undefined ? references[0].channels.map(({ name }) => name) : [only];
  for (const reference of references) {
    const held = names.filter((name) => channelNamed(reference, name));
    if (!held.length) mismatch(only === undefined ? "reference" : "channel", reference, names);
    const live = held.filter((name) => !isFlat(channelNamed(reference, name)!.samples));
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

/** Matches channels by name and settles rates and units, or refuses by the file's name. */
export function reconcile(references: Recording[], suspects: Recording[], options: DetectionOptions): Reconciliation {
  if (!references.length) refuse("reference", text.noReferences);
  const warnings: Text[] = [];
  const channels = sharedChannels(references, options.channel, warnings).map((name) => ({
    name,
    unit: references.map((reference) => channelNamed(reference, name)!.unit).find(Boolean) ?? null,
  }));

  function settle(recording: Recording, field: string): Reconciled {
    const file = recording.name;
    const signals = new Map<string, Signal>();
    for (const { name, unit } of channels) {
      const channel = channelNamed(recording, name);
      if (!channel) continue;
      const rate = channel.sampleRate ?? options.rate ?? refuse("rate", fill(text.rateMissing, { file }));
      if (!signals.size && options.rate && ratesDiffer(rate, options.rate)) {
        warnings.push(fill(text.ownRate, { file, rate: { value: rate, unit: "Hz" } }));
      }
      signals.set(name, { samples: channel.samples, rate, gain: gainTo(unit, channel, file, field) });
    }
    if (!signals.size)
      mismatch(
        field,
        recording,
        channels.map(({ name }) => name),
      );
    return { name: file, signals };
  }

  // A copy of a reference tells nothing of how healthy recordings vary, and would tighten the threshold.
  const distinct: Reconciled[] = [];
  for (const reference of references.map((recording) => settle(recording, "reference"))) {
    const twin = distinct.find((other) => isSameRecording(reference, other));
    if (twin) warnings.push(fill(text.duplicate, { file: reference.name, twin: twin.name }));
    else distinct.push(reference);
  }
  return { channels, references: distinct, suspects: suspects.map((one) => settle(one, "suspect")), warnings };
}

export function isSameRecording(first: Reconciled, second: Reconciled): boolean {
  return [...first.signals].every(([name, { samples }]) => {
    const other = second.signals.get(name)?.samples;
    return other?.length === samples.length && samples.every((sample, at) => sample === other[at]);
  });
}
