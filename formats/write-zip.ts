import { PassThrough, Readable } from "node:stream";
import { finished, pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";

export type ZipEntry = { path: string; bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>; compress: boolean };

/** Asks for an entry only when the reader has taken the one before it. Past 4 GB it is a zip64. */
export function writeZip(entries: AsyncIterable<ZipEntry> | Iterable<ZipEntry>, modified = new Date()): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const closing = new AbortController();
  const { signal } = closing;
  async function fill(): Promise<void> {
    for await (const { path, bytes, compress } of entries) {
      const input = new PassThrough();
      zip.addReadStream(input, path, { compressionLevel: compress ? 1 : 0, mtime: modified });
      await Promise.all([pipeline(bytes, input, { signal }), finished(input, { signal })]);
    }
    zip.end();
  }
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  output.on("close", () => closing.abort());
  // Only once it is read, since until then no one would hear of a failure.
  async function* read(): AsyncGenerator<Uint8Array> {
    fill().catch(fail);
    yield* output;
  }
  return Readable.from(read(), { objectMode: false });
}
