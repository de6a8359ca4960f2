import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { refuse } from "@/engineering/input-error";
import { tableText as text } from "@/messages/tables";
import { fill } from "@/messages/text";
import { LONGEST_LINE, type TableLayout } from "./options";

type Encoding = TableLayout["encoding"];

const MARKS: [string, Encoding][] = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

const OTHER_FORMATS = [
  ["PK\x03\x04", "xlsx, ods, zip"],
  ["\xd0\xcf\x11\xe0", "xls"],
  ["%PDF-", "PDF"],
  ["MATLAB 5", "MAT"],
  ["MATLAB 7", "MAT"],
  ["RIFF", "WAV"],
  ["TDSm", "TDMS"],
  ["\x93NUMPY", "npy"],
  ["\x1f\x8b", "gzip"],
  ["\x89PNG", "PNG"],
  ["\xff\xd8\xff", "JPEG"],
];

export function detectEncoding(head: Buffer): Encoding {
  const other = OTHER_FORMATS.find(([signature]) => head.toString("latin1", 0, 16).startsWith(signature));
  if (other) refuse("file", fill(text.otherFormat, { format: other[1] }));
  const marked = MARKS.find(([mark]) => head.toString("hex", 0, 4).startsWith(mark));
  if (marked) return marked[1];

  // Unmarked UTF-16 shows as a zero beside each digit.
  const sample = head.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  const mostly = (side: number): boolean => zeros[side] > sample.length / 3 && zeros[1 - side] < sample.length / 50;
  if (mostly(1)) return "utf-16le";
  if (mostly(0)) return "utf-16be";
  if (sample.filter((byte) => byte < 9).length > sample.length / 100) refuse("file", text.binary);

  // The head may end inside a character.
  return [0, 1, 2, 3].some((cut) => isUtf8(head.subarray(0, head.length - cut))) ? "utf-8" : "windows-1252";
}

/** Turns chunks of bytes into whole lines, whichever of the three line ends the file uses. */
export class LineDecoder {
  private readonly decoder: ReturnType<typeof iconv.getDecoder>;
  private rest = "";

  constructor(encoding: Encoding) {
    this.decoder = iconv.getDecoder(encoding);
  }

  write(chunk: Buffer): string[] {
    const decoded = this.rest + this.decoder.write(chunk);
    // Returns at the very end may be the first half of a CR LF.
    let end = decoded.length;
    while (decoded[end - 1] === "\r") end--;
    const lines = decoded.slice(0, end).split(decoded.includes("\r") ? /\r{0,2}\n|\r/ : "\n");
    this.rest = lines.pop() + decoded.slice(end);
    if (this.rest.length > LONGEST_LINE) refuse("file", fill(text.lineTooLong, { limit: LONGEST_LINE }));
    return lines;
  }

  /** The text after the last line feed, without the end-of-file mark of old DOS programs. */
  end(): string {
    return (this.rest + (this.decoder.end() ?? "")).replace("\x1a", "").trimEnd();
  }
}

export function decodeText(bytes: Buffer): string {
  return iconv.decode(bytes, detectEncoding(bytes));
}
