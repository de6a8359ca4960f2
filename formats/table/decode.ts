import iconv from "iconv-lite";
import { refuse } from "@/engineering/input-error";
import { tableText as text } from "@/messages/tables";
import { fill } from "@/messages/text";
import type { TableLayout } from "./options";

export type Encoding = TableLayout["encoding"];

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

  // A logger that loses power leaves its last block padded with zeros.
  const sample = head.subarray(0, Math.min(4096, head.findLastIndex(Boolean) + 2));
  // Unmarked UTF-16 shows as a zero beside each digit.
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  const mostly = (side: number): boolean => zeros[side] > sample.length / 3 && zeros[1 - side] < sample.length / 50;
  if (mostly(1)) return "utf-16le";
  if (mostly(0)) return "utf-16be";
  if (!head[0] && head.length) refuse("file", text.binary);
  if (sample.filter((byte) => byte < 9).length > 1 + sample.length / 100) refuse("file", text.binary);

  // One stray byte, or a head that ends inside a character, does not make a UTF-8 file something else.
  const accented = new TextDecoder().decode(head, { stream: true }).match(/[^\0-\x7f]/g) ?? [];
  return accented.filter((letter) => letter === "�").length > accented.length / 2 ? "windows-1252" : "utf-8";
}

export function decodeText(bytes: Buffer): string {
  return iconv.decode(bytes, detectEncoding(bytes));
}

/** Whichever of the three line ends a file uses, and the doubled return that Python's csv leaves on Windows. */
export const LINE_END = /\r{0,2}\n|\r/;
