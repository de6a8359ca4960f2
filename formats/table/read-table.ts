import iconv from "iconv-lite";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import type { Contents } from "../contents";
import { withHead, type Source } from "../source";
import { endsInsideQuotes, excerpt, isComment, isRule } from "./cells";
import { classifyColumns } from "./columns";
import { detectEncoding, LINE_END } from "./decode";
import { detectDialect, SEPARATOR_LINE } from "./dialect";
import { findHeader } from "./header";
import { forEachLine } from "./lines";
import type { TableLayout, TableOptions } from "./options";
import { oscilloscopeHeader, statedRate, withStatedUnits } from "./oscilloscope";
import { RowReader } from "./row-reader";
import { isSideways, readSideways } from "./sideways";

/** The top of the file and all that was settled about it, even when the reading then fails. */
export type TablePreview = { lines: string[]; layout: Partial<TableLayout> };

const HEAD_LINES = 1000;
const [PREVIEW_LINES, PREVIEW_WIDTH] = [40, 400];
const MOST_WRAPS = 20;

/** A quoted cell with line breaks in it is one cell, on its last line. Line numbers are kept. */
function withWrappedCellsJoined(lines: string[]): string[] {
  const joined = [...lines];
  for (let at = 0; at < joined.length - 1; at++) {
    const closes = (): boolean => joined.slice(at + 1, at + MOST_WRAPS).some((line) => line.includes('"'));
    if (endsInsideQuotes(joined[at]) && closes())
      [joined[at], joined[at + 1]] = ["", `${joined[at]} ${joined[at + 1]}`];
  }
  return joined;
}

/** The lines that the layout is found from: the first thousand past any preamble. */
function sniffedLines(head: string, whole: boolean, { firstDataLine, headerLine }: TableOptions): string[] {
  const lines = head.split(LINE_END);
  if (whole) lines.push(lines.pop()!.replace(/[\0\cZ]/g, ""));
  // The head's last line is partial: of a long line, its whole cells are kept.
  else if (lines.at(-1)!.length > head.length / 2)
    lines.push(lines.pop()!.replace(/.{0,40}$/, (end) => end.split(/[\s;]/)[0]));
  else lines.pop();
  const start =
    firstDataLine ??
    headerLine ??
    Math.max(
      0,
      lines.findIndex((line) => /^[\s"]*[-+.\d]/.test(line)),
    );
  return withWrappedCellsJoined(lines.slice(0, start + HEAD_LINES));
}

/** Reads delimited text as it streams by. The layout is found from its head; docs/recordings.md gives the rules. */
export function readTable(
  source: Source,
  options: TableOptions = {},
  preview: TablePreview = { lines: [], layout: {} },
): Promise<Contents> {
  return withHead(source, async ({ head, whole, chunks }) => {
    const warnings: Text[] = [];
    const encoding = (preview.layout.encoding = options.encoding ?? detectEncoding(head));
    const lines = sniffedLines(iconv.decode(head, encoding), whole, options);
    preview.lines = lines.slice(0, PREVIEW_LINES).map((line) => excerpt(line, PREVIEW_WIDTH));

    const dialect = detectDialect(lines, options, warnings);
    Object.assign(preview.layout, dialect);
    const linesGiven = options.headerLine !== undefined || options.firstDataLine !== undefined;
    if (!linesGiven && isSideways(lines, whole, dialect))
      return { channels: await readSideways(chunks, encoding, dialect, warnings), warnings };

    const known = linesGiven ? undefined : oscilloscopeHeader(lines, dialect);
    const header = known ?? withStatedUnits(findHeader(lines, dialect, options, warnings), lines, dialect);
    const { headerLine, headerEnd, firstDataLine } = header;
    Object.assign(preview.layout, { headerLine, firstDataLine });
    // A last line without a line end may be cut, and must not sway what its columns are taken for.
    const rowsToJudge = whole && lines.at(-1) && header.rows.length > 3 ? header.rows.slice(0, -1) : header.rows;
    const { columns, ...time } = classifyColumns({ ...header, rows: rowsToJudge }, dialect.decimal, options, warnings);
    Object.assign(preview.layout, time);

    const isHeader = (line: number): boolean => line === headerLine || line === headerEnd;
    const isTitle = (content: string, at: number): boolean =>
      !isHeader(at + 1) &&
      /[\p{L}\d]/u.test(content) &&
      !isComment(content) &&
      !isRule(content) &&
      !SEPARATOR_LINE.test(content);
    const above = lines.slice(0, firstDataLine - 1);
    const title = above.findLastIndex(isTitle);
    if (title >= 0 && options.firstDataLine === undefined) warnings.push(fill(text.titles, { line: title + 1 }));

    const headerTexts = above.filter((_, at) => isHeader(at + 1)).map((line) => line.trim());
    const rows = new RowReader({ ...dialect, header, columns, headerTexts, decimalGiven: !!options.decimal }, warnings);
    await forEachLine(chunks, encoding, rows);
    return { channels: rows.finish(statedRate(lines, header, dialect)), warnings };
  });
}
