import { buffer } from "node:stream/consumers";
import type { Progress } from "@/engineering/method/method";
import { extremes } from "@/engineering/numerics/extremes";
import type { Channel } from "@/engineering/signal/channel";
import { overviewSegment, overviewSpectrum } from "@/engineering/signal/overview-spectrum";
import { pyramidOf, pyramidSize, viewOf, type Points, type Window } from "@/engineering/signal/pyramid";
import { readRange, storeContent } from "../platform/file-store";

/** Where one pyramid starts in the file, in numbers, and how many samples or bins it is made of. */
export type Stretch = { start: number; length: number };
export type StoredChannel = { least: number; greatest: number; time: Stretch; spectrum: Stretch & { segment: number } };
/** One file of doubles, holding the pyramid of each channel and of its spectrum. Reading the recording makes it anew. */
export type Pyramids = { sha256: string; channels: StoredChannel[] };

const BYTES = Float64Array.BYTES_PER_ELEMENT;
const CHUNK = 1 << 17;

export async function storePyramids(channels: Channel[], progress: Progress): Promise<Pyramids> {
  const stored: StoredChannel[] = [];
  function* bytes(): Generator<Uint8Array> {
    let end = 0;
    const place = ({ length }: Float64Array): Stretch => ({
      start: (end += pyramidSize(length)) - pyramidSize(length),
      length,
    });
    for (const { samples } of channels) {
      const segment = overviewSegment(samples.length);
      const spectrum = segment ? overviewSpectrum(samples, segment) : new Float64Array();
      const [least, greatest] = extremes(samples);
      stored.push({ least, greatest, time: place(samples), spectrum: { ...place(spectrum), segment } });
      for (const level of [...pyramidOf(samples), ...pyramidOf(spectrum)])
        for (let at = 0; at < level.length; at += CHUNK)
          yield new Uint8Array(level.buffer, level.byteOffset + at * BYTES, Math.min(CHUNK, level.length - at) * BYTES);
      progress(stored.length / channels.length);
    }
  }
  // The readers' limits bound its size, which may be above that of an upload.
  return { sha256: (await storeContent(bytes(), Infinity)).sha256, channels: stored };
}

export function readPyramid(
  sha256: string,
  { start, length }: Stretch,
  window: Window,
): Promise<Points & { width: number }> {
  async function read(from: number, to: number): Promise<Float64Array> {
    const bytes = await buffer(readRange(sha256, (start + from) * BYTES, (start + to) * BYTES));
    // Copied, since a Buffer need not start at a multiple of eight.
    return new Float64Array(new Uint8Array(bytes).buffer);
  }
  return viewOf(read, length, window);
}
