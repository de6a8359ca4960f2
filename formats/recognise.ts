import { refuse } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import { fill } from "@/messages/text";
import { isMat4 } from "./mat/mat4";

export type Format = "table" | "lvm" | "uff" | "wav" | "tdms" | "mat4" | "mat5" | "hdf5" | "npy" | "zip" | "gzip";

const SIGNATURES: [RegExp, Format][] = [
  [/^(RIF[FX]|[RB][FW]64)[^]{4}WAVE/, "wav"],
  [/^TDSm[^]\0\0\0/, "tdms"],
  [/^(MATLAB 7\.3|([^]{512})?\x89HDF\r\n)/, "hdf5"],
  [/^(MATLAB 5\.0 MAT|[^]{124}(\0\cAIM|\cA\0MI))/, "mat5"],
  [/^\x93NUMPY/, "npy"],
  [/^PK\cC\cD/, "zip"],
  [/^(\xef\xbb\xbf|\xff\xfe)?L\0?a\0?b\0?V\0?I\0?E\0?W\0? \0?M\0?e\0?a\0?s\0?u[^]*(_|_\0)V\0?e\0?r\0?s/, "lvm"],
];
/** A column of whole numbers may start with -1 too, but is not followed by a dataset's words or fields. */
const UFF = /^(\xef\xbb\xbf)?\s* {2}-1 *\r?\n *\d{1,4}(b .*| *)\r?\n(?!(?: *-?\d+ *\r?\n){2}| *-?\d*\s*$)/i;

const UNREAD: [RegExp, string][] = [
  [/^\xd0\xcf\cQ\xe0/, "xls"],
  [/^TDSh/, "tdms_index"],
  [/^(ID3[\cB-\cD]|\xff[\xfb\xf3\xf2])/, "MP3"],
  [/^[^]{4}ftyp/, "MP4, M4A"],
  [/^OggS\0/, "Ogg"],
  [/^fLaC/, "FLAC"],
  [/^Rar!/, "RAR"],
  [/^7z\xbc\xaf/, "7z"],
  [/^PAR1[^ -~]/, "Parquet"],
];

/** By content alone. What has no signature is tried as a text table. */
export function recognise(head: Buffer): Format {
  const start = head.toString("latin1", 0, 1024);
  const known = SIGNATURES.find(([signature]) => signature.test(start));
  if (known) return known[1];
  if (start.startsWith("\x1f\x8b")) return "gzip";
  const unread = UNREAD.find(([signature]) => signature.test(start));
  if (unread) refuse("file", fill(text.otherFormat, { format: unread[1] }));
  return UFF.test(start) ? "uff" : isMat4(head) ? "mat4" : "table";
}
