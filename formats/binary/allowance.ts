import { constants, gunzipSync, inflateRawSync, inflateSync, type ZlibOptions } from "node:zlib";
import { refuse } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import { tableText } from "@/messages/tables";
import { fill } from "@/messages/text";
import { MOST_BYTES } from "../source";
import { MOST_SAMPLES } from "../table/options";
import { copyNumbers, countWithin, type Run } from "./numbers";

const MOST_CHANNELS = 4096;
const MOST_VARIABLES = 200_000;
const DEEPEST = 32;
const UNPACKERS = { zlib: inflateSync, deflate: inflateRawSync, gzip: gunzipSync };

/** `used` counts the packed bytes. `whole` is false when they ended too soon. */
type Unpacked = { bytes: Buffer; used: number; whole: boolean };

/** What one file may still make Prumo allocate. Every size that a file states passes through here first. */
export class Allowance {
  private samples = MOST_SAMPLES;
  private channels = MOST_CHANNELS;
  private variables = MOST_VARIABLES;
  private unpacked = MOST_BYTES;

  countSamples(count: number): void {
    if (!((this.samples -= count) >= 0)) refuse("file", fill(tableText.tooManySamples, { limit: MOST_SAMPLES / 1e6 }));
  }

  countChannels(count: number): void {
    if (!((this.channels -= count) >= 0)) refuse("file", fill(text.tooManyChannels, { limit: MOST_CHANNELS }));
  }

  countVariable(depth: number): void {
    if (--this.variables < 0 || depth > DEEPEST)
      refuse("file", fill(text.tooManyVariables, { limit: MOST_VARIABLES, depth: DEEPEST }));
  }

  /** As much of the run as the bytes hold. */
  numbers(bytes: Buffer, run: Run): Float64Array {
    const count = countWithin(run, bytes.length);
    this.countSamples(count);
    return copyNumbers(bytes, { ...run, count }, new Float64Array(count));
  }

  /** `stated` is the unpacked size, where the file gives one. */
  unpack(method: keyof typeof UNPACKERS, packed: Buffer, stated?: number): Unpacked {
    const tooLarge = fill(text.unpacksTooLarge, { limit: MOST_BYTES / 2 ** 20 });
    if ((stated ?? 1) > this.unpacked) refuse("file", tooLarge);
    for (const finishFlush of [constants.Z_FINISH, constants.Z_SYNC_FLUSH]) {
      try {
        const options: ZlibOptions = { finishFlush, info: true, maxOutputLength: (stated ?? this.unpacked) || 1 };
        // With `info`, zlib returns its engine too, which its types do not say.
        const { buffer, engine } = UNPACKERS[method](packed, options) as unknown as {
          buffer: Buffer;
          engine: { bytesWritten: number };
        };
        this.unpacked -= buffer.length;
        return { bytes: buffer, used: engine.bytesWritten, whole: finishFlush === constants.Z_FINISH };
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === "ERR_BUFFER_TOO_LARGE" && stated === undefined) refuse("file", tooLarge);
        if (code !== "Z_BUF_ERROR") break;
      }
    }
    refuse("file", text.badCompression);
  }
}
