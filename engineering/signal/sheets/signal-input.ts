import { signalInputText as label, signalProblemText as problem } from "@/messages/methods/signal-inputs";
import { signalLabels, signalText as text } from "@/messages/methods/signal-sheets";
import { fill, type Text } from "@/messages/text";
import { refuse } from "../../input-error";
import { positive, recording, words } from "../../method/fields";
import type { Source } from "../../sheet/sheet";
import type { SheetBuilder } from "../../sheet/sheet-builder";
import { parseUnit } from "../../units/unit";
import { isFlat, ratesDiffer, type Channel, type Recording } from "../channel";

export type StepName = keyof typeof signalLabels.steps;
export type SignalSheet = SheetBuilder<StepName, never>;
export type SignalInput = { file: Recording; channel?: string; rate?: number };
export type Signal = Channel & { sampleRate: number };

export const DEFINITION: Source = { name: text.definition, basis: "derived" };
export const SIGNAL_METHOD = { version: 1, heavy: true, labels: signalLabels };
export const EXAMPLE_FILE = "gearbox.csv";

export const signalFields = {
  file: recording(label.file),
  channel: words(label.channel, label.channelHint).optional(),
  rate: positive(label.rate, "Hz", { min: 1e-9, max: 1e12, hint: label.rateHint }).optional(),
};

export function hertz(value: number): { value: number; unit: string } {
  return { value, unit: "Hz" };
}

/** By its name, in any case; the first when none is named. `field` is where a wrong name is refused. */
export function channelOf({ name: file, channels }: Recording, name: string | undefined, field: string): Channel {
  const channel =
    channels.find((one) => name === undefined || one.name === name) ??
    channels.find((one) => one.name.toLowerCase() === name?.toLowerCase());
  if (channel) return channel;
  const names = channels.slice(0, 20).map((one) => one.name);
  refuse(field, fill(problem.noSuchChannel, { file, name: name ?? "", names: names.join(", ") }));
}

function longEnough(channel: Channel, file: string, field: string): Channel {
  return channel.samples.length < 2 ? refuse(field, fill(problem.oneSample, { file })) : channel;
}

/** The channel to work on, which the sheet then describes. A rate that is given replaces the file's. */
export function pickChannel({ file, channel: name, rate }: SignalInput, sheet: SignalSheet): Channel {
  const channel = longEnough(channelOf(file, name, "channel"), file.name, "file");
  const { samples, unit } = channel;
  const sampleRate = rate ?? channel.sampleRate;
  if (ratesDiffer(sampleRate, channel.sampleRate)) {
    sheet.warn("rate", fill(problem.rateReplaced, { own: hertz(channel.sampleRate!), rate: hertz(rate!) }));
  }
  if (name === undefined && file.channels.length > 1) {
    sheet.warn("channel", fill(problem.firstChannel, { name: channel.name, count: file.channels.length }));
  }
  if (isFlat(samples)) sheet.warn("channel", fill(problem.constant, { name: channel.name }));
  sheet.value("channel", channel.name);
  sheet.value("unit", unit);
  found(sheet, "samples", "N", samples.length, fill(text.ofChannel, { name: channel.name }));
  if (sampleRate)
    found(sheet, "sampleRate", "f_s", sampleRate, rate ? text.fromInputs : text.ofRecording, { unit: "Hz" });
  sheet.assume(unit ? fill(text.ownUnit, { unit }) : text.noUnit);
  return { ...channel, sampleRate };
}

export function withRate(channel: Channel, file: Recording): Signal {
  return {
    ...channel,
    sampleRate: channel.sampleRate ?? refuse("rate", fill(problem.rateMissing, { file: file.name })),
  };
}

export function pickSignal(input: SignalInput, sheet: SignalSheet): Signal {
  return withRate(pickChannel(input, sheet), input.file);
}

/** The same channel of another recording, which must have the same rate and unit. */
export function matchingSignal(other: Recording, field: string, signal: Signal, input: SignalInput): Signal {
  const name = other.channels.length === 1 && input.channel === undefined ? undefined : signal.name;
  const channel = longEnough(channelOf(other, name, field), other.name, field);
  const own = withRate({ ...channel, sampleRate: input.rate ?? channel.sampleRate }, other);
  const file = other.name;
  const rates = [channel, channelOf(input.file, signal.name, "channel")].map(
    ({ sampleRate }) => sampleRate ?? input.rate!,
  );
  if (ratesDiffer(rates[0], rates[1])) {
    refuse(field, fill(problem.ratesDiffer, { file, own: hertz(rates[0]), wanted: hertz(rates[1]) }));
  }
  if (own.unit && signal.unit && own.unit.toLowerCase() !== signal.unit.toLowerCase()) {
    refuse(field, fill(problem.unitsDiffer, { file, own: own.unit, wanted: signal.unit }));
  }
  return own;
}

type Shown = { unit?: string; of?: Text; source?: Source };

/** A step that the samples give, not a formula. */
export function found(
  sheet: SignalSheet,
  name: StepName,
  symbol: string,
  value: number,
  note: Text,
  shown: Shown = {},
): number {
  return sheet.found(name, symbol, value, { source: DEFINITION, note, ...shown });
}

/** How to show a value that is in the channel's own unit. A step would convert any unit but an SI one. */
export function inUnitOf({ unit }: Channel): Shown {
  if (!unit) return {};
  const known = parseUnit(unit);
  return known?.factor === 1 && !known.offset ? { unit } : { of: fill(text.inUnit, { unit }) };
}

/** In cycles a sample. */
export function belowNyquist(frequency: number, { sampleRate }: Signal, field: string): number {
  if (2 * frequency >= sampleRate) refuse(field, fill(problem.aboveNyquist, { limit: hertz(sampleRate / 2) }));
  return frequency / sampleRate;
}
