import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { refuse } from "@/engineering/input-error";
import { applyCalibration, typedSensitivity, type Calibration } from "@/engineering/instrument/channel-calibration";
import { quantity } from "@/engineering/method/fields";
import { plainString } from "@/engineering/method/validate";
import { certificateText, channelCalibrationText as text } from "@/messages/instruments";
import { tableText } from "@/messages/tables";
import { fill } from "@/messages/text";
import type { Actor } from "../access/actor";
import { db, json, transaction } from "../platform/database";
import { found, Refusal } from "../platform/errors";
import * as schemas from "../platform/schemas";
import { audit } from "../records/audit";
import { live, type Saved } from "../records/records";
import { rawChannel, type Reading } from "./recordings";

const zero = quantity(certificateText.zero, "", { min: -1e30, max: 1e30 }).prefault(0);
/** Null goes back to the file's own values. */
export const calibrationSource = z
  .discriminatedUnion("by", [
    z.object({ by: z.literal("certificate"), certificateId: schemas.id }),
    z.object({ by: z.literal("sensitivity"), sensitivity: plainString(100), zero }),
  ])
  .nullable();
type Source = z.infer<typeof calibrationSource>;
type Chosen = { certificateId: string | null; calibration: Calibration };

async function chosenBy(actor: Actor, source: NonNullable<Source>): Promise<Chosen> {
  if (source.by === "sensitivity")
    return { certificateId: null, calibration: typedSensitivity(source.sensitivity, source.zero) };
  const where = { id: source.certificateId, instrument: live(actor, "instrument") };
  const { id, calibration } = found(await db().certificate.findFirst({ where }));
  return { certificateId: id, calibration: calibration as Calibration };
}

async function store(
  actor: Actor,
  { id, version }: Saved,
  channel: string,
  source: Source,
  chosen?: Chosen,
): Promise<void> {
  const key = { recordingId: id, channel };
  const before = await db().channelCalibration.findFirst({ where: key, omit: { recordingId: true, channel: true } });
  if (isDeepStrictEqual(before ?? undefined, chosen)) return;
  const { count } = await db().recording.updateMany({ where: { id, version }, data: { version: version + 1 } });
  if (!count) throw new Refusal("CONFLICT");
  await db().channelCalibration.deleteMany({ where: key });
  if (!chosen) return audit(actor, id, "calibrationRemoved", { name: channel });
  await db().channelCalibration.create({ data: { ...key, ...chosen, calibration: json(chosen.calibration) } });
  const { certificate, atReading, readingUnit } = chosen.calibration;
  if (source?.by !== "sensitivity")
    return audit(actor, id, "certificateApplied", { name: channel, number: certificate!.number });
  const offset = atReading ? ` (0 = ${atReading} ${readingUnit})` : "";
  await audit(actor, id, "sensitivitySet", { name: `${channel}: ${source.sensitivity}${offset}` });
}

/** With `wholeTestRun`, also in every other recording of the test run that has the channel: in all of them, or in none. */
export function calibrateChannel(
  actor: Actor,
  target: Saved,
  { channel, source, wholeTestRun }: { channel: string; source: Source; wholeTestRun: boolean },
): Promise<void> {
  return transaction(async () => {
    const mine = live(actor, "recording", "record");
    const { testRun } = found(
      await db().recording.findFirst({ where: { ...mine, id: target.id }, select: { testRun: true } }),
    );
    const chosen = source ? await chosenBy(actor, source) : undefined;
    const where = { ...mine, ...(wholeTestRun ? { testRunId: testRun.id } : { id: target.id }) };
    for (const recording of await db().recording.findMany({ where, orderBy: { id: "asc" } })) {
      const [isTarget, reading] = [recording.id === target.id, recording.reading as Reading | null];
      if (chosen) {
        const raw = rawChannel(reading, channel);
        if (reading && !raw && !isTarget) continue;
        const { conversion, notes } = applyCalibration(raw, channel, chosen.calibration, testRun.date);
        const problem = reading ? notes[0] : text.notRead;
        if (!conversion) refuse("", isTarget ? problem : fill(tableText.inFile, { file: recording.name, problem }));
      }
      await store(actor, isTarget ? target : recording, channel, source, chosen);
    }
  });
}
