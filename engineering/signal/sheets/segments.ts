import { signalInputText as label, signalProblemText as problem, windowText } from "@/messages/methods/signal-inputs";
import { fill } from "@/messages/text";
import { refuse } from "../../input-error";
import { choice, count, positive, quantity } from "../../method/fields";
import type { Segmenting } from "../spectrum";
import type { WindowName } from "../windows";
import { DEFINITION, type Signal, type SignalSheet } from "./signal-input";

export const maxFrequencyField = positive(label.maxFrequency, "Hz", { hint: label.maxFrequencyHint }).optional();

export const segmentFields = {
  window: choice(label.window, windowText).prefault("hann"),
  segment: count(label.segment, { min: 2, max: 1e9, symbol: "L", hint: label.segmentHint }).optional(),
  overlap: quantity(label.overlap, "%", { min: 0, max: 0.95 }).prefault("50 %"),
  maxFrequency: maxFrequencyField,
};

export function segmentingOf(
  { window, overlap }: { window: WindowName; overlap: number },
  segment: number,
  shortest: number,
): Segmenting {
  if (segment > shortest) refuse("segment", fill(problem.segmentTooLong, { samples: shortest }));
  return { window, segment, hop: Math.max(1, segment - Math.floor(overlap * segment)) };
}

export function resolutionStep(sheet: SignalSheet, { sampleRate }: Signal, segment: number): number {
  return sheet.step(
    "resolution",
    "Delta_f = f_s / L",
    { f_s: sampleRate, L: segment },
    { source: DEFINITION, unit: "Hz" },
  );
}
