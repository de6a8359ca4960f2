import { createHash, randomUUID } from "node:crypto";
import { createReadStream, createWriteStream, type ReadStream } from "node:fs";
import { mkdir, open, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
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

/** A file is whole or absent. `pathOf` is asked once all the bytes have passed. */
async function writeDurably(bytes: Bytes, pathOf: () => string): Promise<void> {
  const partial = storePath("partial", randomUUID());
  await mkdir(dirname(partial), { recursive: true, mode: 0o700 });
  try {
    await pipeline(bytes, createWriteStream(partial, { mode: 0o600, flush: true }));
    const path = pathOf();
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await rename(partial, path);
    if (process.platform !== "win32") await syncToDisk(dirname(path));
  } finally {
    await rm(partial, { force: true });
  }
}

/** Streams to disk. When it resolves the bytes survive a power cut, so a row may point at them. */
export async function storeContent(bytes: Bytes, megabytes?: number): Promise<Content> {
  const hash = createHash("sha256");
  const content = { sha256: "", size: 0 };
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of limited(bytes, megabytes)) {
      content.size += chunk.length;
      hash.update(chunk);
      yield chunk;
    }
    content.sha256 = hash.digest("hex");
  }
  await writeDurably(measured(), () => contentPath(content.sha256));
  return content;
}

export function readContent(sha256: string): ReadStream {
  return createReadStream(contentPath(sha256), { highWaterMark: 1 << 18 });
}

export function readWhole(sha256: string): Promise<Buffer> {
  return readFile(contentPath(sha256));
}

/** The bytes from `start` up to, but without, `end`. */
export function readRange(sha256: string, start: number, end: number): Readable {
  if (end <= start) return Readable.from([]);
  return createReadStream(contentPath(sha256), { start, end: end - 1, highWaterMark: 1 << 18 });
}

/** Keeps a piece of an upload that is under way. Both names come from Prumo, never from a user. */
export function storePart(uploadId: string, part: string, bytes: Uint8Array): Promise<void> {
  return writeDurably([bytes], () => storePath("parts", uploadId, part));
}

/** A range of it, as for `readRange`, which must not be empty. */
export function readPart(uploadId: string, part: string, start: number, end: number): Readable {
  return createReadStream(storePath("parts", uploadId, part), { start, end: end - 1, highWaterMark: 1 << 18 });
}

export function removeParts(uploadId: string): Promise<void> {
  return rm(storePath("parts", uploadId), { recursive: true, force: true });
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
