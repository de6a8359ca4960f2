import { refuse } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import { fill, type Text } from "@/messages/text";
import { readNumber, type NumberType } from "./numbers";

/** Thrown by a read past the end, for a reader that can keep what came before. */
export class EndOfBytes extends Error {}

export function damaged(format: string, cause: Text): never {
  refuse("file", fill(text.damaged, { format, cause }));
}

/** Runs `read` to its end, or to the end of the bytes. Tells whether the bytes were enough. */
export function untilCut(read: () => void): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof EndOfBytes) return false;
    throw error;
  }
}

/** Names in binary files are UTF-8, or whatever Windows used. */
export function wordsOf(bytes: Buffer): string {
  const words = bytes.toString("utf8", 0, 1 << 16);
  return (words.includes("�") ? bytes.toString("latin1", 0, 1 << 16) : words).replace(/\0[^]*/, "");
}

/** Reads fields one after the other, and never past the end. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    readonly little: boolean,
    public at = 0,
  ) {}

  get left(): number {
    return this.bytes.length - this.at;
  }

  take(size: number): Buffer {
    return this.bytes.subarray(this.skip(size), this.at);
  }

  /** As much of `size` as there is. */
  takeUpTo(size: number): Buffer {
    return this.take(Math.min(size, this.left));
  }

  number(type: NumberType): number {
    return readNumber(this.bytes, this.skip(type.size), type, this.little);
  }

  unsigned(size: number): number {
    return this.number({ kind: "u", size });
  }

  private skip(size: number): number {
    if (!(size >= 0 && size <= this.left)) throw new EndOfBytes();
    return (this.at += size) - size;
  }
}
