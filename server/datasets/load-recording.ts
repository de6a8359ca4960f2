import { applyCalibration, convert, type Calibration } from "@/engineering/instrument/channel-calibration";
import { extremes } from "@/engineering/numerics/extremes";
import type { Recording } from "@/engineering/signal/channel";
import { readRecording } from "@/formats/read-recording";
import type { TableOptions } from "@/formats/table/options";
import { tableText } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { db } from "../platform/database";
import { readContent } from "../platform/file-store";

export type CalibratedRecording = Recording & {
  id: string;
  version: number;
  sha256: string;
  isSimulated: boolean;
  /** Of the reading, and of each calibration: out of date, out of range, or not applied. Each names the file. */
  warnings: Text[];
  /** Those that were applied. */
  calibrations: { channel: string; certificateId: string | null; calibration: Calibration }[];
};

/**
 * How every job gets a recording: read from the uploaded bytes as the user corrected it, with the test run's rate
 * where the file has none, and calibrated. An unreadable file is refused at `field`. Access is for the caller to
 * have checked, when the job was asked for.
 */
export async function loadRecording(id: string, field = ""): Promise<CalibratedRecording> {
  const include = { file: true, testRun: true, calibrations: { orderBy: { channel: "asc" } } } as const;
  const row = await db().recording.findUniqueOrThrow({ where: { id }, include, omit: { reading: true } });
  const { name, version, file, testRun } = row;
  const { channels, warnings } = await readRecording(
    name,
    readContent(file.sha256),
    row.readOptions as TableOptions,
    field,
  );
  const applied: CalibratedRecording["calibrations"] = [];
  for (const { channel: wanted, certificateId, calibration: stored } of row.calibrations) {
    const calibration = stored as Calibration;
    const channel = channels.find((one) => one.name === wanted);
    const [least, greatest] = extremes(channel?.samples ?? []);
    const { conversion, notes } = applyCalibration(
      channel && { ...channel, least, greatest },
      wanted,
      calibration,
      testRun.date,
    );
    warnings.push(...notes.map((problem) => fill(tableText.inFile, { file: name, problem })));
    if (!channel || !conversion) continue;
    // In place: these samples were read for this call alone, and may fill most of a job's memory.
    for (let at = 0; at < channel.samples.length; at++) channel.samples[at] = convert(conversion, channel.samples[at]);
    channel.unit = calibration.unit;
    applied.push({ channel: wanted, certificateId, calibration });
  }
  for (const channel of channels) channel.sampleRate ??= testRun.sampleRate;
  return {
    id,
    name,
    version,
    sha256: file.sha256,
    isSimulated: row.simulation !== null,
    channels,
    warnings,
    calibrations: applied,
  };
}
