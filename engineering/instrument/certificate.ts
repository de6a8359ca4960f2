import { certificateText as text, channelCalibrationText } from "@/messages/instruments";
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

function sensitivityOf(calibration: Calibration): Text {
  return joined(calibration.slope, sensitivityUnit(calibration), " ");
}

/** Its certificate, or else its sensitivity. */
export function calibrationName(calibration: Calibration): Text {
  return calibration.certificate ? fill(text.ofInstrument, calibration.certificate) : sensitivityOf(calibration);
}

/** For the trail of a number. A certificate that the team does not hold is only what an imported dataset states. */
export function calibrationInFull(calibration: Calibration, isHeld: boolean): Text {
  const { certificate, atReading, readingUnit } = calibration;
  const sensitivity = sensitivityOf(calibration);
  if (!certificate) {
    const zero = joined(atReading, readingUnit, " ");
    return fill(atReading ? channelCalibrationText.typedWithZero : channelCalibrationText.typedOnly, {
      sensitivity,
      zero,
    });
  }
  const dates = { from: { date: certificate.issuedOn }, to: { date: certificate.dueOn } };
  const inFull = fill(text.inFull, { name: calibrationName(calibration), sensitivity, ...dates });
  return isHeld ? inFull : fill(channelCalibrationText.fromElsewhere, { certificate: inFull });
}

export function certificateFacts(calibration: Calibration): Fact[] {
  const { certificate, range, slope, atValue, atReading, unit, readingUnit } = calibration;
  return [
    { label: text.issuedOn, value: { date: certificate!.issuedOn } },
    { label: text.dueOn, value: { date: certificate!.dueOn } },
    { label: text.sensitivity, value: sensitivityOf(calibration) },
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
