import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { isComment, isValue, readsBothWays, splitCells, withoutCommentMark } from "./cells";
import { DECIMAL_MARKS, DELIMITERS, type DecimalMark, type Delimiter, type TableOptions } from "./options";

export type Dialect = { delimiter: Delimiter; decimal: DecimalMark };

const SAMPLED_LINES = 200;
const SAMPLED_CHARACTERS = 1 << 14;
export const SEPARATOR_LINE = /^\s*"?sep=(.)"?[\s;,]*$/i;

/** How much of the rows a decimal mark explains: the share of cells that are values, summed over rows. */
function fitOf(rows: string[][], decimal: DecimalMark): number {
  const shareOf = (cells: string[]): number => cells.filter((cell) => isValue(cell, decimal)).length / cells.length;
  return rows.reduce((sum, cells) => sum + (shareOf(cells.filter(Boolean)) || 0), 0);
}

/** Commas inside numbers cut `1,5;2,5` into pieces that look like values, but the pieces keep the real delimiter. */
const CUT_PIECE: Partial<Record<Delimiter, RegExp>> = {
  ",": /\d *[;\t|]\s*[-+\d]|^[-+]?\d+[ ]+[-+]?\d+$/,
  " ": /[;|]|^,|,$/,
};

function delimiterFit(lines: string[], delimiter: Delimiter, marks: readonly DecimalMark[]): number {
  const rows = lines.map((line) => splitCells(line, delimiter));
  const numeric = rows.filter((cells) => cells.some((cell) => marks.some((mark) => isValue(cell, mark))));
  const most = (holds: (cells: string[]) => boolean): boolean => numeric.filter(holds).length > numeric.length / 2;
  if (delimiter !== "none" && most((cells) => cells.length === 1)) return 0;
  if (most((cells) => cells.some((cell) => CUT_PIECE[delimiter]?.test(cell)))) return 0;
  return Math.max(...marks.map((mark) => fitOf(numeric, mark)));
}

/** `12,5` on every line is one column with a decimal comma, or two columns of whole numbers. */
function settleLoneComma(allLines: string[], warnings: Text[]): Delimiter {
  const isNumber = (line: string): boolean => isValue(line.trim(), ",");
  const numbers = allLines.filter(isNumber);
  const above = allLines.slice(0, allLines.findIndex(isNumber)).findLast((line) => line.trim());
  const names = above ? splitCells(withoutCommentMark(above), ",").length : 0;
  if (numbers.some((line) => /,0\d|^\s*-0,/.test(line))) return "none";
  if (names === 2) return ",";
  // The first and last lines prove nothing: they may be a setting, or cut short.
  const hasWhole = numbers.slice(1, -1).some((line) => !line.includes(","));
  if (!hasWhole && (names !== 1 || isComment(above!))) {
    warnings.push(fill(text.loneComma, { cell: numbers.find((line) => line.includes(","))!.trim() }));
  }
  return "none";
}

function findDelimiter(allLines: string[], data: string[], options: TableOptions, warnings: Text[]): Delimiter {
  // From the end of the head, which a long preamble does not reach.
  const lines = data.slice(-Math.min(SAMPLED_LINES, Math.ceil(SAMPLED_CHARACTERS / (data.at(-1)?.length ?? 1)) + 8));
  const withComma = lines.filter((line) => /\d,\s*[-+\d]/.test(line));
  const lone = withComma.filter((line) => /^\s*[-+−]?\d+,\d+([eE][-+]?\d+)?\s*$/.test(line));
  const signedPairs = withComma.some((line) => /^\s*[+-]?\d+,\s*[+-]\d+\s*$/.test(line));
  if (lone.length > withComma.length / 2 && !signedPairs && options.decimal !== ".") {
    if (lines.filter((line) => isValue(line.trim(), ",")).length > lines.length / 2)
      return options.decimal ? "none" : settleLoneComma(allLines, warnings);
  }
  const marks = options.decimal ? [options.decimal] : DECIMAL_MARKS;
  const fits = DELIMITERS.map((delimiter) => delimiterFit(lines, delimiter, marks));
  return DELIMITERS[fits.indexOf(Math.max(...fits))];
}

/** Warns where `1.234` could be either number and nothing else in the file tells. */
function findDecimal(data: string[], delimiter: Delimiter, warnings: Text[]): DecimalMark {
  const rows = data.map((line) => splitCells(line, delimiter));
  const marked = rows.flat().filter((cell) => /[.,]/.test(cell));
  const only = (mark: DecimalMark, other: DecimalMark): number =>
    marked.filter((cell) => isValue(cell, mark) && !isValue(cell, other)).length;
  const [points, commas] = [only(".", ","), only(",", ".")];
  if (points !== commas) return points > commas ? "." : ",";

  const open = marked.filter(readsBothWays);
  if (!open.length) return ".";
  const [mark, other] = open[0].includes(",") ? ([",", "."] as const) : ([".", ","] as const);
  // A column that mixes 987 with 1.234, and holds no other fraction, is of whole numbers with grouped thousands.
  const columns = new Set(rows.flatMap((cells) => cells.flatMap((cell, at) => (readsBothWays(cell) ? [at] : []))));
  const mixes = rows.some((cells) => cells.some((cell, at) => columns.has(at) && /^[+-]?[1-9]\d\d$/.test(cell)));
  if (mixes && open.length > 3) return other;
  if (delimiter !== (mark === "," ? ";" : ",")) warnings.push(fill(text.decimalAssumed, { cell: open[0] }));
  return mark;
}

export function detectDialect(allLines: string[], options: TableOptions, warnings: Text[]): Dialect {
  const declared = DELIMITERS.find((mark) => mark === SEPARATOR_LINE.exec(allLines[0] ?? "")?.[1]);
  const data = allLines.slice((options.firstDataLine ?? 1) - 1).filter((line) => /\d/.test(line) && !isComment(line));
  const delimiter = options.delimiter ?? declared ?? findDelimiter(allLines, data, options, warnings);
  return { delimiter, decimal: options.decimal ?? findDecimal(data, delimiter, warnings) };
}
