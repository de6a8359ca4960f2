import { certificateText as text } from "@/messages/instruments";
import { fieldText, kindText } from "@/messages/records";
import { fill, joined, type Text } from "@/messages/text";
import { refuse } from "../input-error";
import { validate } from "../method/validate";
import type { Block, Fact } from "../sheet/blocks";
import type { Sheet } from "../sheet/sheet";
import { addDays } from "../units/calendar";
import { calibrationSchema, type Calibration } from "./channel-calibration";
import type { Line } from "./regression";

export type Validity = "valid" | "dueSoon" | "overdue";
const SOON_DAYS = 30;

export function validityOf(dueOn: string, today: string): Validity {
  return dueOn < today ? "overdue" : dueOn <= addDays(today, SOON_DAYS) ? "dueSoon" : "valid";
}

/** The line that a run of `calibration.linear` certifies, if it may certify one. */
export function certifiedLine({ method, values, checks }: Sheet, input: unknown): Calibration {
  if (method !== "calibration.linear") refuse("runId", text.otherMethod);
  const pooled = values.pooled as Line | null;
  if (!pooled) refuse("runId", text.notPooled);
  if (checks.some(({ status }) => status === "fail")) refuse("runId", text.failedCheck);
  const { xUnit: unit, yUnit: readingUnit } = input as { xUnit?: string; yUnit?: string };
  if (!unit?.trim() || !readingUnit?.trim()) refuse("runId", text.unitsMissing);
  const { slope, meanX: atValue, meanY: atReading, lowestX, highestX } = pooled;
  return validate(calibrationSchema, { unit, readingUnit, slope, atValue, atReading, range: [lowestX, highestX] });
}

/** `100 mV/g`, or `0.048 V/(kgf·m)`, without the number. */
export function sensitivityUnit({ readingUnit, unit }: Calibration): string {
  return [readingUnit, unit].map((part) => (/[/·*. ]/.test(part) ? `(${part})` : part)).join("/");
}

/** Its certificate, or else its sensitivity. */
export function calibrationName(calibration: Calibration): Text {
  const { certificate, slope } = calibration;
  return certificate ? fill(text.ofInstrument, certificate) : joined(slope, sensitivityUnit(calibration), " ");
}

export function certificateFacts(calibration: Calibration): Fact[] {
  const { certificate, range, slope, atValue, atReading, unit, readingUnit } = calibration;
  return [
    { label: text.issuedOn, value: { date: certificate!.issuedOn } },
    { label: text.dueOn, value: { date: certificate!.dueOn } },
    { label: text.sensitivity, value: joined(slope, sensitivityUnit(calibration), " ") },
    { label: text.zero, value: joined(atReading - slope * atValue, readingUnit, " ") },
    { label: text.range, value: fill(text.fromTo, { low: range![0], high: range![1], unit }) },
  ];
}

/** What stands above the calculation in a certificate's document. */
export function certificateBlocks(
  calibration: Calibration,
  maker: { manufacturer: string; serialNumber: string },
): Block[] {
  const { number, instrument } = calibration.certificate!;
  const identity = [
    { label: kindText.instrument, value: instrument },
    { label: fieldText.manufacturer, value: maker.manufacturer },
    { label: fieldText.serialNumber, value: maker.serialNumber },
  ];
  return [
    { kind: "heading", id: "certificate", text: fill(text.title, { number }) },
    { kind: "facts", facts: [...identity.filter(({ value }) => value), ...certificateFacts(calibration)] },
  ];
}
