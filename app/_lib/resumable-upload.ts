import { buf as crc32 } from "crc-32";
import { isInputError, refuse } from "@/engineering/input-error";
import { PART_BYTES, partCount } from "@/formats/upload-parts";
import { uploadText } from "@/messages/datasets";
import { jobText } from "@/messages/jobs";
import { codeOf, type useApi } from "./api";
import { nameOf, uploadBytes } from "./upload";

type Api = ReturnType<typeof useApi>;
export type Stage = "sending" | "waiting" | "storing";
export type Watcher = { signal: AbortSignal; report(stage: Stage, share?: number): void };

const [POLL_MS, RETRY_MS] = [400, 2000];

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Tries until the server answers, whatever it answers. */
async function persist<Result>(attempt: () => Promise<Result>, watcher?: Watcher): Promise<Result> {
  for (;;) {
    watcher?.signal.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      if (codeOf(error) || isInputError(error) || watcher?.signal.aborted) throw error;
      watcher?.report("waiting");
      await pause(RETRY_MS);
    }
  }
}

function bytesOf(blob: Blob): Promise<ArrayBuffer> {
  return blob.arrayBuffer().catch(() => refuse("", uploadText.cannotRead));
}

/** Waits for the record that a job makes. */
export async function recordMadeBy(api: Api, teamId: string, jobId: string, watcher?: Watcher): Promise<string> {
  for (;;) {
    await pause(POLL_MS);
    const { status, progress, result, problem } = await persist(
      () => api.jobs.get.query({ teamId, id: jobId }),
      watcher,
    );
    if (result?.recordId) return result.recordId;
    if (status === "failed" || status === "cancelled") refuse("", problem ?? jobText.cancelled);
    watcher?.report("storing", progress);
  }
}

/**
 * Sends a recording or, without a test run, a dataset's zip, and gives the id of what it became. It outlasts a lost
 * connection. Sent again, it skips only the parts whose checksums the server has, so two files are never mixed.
 */
export async function sendFile(
  api: Api,
  teamId: string,
  testRunId: string | null,
  file: File,
  watcher: Watcher,
): Promise<string> {
  const [{ signal, report }, name, { size }] = [watcher, nameOf(file), file];
  if (testRunId && size <= PART_BYTES) {
    const [query, bytes] = [{ teamId, testRunId, name }, await bytesOf(file)];
    return (
      await persist(() => uploadBytes("recordings", query, bytes, (share) => report("sending", share), signal), watcher)
    ).id;
  }

  const { id, checksums } = await persist(() => api.uploads.begin.mutate({ teamId, testRunId, name, size }), watcher);
  for (let part = 0; part < partCount(size); part++) {
    const bytes = await bytesOf(file.slice(part * PART_BYTES, (part + 1) * PART_BYTES));
    const checksum = crc32(new Uint8Array(bytes));
    const onProgress = (share: number): void =>
      report("sending", (part * PART_BYTES + share * bytes.byteLength) / size);
    const query = { teamId, id, part: String(part), checksum: String(checksum) };
    if (checksum === checksums[part]) onProgress(1);
    else await persist(() => uploadBytes("parts", query, bytes, onProgress, signal), watcher);
  }
  const { jobId } = await persist(() => api.uploads.finish.mutate({ teamId, id }), watcher);
  const recordId = await recordMadeBy(api, teamId, jobId, watcher);
  // If this is lost, the server clears the parts by itself.
  await api.uploads.discard.mutate({ teamId, id }).catch(() => {});
  return recordId;
}
