import { signalInputText as label, signalProblemText as problem } from "@/messages/methods/signal-inputs";
import { signalText as text } from "@/messages/methods/signal-sheets";
import { fill, type Text } from "@/messages/text";
import { refuse } from "../../input-error";
import { count, group, positive, quantity, words } from "../../method/fields";
import type { Recording } from "../channel";
import { findMeshLine, steadyTurns, trackedTurns } from "../mesh-speed";
import { risingEdges, strayEdge } from "../tacho";
import { channelOf, DEFINITION, found, hertz, type Signal, type SignalSheet } from "./signal-input";

type Tacho = { channel: string; pulses: number };
export type ShaftInput = { speed?: number; teeth?: number; speedRange: number; tacho?: Tacho };
/** `marks` are where each whole turn starts and the last one ends, in samples; `note` says how they were found. */
export type Turns = { marks: number[]; note: Text };

export const shaftFields = {
  speed: positive(label.speed, "rpm", { hint: label.speedHint }).optional(),
  teeth: count(label.teeth, { min: 4, max: 2000, symbol: "z", hint: label.teethHint }).optional(),
  speedRange: quantity(label.speedRange, "%", { min: 0, max: 0.3, hint: label.speedRangeHint }).prefault("2 %"),
  tacho: group(label.tacho, {
    channel: words(label.tachoChannel),
    pulses: count(label.pulses, { max: 100_000 }).prefault(1),
  }).optional(),
};
export const EXAMPLE_SHAFT = { speed: "1480 rpm", teeth: 23 };

const FEWEST_PER_TURN = 4;

function tachoTurns({ channel: name, pulses }: Tacho, signal: Signal, file: Recording): Turns {
  const tacho = channelOf(file, name, "tacho.channel");
  const ownRate = channelOf(file, signal.name, "channel").sampleRate;
  const scale = ownRate && tacho.sampleRate ? ownRate / tacho.sampleRate : 1;
  const edges = risingEdges(tacho.samples).map((edge) => edge * scale);
  const stray = strayEdge(edges);
  if (stray !== undefined) {
    refuse(
      "tacho.channel",
      fill(problem.strayPulse, { file: file.name, time: { value: stray / signal.sampleRate, unit: "s" } }),
    );
  }
  // One pulse a turn, since the others may be unevenly spaced.
  const marks = edges.filter((edge, at) => at % pulses === 0 && edge <= signal.samples.length);
  if (marks.length < 2) refuse("tacho.channel", fill(problem.fewPulses, { file: file.name, count: edges.length }));
  return { marks, note: text.fromTacho };
}

function turnsBySpeed(
  { speed, teeth, speedRange }: ShaftInput,
  { samples, sampleRate }: Signal,
  { name: file }: Recording,
): Turns {
  const period = (2 * Math.PI * sampleRate) / (speed ?? refuse("speed", problem.speedMissing));
  if (period < FEWEST_PER_TURN) refuse("speed", fill(problem.tooFast, { limit: FEWEST_PER_TURN }));
  if (period * (1 - speedRange) > samples.length + 0.5) refuse("speed", fill(problem.underOneTurn, { file }));
  if (!teeth || !speedRange) return { marks: steadyTurns(samples.length, period), note: text.asGiven };
  const mesh = { file, frequency: hertz((teeth / period) * sampleRate) };
  if (2 * teeth * (1 + speedRange) >= period) refuse("teeth", fill(problem.meshTooHigh, mesh));
  const line = findMeshLine(samples, teeth / period, speedRange) ?? refuse("speed", fill(problem.noMeshLine, mesh));
  const tracked = trackedTurns(samples, line, speedRange, teeth);
  return tracked
    ? { marks: tracked, note: text.fromMeshPhase }
    : { marks: steadyTurns(samples.length, teeth / line), note: text.fromMeshLines };
}

/** From the tacho if there is one, else from the mesh harmonics near the nominal speed, else at the speed as given. */
export function turnsOf(input: ShaftInput, signal: Signal, file: Recording): Turns {
  const turns = input.tacho ? tachoTurns(input.tacho, signal, file) : turnsBySpeed(input, signal, file);
  return turns.marks.length < 2 ? refuse("speed", fill(problem.underOneTurn, { file: file.name })) : turns;
}

/** Puts the mean speed on the sheet, and returns it. */
export function speedSteps(
  sheet: SignalSheet,
  { marks, note }: Turns,
  { sampleRate }: Signal,
  input: ShaftInput,
): number {
  const n = found(sheet, "turns", "n", marks.length - 1, note);
  const T = found(sheet, "turnsDuration", "T", (marks[n] - marks[0]) / sampleRate, note, { unit: "s" });
  const speed = sheet.step("speed", "omega = 2 * pi * n / T", { n, T }, { source: DEFINITION, unit: "rpm" });
  if (input.tacho && input.speed && Math.abs(speed / input.speed - 1) > 0.2)
    sheet.warn("tacho.pulses", problem.farFromNominal);
  if (note === text.fromMeshLines || note === text.asGiven) sheet.assume(text.steadySpeed);
  return speed;
}
