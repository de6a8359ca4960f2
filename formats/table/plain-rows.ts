import { LONGEST_NUMBER, type Delimiter } from "./options";
import type { RowStore } from "./row-store";

/** What to do with the cell of each column. */
export const KEPT = 0;
export const CHECKED = 1;
export const EMPTY = 2;
export const SKIPPED = 3;
/** `decimal` is undefined while the file has shown no decimal mark. */
type PlainLayout = { cells: Uint8Array; delimiter: Delimiter; decimal: string | undefined };

const TAB = 9;
const FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const LETTER_E = 101;
/** A whole number under 2⁵³ times or over one of these is rounded once, so exactly as `Number` would (Clinger, 1990). */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * The fast path: stores rows of plain numbers straight from their bytes, and returns where it stopped. It stops
 * before any line that it is not sure of, and leaves that to `RowReader.add`, which would give the same numbers.
 * `bytes` ends with a line end, so no loop here can run past it.
 */
export function storePlainRows(bytes: Buffer, start: number, layout: PlainLayout, store: RowStore): number {
  const { cells } = layout;
  const { block } = store;
  const spaced = layout.delimiter === " ";
  const delimiter = layout.delimiter === "none" ? -1 : layout.delimiter.charCodeAt(0);
  const decimal =
    layout.decimal === undefined || layout.decimal === layout.delimiter ? -1 : layout.decimal.charCodeAt(0);
  let source: string | undefined;

  while (start < bytes.length) {
    store.makeRoom();
    let used = store.used;
    let at = start;
    let byte = bytes[at];
    for (let column = 0; column < cells.length; column++) {
      if (column) {
        if (byte !== delimiter && !(spaced && byte === TAB)) return start;
        byte = bytes[++at];
      }
      const opening = at;
      while (byte === SPACE || (spaced && byte === TAB)) byte = bytes[++at];
      if (cells[column] === SKIPPED) {
        for (; byte !== delimiter && byte >= SPACE && byte !== QUOTE; byte = bytes[++at]);
      }
      if (cells[column] >= EMPTY) continue;
      const quoted = byte === QUOTE && at === opening;
      if (quoted) byte = bytes[++at];

      const first = at;
      const negative = byte === MINUS;
      if (negative || byte === PLUS) byte = bytes[++at];
      let digits = -at;
      let whole = 0;
      let power = 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]) whole = whole * 10 + (byte - ZERO);
      digits += at;
      if (byte === decimal) {
        for (byte = bytes[++at]; (byte - ZERO) >>> 0 < 10; byte = bytes[++at], power--)
          whole = whole * 10 + (byte - ZERO);
        digits -= power;
      }
      if (!digits) return start;
      if ((byte | SPACE) === LETTER_E) {
        byte = bytes[++at];
        const downward = byte === MINUS;
        if (downward || byte === PLUS) byte = bytes[++at];
        if ((byte - ZERO) >>> 0 >= 10) return start;
        let exponent = 0;
        for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]) exponent = exponent * 10 + (byte - ZERO);
        power += downward ? -exponent : exponent;
      }
      if (at - first > LONGEST_NUMBER) return start;

      let value: number;
      if (whole <= Number.MAX_SAFE_INTEGER && power > -POWERS.length && power < POWERS.length) {
        value = power < 0 ? whole / POWERS[-power] : whole * POWERS[power];
        if (negative) value = -value;
      } else {
        const written = (source ??= bytes.toString("latin1")).slice(first, at);
        value = Number(layout.decimal === "," ? written.replace(",", ".") : written);
        if (!Number.isFinite(value)) return start;
      }
      if (cells[column] === KEPT) block[used++] = value;

      if (quoted) {
        if (byte !== QUOTE) return start;
        byte = bytes[++at];
      } else if (!spaced) while (byte === SPACE) byte = bytes[++at];
    }
    while (byte === delimiter || byte === SPACE || byte === TAB) byte = bytes[++at];
    if (byte !== FEED && byte !== RETURN) return start;
    start = afterLineEnd(bytes, at);
    store.used = used;
  }
  return start;
}

/** `at` is a line's first return or feed. Agrees with `LINE_END`. */
export function afterLineEnd(bytes: Buffer, at: number): number {
  if (bytes[at] === FEED || at + 1 === bytes.length) return at + 1;
  if (bytes[at + 1] === FEED) return at + 2;
  return bytes[at + 1] === RETURN && bytes[at + 2] === FEED ? at + 3 : at + 1;
}
