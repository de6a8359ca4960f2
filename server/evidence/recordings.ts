import { isDeepStrictEqual } from "node:util";
import type { SheetRef } from "@/engineering/evidence/pointer";
import { refuse } from "@/engineering/input-error";
import { calibrationInFull } from "@/engineering/instrument/certificate";
import type { Calibration } from "@/engineering/instrument/channel-calibration";
import type { Method } from "@/engineering/method/method";
import { recordingsIn, type Recordings } from "@/engineering/method/recordings";
import { inputText } from "@/messages/input";
import type { Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { loadRecording, type CalibratedRecording } from "../datasets/load-recording";
import { db } from "../platform/database";
import * as schemas from "../platform/schemas";
import { LIVE } from "../records/kinds";
import { live } from "../records/records";

/** A recording as a run used it. `basis` is all that decides its samples besides the file. */
export type UsedRecording = {
  field: string;
  id: string;
  name: string;
  fileId: string;
  sha256: string;
  isSimulated: boolean;
  /** Those that were applied. `sheet` is the run behind a certificate. */
  calibrations: { channel: string; how: Text; sheet?: SheetRef }[];
  basis: unknown;
};

export async function requireRecordings(actor: Actor, method: Method, input: unknown): Promise<void> {
  for (const { path, reference: id } of recordingsIn(method.field, input)) {
    const exists =
      schemas.id.safeParse(id).success && (await db().recording.count({ where: { ...live(actor, "recording"), id } }));
    if (!exists) refuse(path, inputText.recordingMissing);
  }
}

async function asUsed(id: string): Promise<Omit<UsedRecording, "field">> {
  const { name, file, readOptions, testRun, simulation, ...row } = await db().recording.findUniqueOrThrow({
    where: { id },
    include: {
      file: true,
      testRun: true,
      calibrations: { include: { certificate: true }, orderBy: { channel: "asc" } },
    },
  });
  const calibrations = row.calibrations.map(({ channel, calibration, certificate }) => ({
    ...{ channel, how: calibrationInFull(calibration as Calibration, certificate !== null) },
    ...(certificate && { sheet: { runId: certificate.runId } }),
  }));
  const lines = row.calibrations.map(({ channel, calibration }) => ({ channel, calibration }));
  // The date decides whether a certificate was valid.
  const basis = { readOptions, sampleRate: testRun.sampleRate, ...(lines.length > 0 && { lines, date: testRun.date }) };
  return { id, name, fileId: file.id, sha256: file.sha256, isSimulated: simulation !== null, calibrations, basis };
}

/** For an input whose recordings were checked when it was taken. */
export async function loadRecordings(
  method: Method,
  input: unknown,
): Promise<{ loaded: Recordings; used: UsedRecording[] }> {
  const [loaded, used] = [new Map<string, CalibratedRecording>(), [] as UsedRecording[]];
  for (const { path, reference } of recordingsIn(method.field, input)) {
    const own = await asUsed(reference);
    const recording = loaded.get(reference) ?? (await loadRecording(reference, path));
    loaded.set(reference, recording);
    const applied = new Set(recording.calibrations.map(({ channel }) => channel));
    used.push({ field: path, ...own, calibrations: own.calibrations.filter(({ channel }) => applied.has(channel)) });
  }
  return { loaded, used };
}

export async function recordingChange({ id, basis }: UsedRecording): Promise<"binned" | "recording" | undefined> {
  if (!(await db().recording.count({ where: { ...LIVE.recording, id } }))) return "binned";
  return isDeepStrictEqual(basis, (await asUsed(id)).basis) ? undefined : "recording";
}
