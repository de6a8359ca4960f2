import type { Channel } from "@/engineering/signal/channel";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { isComment } from "./cells";
import { classifyColumns } from "./columns";
import { detectEncoding, LineDecoder } from "./decode";
import { detectDialect, SEPARATOR_LINE } from "./dialect";
import { findHeader } from "./header";
import type { TableLayout, TableOptions } from "./options";
import { RowReader } from "./row-reader";

/** The top of the file and all that was settled about it, even when the reading then fails. */
export type TablePreview = { lines: string[]; layout: Partial<TableLayout> };
export type ReadTable = { channels: Channel[]; warnings: Text[] };

const HEAD_BYTES = 1 << 18;
const HEAD_LINES = 4000;
const [PREVIEW_LINES, PREVIEW_WIDTH] = [40, 400];

async function readHead(chunks: AsyncIterator<Uint8Array>): Promise<{ head: Buffer; ended: boolean }> {
  const parts: Uint8Array[] = [];
  for (let size = 0; size < HEAD_BYTES; size += parts[parts.length - 1].length) {
    const next = await chunks.next();
    if (next.done) return { head: Buffer.concat(parts), ended: true };
    parts.push(next.value);
  }
  return { head: Buffer.concat(parts), ended: false };
}

/** A quoted name with a line break in it (Alt+Enter in a spreadsheet) is one cell. Line numbers are kept. */
function withWrappedNamesJoined(lines: string[]): string[] {
  const joined = [...lines];
  const isOpen = (line: string): boolean => /(^|[;,\t])"[^"]*$/.test(line) && line.split('"').length % 2 === 0;
  for (let at = 0; at < Math.min(joined.length - 1, PREVIEW_LINES); at++) {
    if (isOpen(joined[at]) && joined[at + 1].includes('"'))
      [joined[at], joined[at + 1]] = ["", `${joined[at]} ${joined[at + 1]}`];
  }
  return joined;
}

function openTable(
  lines: string[],
  options: TableOptions,
  preview: TablePreview,
  warnings: Text[],
): [RowReader, number] {
  const dialect = detectDialect(lines, options, warnings);
  Object.assign(preview.layout, dialect);
  const header = findHeader(lines, dialect, options);
  const { headerLine, firstDataLine } = header;
  Object.assign(preview.layout, { headerLine, firstDataLine });
  const table = classifyColumns(header, dialect.decimal, options, warnings);
  Object.assign(preview.layout, { timeColumn: table.timeColumn, timeUnit: table.timeUnit });

  const titles = lines.slice(0, (headerLine || firstDataLine) - 1);
  const skipped = titles.findLastIndex(
    (line) => /[\p{L}\d]/u.test(line) && !isComment(line) && !SEPARATOR_LINE.test(line),
  );
  if (skipped >= 0 && options.firstDataLine === undefined) warnings.push(fill(text.titles, { line: skipped + 1 }));
  return [new RowReader(dialect, table, lines[headerLine - 1]?.trim(), warnings), firstDataLine];
}

/** Reads delimited text as it streams by. The layout is found from its head; docs/tables.md gives the rules. */
export async function readTable(
  source: AsyncIterable<Uint8Array>,
  options: TableOptions = {},
  preview: TablePreview = { lines: [], layout: {} },
): Promise<ReadTable> {
  const chunks = source[Symbol.asyncIterator]();
  try {
    const { head, ended } = await readHead(chunks);
    preview.layout.encoding = options.encoding ?? detectEncoding(head);
    const decoder = new LineDecoder(preview.layout.encoding);
    const lines = withWrappedNamesJoined([...decoder.write(head), ...(ended ? [decoder.end()] : [])]);
    preview.lines = lines
      .slice(0, PREVIEW_LINES)
      .map((line) => line.slice(0, PREVIEW_WIDTH).replace(/[\0\p{Surrogate}]/gu, "�"));

    const warnings: Text[] = [];
    const [rows, firstDataLine] = openTable(lines.slice(0, HEAD_LINES), options, preview, warnings);
    let line = 0;
    const take = (batch: string[]): void => {
      for (const content of batch) if (++line >= firstDataLine) rows.add(content, line);
    };
    take(lines);
    if (!ended) {
      for (let next = await chunks.next(); !next.done; next = await chunks.next())
        take(decoder.write(Buffer.from(next.value)));
      take([decoder.end()]);
    }
    return { channels: rows.finish(), warnings };
  } finally {
    await chunks.return?.();
  }
}
