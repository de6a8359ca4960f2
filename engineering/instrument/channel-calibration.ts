import { z } from "zod";
import { calibrationNoteText as text } from "@/messages/instruments";
import { fill, type Locale, type Text } from "@/messages/text";
import { refuse } from "../input-error";
import { plainString } from "../method/validate";
import { splitQuantity } from "../units/quantity";
import { parseUnit, unitLike } from "../units/unit";

const unitName = plainString(200).min(1);
const moderate = z.number().min(-1e40).max(1e40);

/**
 * How a sensor's reading becomes a value: value = atValue + (reading − atReading) / slope. It is held about a point
 * amid the data, so that it stays exact far from the origin. It is stored, and travels in datasets.
 */
export const calibrationSchema = z.object({
  unit: unitName,
  readingUnit: unitName,
  slope: moderate.refine((slope) => Math.abs(slope) >= 1e-30),
  atValue: moderate,
  atReading: moderate,
  /** The least and greatest value that was applied. */
  range: z.tuple([moderate, moderate]).optional(),
  certificate: z
    .object({ number: z.int32().min(1), instrument: plainString(200), issuedOn: z.iso.date(), dueOn: z.iso.date() })
    .optional(),
});
export type Calibration = z.infer<typeof calibrationSchema>;

/** value = base + gain · (sample − centre) */
export type Conversion = { base: number; gain: number; centre: number };
export const UNCHANGED: Conversion = { base: 0, gain: 1, centre: 0 };

export function convert({ base, gain, centre }: Conversion, sample: number): number {
  return base + gain * (sample - centre);
}

/** Undefined unless the two are of one kind. A unit that Prumo does not know, such as pC, agrees only with itself. */
export function unitConversion(from: string, to: string): Conversion | undefined {
  if (from === to) return UNCHANGED;
  const asTarget = unitLike(from, to);
  const [source, target] = asTarget ? [asTarget, parseUnit(to)] : [parseUnit(from), unitLike(to, from)];
  if (!source || !target) return undefined;
  const base = ((source.offset ?? 0) - (target.offset ?? 0)) / target.factor;
  return { base, gain: source.factor / target.factor, centre: 0 };
}

/** Reads `100 mV/g` or `2 (mV/V)/kN`. `zero` is the reading when nothing is applied. */
export function typedSensitivity(typed: string, zero: number, locale?: Locale): Calibration {
  const { number: slope = 0, unit: units = "" } = splitQuantity(typed, locale) ?? {};
  const parts = /^(\([^()]+\)|[^/()]+)\s*\/\s*(\([^()]+\)|[^()]+)$/.exec(units)?.slice(1) ?? [];
  const [readingUnit, unit] = parts.map((part) => part.replace(/[()]/g, ""));
  // In mV/V/kN, nothing tells which slash parts the reading from the value.
  const isDoubtful = /^V\s*\//.test(parts[1] ?? "");
  const parsed = calibrationSchema.safeParse({ unit, readingUnit, slope, atValue: 0, atReading: zero });
  return parsed.success && !isDoubtful ? parsed.data : refuse("sensitivity", text.badSensitivity);
}

export function wasValidOn({ issuedOn, dueOn }: { issuedOn: string; dueOn: string }, date: string): boolean {
  return date >= issuedOn && date <= dueOn;
}

/** What is known of a channel as its file has it. */
export type RawChannel = { name: string; unit: string | null; least: number; greatest: number };
/** `conversion` is missing when the calibration cannot be applied; the first note then says why. */
export type Applied = { conversion?: Conversion; notes: Text[] };

/** `date` is the day of the measurement. */
export function applyCalibration(
  channel: RawChannel | undefined,
  name: string,
  own: Calibration,
  date: string,
): Applied {
  if (!channel) return { notes: [fill(text.noSuchChannel, { name })] };
  const { readingUnit, unit, slope, atValue, atReading, range, certificate } = own;
  const toReading = unitConversion(channel.unit ?? readingUnit, readingUnit);
  if (!toReading) return { notes: [fill(text.unitsDisagree, { name, unit: channel.unit!, readingUnit })] };
  const centre = (atReading - toReading.base) / toReading.gain;
  const conversion = { base: atValue, gain: toReading.gain / slope, centre };

  const notes = channel.unit ? [] : [fill(text.unitAssumed, { name, readingUnit })];
  if (certificate && !wasValidOn(certificate, date)) {
    const [from, to] = [{ date: certificate.issuedOn }, { date: certificate.dueOn }];
    notes.push(fill(text.notValidThen, { name, number: certificate.number, date: { date }, from, to }));
  }
  if (range) {
    const [low, high] = range;
    const [least, greatest] = [channel.least, channel.greatest]
      .map((one) => convert(conversion, one))
      .sort((a, b) => a - b);
    const rounding = 1e-9 * (high - low);
    if (least < low - rounding || greatest > high + rounding)
      notes.push(fill(text.outsideRange, { name, least, greatest, low, high, unit }));
  }
  return { conversion, notes };
}
