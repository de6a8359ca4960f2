import { isDeepStrictEqual } from "node:util";
import type { SheetRef } from "@/engineering/evidence/pointer";
import { refuse } from "@/engineering/input-error";
import type { Method } from "@/engineering/method/method";
import { recordingsIn, type LoadedRecording, type Recordings } from "@/engineering/method/recordings";
import { readRecording } from "@/formats/read-recording";
import type { TableOptions } from "@/formats/table/options";
import { inputText } from "@/messages/input";
import type { Text } from "@/messages/text";
import type { Actor } from "../access/actor";
import { db } from "../platform/database";
import { readContent } from "../platform/file-store";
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
  /** `sheet` is the run behind a certificate. */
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
  const { name, file, readOptions, testRun } = await db().recording.findUniqueOrThrow({
    where: { id },
    include: { file: true, testRun: true },
  });
  const basis = { readOptions, sampleRate: testRun.sampleRate };
  return { id, name, fileId: file.id, sha256: file.sha256, isSimulated: false, calibrations: [], basis };
}

/** For an input whose recordings were checked when it was taken. */
export async function loadRecordings(
  method: Method,
  input: unknown,
): Promise<{ loaded: Recordings; used: UsedRecording[] }> {
  const [loaded, used] = [new Map<string, LoadedRecording>(), [] as UsedRecording[]];
  for (const { path, reference } of recordingsIn(method.field, input)) {
    const own = await asUsed(reference);
    used.push({ field: path, ...own });
    const { readOptions } = own.basis as { readOptions: TableOptions };
    if (!loaded.has(reference))
      loaded.set(reference, await readRecording(own.name, readContent(own.sha256), readOptions, path));
  }
  return { loaded, used };
}

export async function recordingChange({ id, basis }: UsedRecording): Promise<"binned" | "recording" | undefined> {
  if (!(await db().recording.count({ where: { ...LIVE.recording, id } }))) return "binned";
  return isDeepStrictEqual(basis, (await asUsed(id)).basis) ? undefined : "recording";
}
