import type { UploadKind } from "@/server/uploads";

const STALLED_MS = 90_000;

/** Fails as an API call does, for `codeOf` and `problemsIn`. Not `fetch`, which reports no progress of what it sends. */
export function uploadFile(
  kind: UploadKind,
  query: Record<string, string>,
  file: File,
  onProgress?: (share: number) => void,
): Promise<{ id: string }> {
  return new Promise((resolve, reject) => {
    const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
    let stalled = setTimeout(() => request.abort(), STALLED_MS);
    request.upload.onprogress = ({ loaded, total }) => {
      clearTimeout(stalled);
      stalled = setTimeout(() => request.abort(), STALLED_MS);
      onProgress?.(loaded / total);
    };
    request.onloadend = () => {
      clearTimeout(stalled);
      if (request.status === 200) resolve(request.response as { id: string });
      else reject(Object.assign(new Error("The upload failed"), request.response));
    };
    request.open(
      "PUT",
      `/api/uploads/${kind}?${new URLSearchParams({ name: file.name.slice(-200) || "file", ...query })}`,
    );
    request.send(file);
  });
}

/** `crypto.randomUUID` exists only over HTTPS. */
export function newId(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(32))].map((byte) => (byte & 15).toString(16));
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => digits.pop()!);
}
