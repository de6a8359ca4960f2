// MATLAB and LabVIEW save a row vector as one long line.
import { refuse } from "@/engineering/input-error";
import type { Channel } from "@/engineering/signal/channel";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { withTimeAsRate } from "../time-channel";
import { excerpt, isComment, isMissingValue, isValue, parseNumber, splitCells } from "./cells";
import type { Encoding } from "./decode";
import type { Dialect } from "./dialect";
import { headingOf } from "./headings";
import { forEachLine } from "./lines";
import { MOST_COLUMNS, MOST_SAMPLES } from "./options";

const LONGEST_CHANNEL_LINE = 1 << 26;
const FEWEST_SAMPLES = 16;

const holdsCells = (line: string): boolean => /[^\s;,]/.test(line) && !isComment(line);

/** Far wider than tall, with no row of names. `whole` tells that `lines` are the entire file. */
export function isSideways(lines: string[], whole: boolean, { delimiter, decimal }: Dialect): boolean {
  const rows = lines.filter(holdsCells);
  const values = splitCells(rows[0] ?? "", delimiter).filter((cell) => isValue(cell, decimal)).length;
  return values > MOST_COLUMNS || (whole && values >= FEWEST_SAMPLES && values > 4 * rows.length);
}

export async function readSideways(
  chunks: AsyncIterable<Buffer>,
  encoding: Encoding,
  { delimiter, decimal }: Dialect,
  warnings: Text[],
): Promise<Channel[]> {
  const channels: Channel[] = [];
  let [line, total] = [0, 0];
  function add(content: string): void {
    line++;
    if (!holdsCells(content)) return;
    const cells = splitCells(content, delimiter);
    while (cells.at(-1) === "") cells.pop();
    if (channels.length === MOST_COLUMNS) refuse("file", fill(text.tooManyColumns, { limit: MOST_COLUMNS }));
    if ((total += cells.length) > MOST_SAMPLES)
      refuse("file", fill(text.tooManySamples, { limit: MOST_SAMPLES / 1e6 }));
    const first = /^\p{L}/u.test(cells[0]) && !isMissingValue(cells[0]) ? 1 : 0;
    const { name, unit } = headingOf(first ? excerpt(cells[0], 200) : "");
    const samples = Float64Array.from(cells.slice(first), (cell) => parseNumber(cell, decimal));
    const bad = samples.findIndex((sample) => !Number.isFinite(sample));
    if (bad >= 0) {
      const cell = excerpt(cells[first + bad]);
      const place = { line, column: first + bad + 1, name: name || `ch${channels.length + 1}`, cell };
      refuse("file", fill(cell ? text.badCell : text.emptyCell, place));
    }
    channels.push({ name, unit, sampleRate: null, samples });
  }
  await forEachLine(chunks, encoding, { add }, LONGEST_CHANNEL_LINE);
  warnings.push(text.sideways);
  return withTimeAsRate(channels, warnings).map((channel, at) => ({ ...channel, name: channel.name || `ch${at + 1}` }));
}
