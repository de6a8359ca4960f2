import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { errorText } from "@/messages/errors";
import { fill } from "@/messages/text";
import { removePartialFiles, withPartialFile, type Bytes } from "./durable-file";
import { Refusal } from "./errors";
import { settings } from "./settings";
import { localPath, store, type Range } from "./store";

/** Stored bytes, under their checksum. They are never changed or removed. */
export type Content = { sha256: string; size: number };
export type { Bytes };

export function contentKey(sha256: string): string {
  return `${sha256.slice(0, 2)}/${sha256}`;
}

/** The checksum in a content's key; undefined for any other key. */
export function checksumIn(key: string): string | undefined {
  return /^[\da-f]{2}\/([\da-f]{64})$/.exec(key)?.[1];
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

/** `content` is filled in as the bytes pass. */
export function measured(source: Bytes): { bytes: AsyncGenerator<Uint8Array>; content: Content } {
  const content = { sha256: "", size: 0 };
  async function* pass(): AsyncGenerator<Uint8Array> {
    const hash = createHash("sha256");
    for await (const chunk of source) {
      content.size += chunk.length;
      hash.update(chunk);
      yield chunk;
    }
    content.sha256 = hash.digest("hex");
  }
  return { bytes: pass(), content };
}

/** A file is whole or absent. `keyOf` is asked once all the bytes have passed. */
export async function storeAs(keyOf: (content: Content) => string, source: Bytes): Promise<Content> {
  const { bytes, content } = measured(source);
  await withPartialFile(localPath("partial"), bytes, async (file) => (await store()).put(keyOf(content), file));
  return content;
}

/** Nothing is opened until the stream is read. */
export function readKey(key: string, range?: Range): Readable {
  async function* read(): AsyncGenerator<Uint8Array> {
    yield* (await store()).read(key, range);
  }
  return Readable.from(read(), { objectMode: false });
}

export async function hasKey(key: string): Promise<boolean> {
  return (await store()).has(key);
}

/** Streams to the store. When it resolves the bytes survive a power cut, so a row may point at them. */
export function storeContent(bytes: Bytes, megabytes?: number): Promise<Content> {
  return storeAs(({ sha256 }) => contentKey(sha256), limited(bytes, megabytes));
}

export function readContent(sha256: string): Readable {
  return readKey(contentKey(sha256));
}

export async function readWhole(sha256: string): Promise<Buffer> {
  return Buffer.concat(await readContent(sha256).toArray());
}

/** The bytes from `start` up to, but without, `end`. */
export function readRange(sha256: string, start: number, end: number): Readable {
  return end <= start ? Readable.from([]) : readKey(contentKey(sha256), { start, end });
}

/** Keeps a piece of an upload that is under way. Both names come from Prumo, never from a user. */
export async function storePart(uploadId: string, part: string, bytes: Uint8Array): Promise<void> {
  await storeAs(() => `parts/${uploadId}/${part}`, [bytes]);
}

/** A range of it, as for `readRange`, which must not be empty. */
export function readPart(uploadId: string, part: string, start: number, end: number): Readable {
  return readKey(`parts/${uploadId}/${part}`, { start, end });
}

export async function removeParts(uploadId: string): Promise<void> {
  await (await store()).removeFolder(`parts/${uploadId}`);
}

/** Uploads that a killed process left behind on this machine. */
export function removeAbandonedUploads(): Promise<void> {
  return removePartialFiles(localPath("partial"));
}
