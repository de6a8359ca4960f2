import { refuse } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import { fill } from "@/messages/text";

export type Source = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
/** `chunks` start again from the first byte. `whole` tells that the head is the entire file. */
export type Opened = { head: Buffer; whole: boolean; chunks: AsyncIterable<Buffer> };

const HEAD_BYTES = 1 << 18;
/** Of a file that is read into memory, and of all that a compressed one unpacks to. */
export const MOST_BYTES = 2 ** 30;

async function* buffersOf(source: Source): AsyncGenerator<Buffer> {
  for await (const chunk of source) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let at = 0; at < bytes.length; at += HEAD_BYTES) yield bytes.subarray(at, at + HEAD_BYTES);
  }
}

/** Looks at a stream's head before reading it, and closes the stream however the reading ends. */
export async function withHead<Result>(source: Source, read: (opened: Opened) => Promise<Result>): Promise<Result> {
  const rest = buffersOf(source);
  try {
    const parts: Buffer[] = [];
    let size = 0;
    while (size <= HEAD_BYTES) {
      const next = await rest.next();
      if (next.done) break;
      parts.push(next.value);
      size += next.value.length;
    }
    const start = Buffer.concat(parts);
    async function* chunks(): AsyncGenerator<Buffer> {
      yield start;
      yield* rest;
    }
    return await read({ head: start.subarray(0, HEAD_BYTES), whole: size <= HEAD_BYTES, chunks: chunks() });
  } finally {
    await rest.return(undefined);
  }
}

export async function allBytes(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > MOST_BYTES) refuse("file", fill(text.tooLarge, { limit: MOST_BYTES / 2 ** 20 }));
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
