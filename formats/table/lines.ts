import iconv from "iconv-lite";
import { refuse } from "@/engineering/input-error";
import { tableText as text } from "@/messages/tables";
import { fill } from "@/messages/text";
import type { Encoding } from "./decode";
import { LONGEST_LINE } from "./options";
import { afterLineEnd } from "./plain-rows";

export type LineSink = {
  /** `ended` is false for a last line that has no line end. */
  add(content: string, ended: boolean): void;
  /** May take whole lines from `start` on as bytes; returns where it stopped. */
  addPlain?(bytes: Buffer, start: number): number;
};

const FEED = 10;
const RETURN = 13;

/** Where the last whole line ends. Returns at the very end may be the first half of a CR LF. */
function wholeLinesEnd(bytes: Buffer): number {
  let end = bytes.length;
  while (end > bytes.length - 2 && bytes[end - 1] === RETURN) end--;
  while (end > 0 && bytes[end - 1] !== FEED && bytes[end - 1] !== RETURN) end--;
  return end;
}

/** Hands a stream's lines to `sink`, whatever their encoding and line ends. */
export async function forEachLine(
  chunks: AsyncIterable<Buffer>,
  encoding: Encoding,
  sink: LineSink,
  longestLine = LONGEST_LINE,
): Promise<void> {
  // Wide encodings become UTF-8. In all the others, digits and line ends are already their ASCII bytes.
  const wide = /^utf-(16|32)/.test(encoding) ? iconv.getDecoder(encoding) : undefined;
  const narrow = encoding.startsWith("utf") ? undefined : iconv.getDecoder(encoding);
  const decode = (bytes: Buffer, start: number, end: number): string =>
    narrow ? narrow.write(bytes.subarray(start, end)) : bytes.toString("utf8", start, end).replace(/^\uFEFF/, "");

  function take(bytes: Buffer): void {
    for (let start = 0; (start = sink.addPlain?.(bytes, start) ?? start) < bytes.length;) {
      let end = start;
      while (bytes[end] !== FEED && bytes[end] !== RETURN) end++;
      sink.add(decode(bytes, start, end), true);
      start = afterLineEnd(bytes, end);
    }
  }

  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, wide ? Buffer.from(wide.write(chunk)) : chunk]);
    const end = wholeLinesEnd(bytes);
    take(bytes.subarray(0, end));
    rest = bytes.subarray(end);
    if (rest.length > longestLine) refuse("file", fill(text.lineTooLong, { limit: longestLine }));
  }
  // Without the zeros that pad a logger's last block, and the end-of-file mark of DOS.
  rest = rest.subarray(0, rest.findLastIndex((byte) => byte !== 0 && byte !== 0x1a) + 1);
  if (rest.at(-1) === RETURN) take(rest);
  else if (rest.length) sink.add(decode(rest, 0, rest.length), false);
}
