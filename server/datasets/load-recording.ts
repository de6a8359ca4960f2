import { applyCalibration, convert, type Calibration } from "@/engineering/instrument/channel-calibration";
import { extremes } from "@/engineering/numerics/extremes";
import type { Recording } from "@/engineering/signal/channel";
import { readRecording } from "@/formats/read-recording";
import { tableText } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { readContent } from "../platform/file-store";
import { getRecording } from "./recordings";

export type LoadedRecording = Recording & {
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
 * where the file has none, and calibrated. An unreadable file is refused at `field`.
 */
export async function loadRecording(actor: Actor, id: string, field = ""): Promise<LoadedRecording> {
  const { name, version, file, readOptions, testRun, isSimulated, calibrations } = await getRecording(actor, id);
  const { channels, warnings } = await readRecording(name, readContent(file.sha256), readOptions, field);
  const applied: LoadedRecording["calibrations"] = [];
  for (const { channel: wanted, certificateId, calibration } of calibrations) {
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
  return { id, name, version, sha256: file.sha256, isSimulated, channels, warnings, calibrations: applied };
}
