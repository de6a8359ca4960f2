import { createHash, randomUUID } from "node:crypto";
import { createReadStream, createWriteStream, type ReadStream } from "node:fs";
import { mkdir, open, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { errorText } from "@/messages/errors";
import { fill } from "@/messages/text";
import { Refusal } from "./errors";
import { settings } from "./settings";

/** Bytes on disk, under their checksum. */
export type Content = { sha256: string; size: number };
export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const ABANDONED_AFTER = 24 * 3600 * 1000;

function storePath(...parts: string[]): string {
  return join(/* turbopackIgnore: true */ settings().PRUMO_DATA, "files", ...parts);
}

function contentPath(sha256: string): string {
  return storePath(sha256.slice(0, 2), sha256);
}

export function assertWithinLimit(size: number, limit = settings().PRUMO_UPLOAD_MB): void {
  if (size > limit * 2 ** 20) throw new Refusal("PAYLOAD_TOO_LARGE", fill(errorText.uploadTooLarge, { limit }));
}

export async function* limited(bytes: Bytes, megabytes?: number): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of bytes) {
    assertWithinLimit((size += chunk.length), megabytes);
    yield chunk;
  }
}

async function syncToDisk(path: string): Promise<void> {
  const handle = await open(path, "r");
  await handle.sync().finally(() => handle.close());
}

/** Streams to disk. When it resolves the bytes survive a power cut, so a row may point at them. */
export async function storeContent(bytes: Bytes, megabytes?: number): Promise<Content> {
  const partial = storePath("partial", randomUUID());
  await mkdir(dirname(partial), { recursive: true, mode: 0o700 });
  const hash = createHash("sha256");
  let size = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of limited(bytes, megabytes)) {
      size += chunk.length;
      hash.update(chunk);
      yield chunk;
    }
  }
  try {
    await pipeline(measured, createWriteStream(partial, { mode: 0o600, flush: true }));
    const sha256 = hash.digest("hex");
    const path = contentPath(sha256);
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await rename(partial, path);
    if (process.platform !== "win32") await syncToDisk(dirname(path));
    return { sha256, size };
  } finally {
    await rm(partial, { force: true });
  }
}

export function readContent(sha256: string): ReadStream {
  return createReadStream(contentPath(sha256), { highWaterMark: 1 << 18 });
}

export function readWhole(sha256: string): Promise<Buffer> {
  return readFile(contentPath(sha256));
}

/** Uploads that a killed process left behind. */
export async function removeAbandonedUploads(): Promise<void> {
  for (const name of await readdir(storePath("partial")).catch(() => [])) {
    const path = storePath("partial", name);
    const changed = await stat(path).then(
      ({ mtimeMs }) => mtimeMs,
      () => Date.now(),
    );
    if (Date.now() - changed > ABANDONED_AFTER) await rm(path, { force: true });
  }
}
