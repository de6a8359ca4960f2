import { crc32 } from "node:zlib";
import { refuse } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import type { Allowance } from "./allowance";
import { Cursor, damaged, EndOfBytes, untilCut, wordsOf } from "./cursor";

export type Entry = { name: string; bytes: Buffer };

const MARK = { entry: 0x04034b50, directory: 0x02014b50, descriptor: Buffer.from("PK\x07\x08", "latin1") };
const FLAG = { encrypted: 1, sizesFollow: 8 };
const METHOD = { stored: 0, deflate: 8 };
const [SIZE_ELSEWHERE, ZIP64_FIELD] = [0xffffffff, 1];

function longSizes(extra: Cursor): number[] {
  while (extra.unsigned(2) !== ZIP64_FIELD) extra.take(extra.unsigned(2));
  extra.take(2);
  return [extra.unsigned(8), extra.unsigned(8)];
}

/** Adds the entry even if it is cut short, and then throws. */
function readEntry(cursor: Cursor, entries: Entry[], allowance: Allowance): void {
  const [, flags, method, , stated, ...sizes] = [2, 2, 2, 4, 4, 4, 4].map((size) => cursor.unsigned(size));
  const [name, extra] = [cursor.unsigned(2), cursor.unsigned(2)].map((size) => cursor.take(size));
  if (flags & FLAG.encrypted) refuse("file", text.zipEncrypted);
  if (method !== METHOD.stored && method !== METHOD.deflate) refuse("file", text.zipMethod);
  const sizesFollow = Boolean(flags & FLAG.sizesFollow);
  const [size, packedSize] = sizes.includes(SIZE_ELSEWHERE) ? longSizes(new Cursor(extra, true)) : sizes.reverse();

  const rest = cursor.bytes.subarray(cursor.at);
  const storedSize = sizesFollow && method === METHOD.stored ? rest.indexOf(MARK.descriptor) >>> 0 : packedSize;
  const { bytes, used, whole } =
    method === METHOD.stored
      ? { bytes: rest.subarray(0, storedSize), used: storedSize, whole: storedSize <= rest.length }
      : allowance.unpack("deflate", rest, sizesFollow ? undefined : size);
  entries.push({ name: wordsOf(name), bytes });
  if (!whole) throw new EndOfBytes();
  cursor.take(sizesFollow ? used : packedSize);
  if (sizesFollow && rest.subarray(used, used + 4).equals(MARK.descriptor)) cursor.take(4);
  if (crc32(bytes) !== (sizesFollow ? cursor.unsigned(4) : stated)) damaged("zip", text.badChecksum);
  if (!sizesFollow) return;
  // The two sizes that follow have four bytes each, or eight.
  cursor.take(8);
  if (cursor.bytes.toString("latin1", cursor.at, cursor.at + 2) !== "PK") cursor.take(8);
}

/** Reads from the front rather than from the directory at the end, which an archive cut short has lost. */
export function unzip(bytes: Buffer, allowance: Allowance): { entries: Entry[]; isWhole: boolean } {
  const cursor = new Cursor(bytes, true);
  const entries: Entry[] = [];
  const isWhole = untilCut(() => {
    for (let mark = cursor.unsigned(4); mark !== MARK.directory; mark = cursor.unsigned(4)) {
      if (mark !== MARK.entry) damaged("zip", text.badStructure);
      allowance.countVariable(0);
      readEntry(cursor, entries, allowance);
    }
  });
  return { entries: entries.filter(({ name }) => !/\/$|^__MACOSX\/|\.DS_Store$/.test(name)), isWhole };
}
