/** `text` is always there. A workbook's typed cell also has its `number` or ISO `date`, and a number format's `unit`. */
export type Cell = { text: string; number?: number; date?: string; unit?: string };
/** `line` is where the row starts in the file. Empty rows are left out, and empty cells may be holes. */
export type GridRow = { line: number; cells: (Cell | undefined)[] };
export type Grid = { rows: GridRow[]; sheet?: string; delimiter?: string };

/** One line of visible text, with accents composed. */
export function tidy(text: string): string {
  if (!/[^!-~ ]| {2}/.test(text)) return text.trim();
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/(?!\u200d)[\p{Cf}\p{Surrogate}]/gu, "")
    .normalize()
    .trim();
}

export function filledCells({ cells }: GridRow): Cell[] {
  return cells.filter((cell) => cell !== undefined);
}

/** A, B, … Z, AA, from 1. */
export function columnLetter(column: number): string {
  return column ? columnLetter(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : "";
}
