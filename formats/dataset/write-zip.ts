import type { Readable } from "node:stream";
import { ZipFile } from "yazl";

export type ZipEntry = { path: string; size: number; open(): Readable };

/** Opens one file at a time, as the reader takes the bytes. Past 4 GB it is a zip64. */
export function writeZip(entries: ZipEntry[], modified: Date): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  let reading: Readable | undefined;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  output.on("close", () => reading?.destroy());
  for (const { path, size, open } of entries) {
    zip.addReadStreamLazy(path, { size, mtime: modified, compressionLevel: 1 }, (give) => {
      if (!output.destroyed) give(null, (reading = open().on("error", fail)));
    });
  }
  zip.end();
  return output;
}
