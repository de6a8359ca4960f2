import { errorText } from "@/messages/errors";
import type { UploadKind } from "@/server/uploads";

const STALLED_MS = 90_000;
/** A proxy refuses with a page of its own. */
const BY_PROXY = { refusal: "PAYLOAD_TOO_LARGE", problems: [{ field: "", text: errorText.PAYLOAD_TOO_LARGE }] };

/** Fails as an API call does, for `codeOf` and `problemsIn`. Not `fetch`, which reports no progress of what it sends. */
export function uploadBytes(
  kind: UploadKind,
  query: Record<string, string>,
  body: Blob | ArrayBuffer,
  onProgress?: (share: number) => void,
  signal?: AbortSignal,
): Promise<{ id: string }> {
  return new Promise((resolve, reject) => {
    const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
    const abort = (): void => request.abort();
    let stalled = setTimeout(abort, STALLED_MS);
    signal?.addEventListener("abort", abort);
    request.upload.onprogress = ({ loaded, total }) => {
      clearTimeout(stalled);
      stalled = setTimeout(abort, STALLED_MS);
      onProgress?.(loaded / total);
    };
    request.onloadend = () => {
      clearTimeout(stalled);
      signal?.removeEventListener("abort", abort);
      if (request.status === 200) resolve(request.response as { id: string });
      else
        reject(Object.assign(new Error("The upload failed"), request.response ?? (request.status === 413 && BY_PROXY)));
    };
    request.open("PUT", `/api/uploads/${kind}?${new URLSearchParams(query)}`);
    request.send(body);
  });
}

export function nameOf(file: File): string {
  return file.name.slice(-200).trim() || "file";
}

export function uploadFile(kind: UploadKind, query: Record<string, string>, file: File): Promise<{ id: string }> {
  return uploadBytes(kind, { name: nameOf(file), ...query }, file);
}

/** `crypto.randomUUID` exists only over HTTPS. */
export function newId(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(32))].map((byte) => (byte & 15).toString(16));
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => digits.pop()!);
}
