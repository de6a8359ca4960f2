import { refuse } from "@/engineering/input-error";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { isComment, isValue, parseNumber, splitCells, withoutCommentMark } from "./cells";
import { DECIMAL_MARKS, DELIMITERS, type DecimalMark, type Delimiter, type TableOptions } from "./options";

export type Dialect = { delimiter: Delimiter; decimal: DecimalMark };

const SAMPLED_LINES = 300;
export const SEPARATOR_LINE = /^\s*"?sep=(.)"?[\s;,]*$/i;

/** How much of the lines this dialect explains: the share of cells that are values, summed over lines. */
function fitOf(lines: string[], { delimiter, decimal }: Dialect): number {
  const rows = lines.map((line) => splitCells(line, delimiter).filter(Boolean));
  if (delimiter !== "none" && !lines.some((line) => splitCells(line, delimiter).length > 1)) return 0;
  return rows.reduce(
    (sum, cells) => sum + cells.filter((cell) => isValue(cell, decimal)).length / (cells.length || 1),
    0,
  );
}

/** Commas inside numbers cut `1,5;2,5` into pieces that look like values, but the pieces keep the real delimiter. */
function cutsThroughNumbers(lines: string[], delimiter: Delimiter): boolean {
  const marks =
    delimiter === "," ? /\d\s*[;\t|]\s*[-+\d]|^[-+]?\d+\s+[-+]?\d+$/ : delimiter === " " ? /[;|]|^,|,$/ : undefined;
  const cut = lines.filter((line) => marks && splitCells(line, delimiter).some((cell) => marks.test(cell)));
  return cut.length > lines.length / 2;
}

/** `12,5` on every line is one column with a decimal comma, or two columns of whole numbers. */
function settleLoneComma(lines: string[], allLines: string[], warnings: Text[]): Dialect {
  const [oneColumn, twoColumns]: Dialect[] = [
    { delimiter: "none", decimal: "," },
    { delimiter: ",", decimal: "." },
  ];
  const values = lines.filter((line) => isValue(line.trim(), ","));
  if (values.some((line) => /,0\d|^\s*-0,|^[^,]*$/.test(line))) return oneColumn;
  const above = allLines.slice(
    0,
    allLines.findIndex((line) => isValue(line.trim(), ",")),
  );
  const header = above.findLast((line) => line.trim());
  if (header) return splitCells(withoutCommentMark(header), ",").length === 2 ? twoColumns : oneColumn;
  warnings.push(fill(text.loneComma, { cell: values[0].trim() }));
  return oneColumn;
}

/** Warns where `1.234` could be either number and nothing else in the file tells. */
function settleDecimal(lines: string[], delimiter: Delimiter, warnings: Text[]): DecimalMark {
  const cells = lines.flatMap((line) => splitCells(line, delimiter));
  const open = cells.filter((cell) => Math.abs(parseNumber(cell, ".") - parseNumber(cell, ",")) > 0);
  if (!open.length) return ".";
  // Whole numbers under a thousand beside `1.234`, and no other fraction, are how grouped whole numbers look.
  const grouped = cells.some((cell) => /^[+-]?[1-9]\d{1,2}$/.test(cell)) && open.length > 3;
  const mark = open[0].includes(",") ? "," : ".";
  const usualHere = delimiter === ";" ? "," : delimiter === "," ? "." : undefined;
  if (usualHere === mark) return mark;
  if (grouped) refuse("decimal", fill(text.decimalNeeded, { cell: open[0] }));
  warnings.push(fill(text.decimalAssumed, { cell: open[0] }));
  return mark;
}

export function detectDialect(allLines: string[], options: TableOptions, warnings: Text[]): Dialect {
  const declared = DELIMITERS.find((mark) => mark === SEPARATOR_LINE.exec(allLines[0] ?? "")?.[1]);
  const data = allLines.slice((options.firstDataLine ?? 1) - 1).filter((line) => /\d/.test(line) && !isComment(line));
  // From the end of the head, which a long preamble does not reach.
  const lines = data.slice(-SAMPLED_LINES);
  const given = options.delimiter ?? declared;
  const fits = (given ? [given] : DELIMITERS.filter((delimiter) => !cutsThroughNumbers(lines, delimiter)))
    .flatMap((delimiter) =>
      (options.decimal ? [options.decimal] : DECIMAL_MARKS).map((decimal) => ({ delimiter, decimal })),
    )
    .map((dialect) => ({ ...dialect, fit: fitOf(lines, dialect) }));
  const most = Math.max(...fits.map(({ fit }) => fit));
  const { delimiter, decimal } = fits.find(({ fit }) => fit === most)!;

  const withComma = lines.filter((line) => line.includes(","));
  const loneComma = withComma.filter((line) => !line.includes('"') && !line.includes(".") && isValue(line.trim(), ","));
  const signedPairs = withComma.some((line) => /^\s*[+-]?\d+,\s*[+-]\d+\s*$/.test(line));
  if (!given && options.decimal !== "." && loneComma.length > withComma.length / 2 && !signedPairs) {
    return options.decimal ? { delimiter: "none", decimal: "," } : settleLoneComma(lines, allLines, warnings);
  }
  if (options.decimal) return { delimiter, decimal };
  const tied = fits.filter((one) => one.delimiter === delimiter && one.fit === most).length > 1;
  if (!tied) return { delimiter, decimal };
  // The sampled lines do not tell; the rest of the head may.
  const [point, comma] = DECIMAL_MARKS.map((mark) => fitOf(data, { delimiter, decimal: mark }));
  return { delimiter, decimal: point === comma ? settleDecimal(data, delimiter, warnings) : point > comma ? "." : "," };
}
