import type { Align } from "@/engineering/report/tree";
import { reportWarningText as warn, reportWords } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { problemNode, readPieces, type DraftInline, type DraftNode, type DraftRows, type Line } from "./draft";
import { readInlines } from "./inlines";
import { LIMITS } from "./limits";

export const GRID_RULE = /^ {0,3}\+[-=:][-=:+]*\+\s*$/;
export const DASHES = /^ {0,3}--[- ]*$/;
export const COLUMN_DASHES = /^ *--+(?: +-+)+ *$/;

export function isPipeRule(text: string): boolean {
  return /^[\s|:+-]+$/.test(text) && text.includes("|") && text.includes("-");
}

/** `read` is called only for a table within the limits. */
function table(lines: Line[], align: Align[], rowCount: number, read: () => [DraftRows, DraftRows]): DraftNode {
  const span = { from: lines[0].from, to: lines.at(-1)!.to };
  const { tableRows, tableColumns } = LIMITS;
  if (rowCount > tableRows || align.length > tableColumns) {
    return problemNode(span, fill(warn.tableTooLarge, { rows: tableRows, columns: tableColumns }), reportWords.cut);
  }
  const [head, rows] = read();
  return { kind: "table", ...span, align, head: head.filter((row) => row.some(({ content }) => content.length)), rows };
}

function alignOf(rule: string): Align {
  return rule.endsWith(":") ? (rule.startsWith(":") ? "center" : "right") : "left";
}

function piece({ text, from }: Line, start: number, end = text.length): Line {
  const raw = text.slice(start, end);
  const at = from + Math.min(start, text.length) + raw.length - raw.trimStart().length;
  return { text: raw.trim(), from: at, to: at + raw.trim().length };
}

/** A bar in code or maths, or after a backslash, parts nothing. */
function pipeCells(line: Line): Line[] {
  const marks = [
    ...line.text.matchAll(/\\.|`[^`]*`|(?<!\bR|\bUS)\$(?!\s)[^$]{1,400}(?<!\s|[\s|(](?:R|US))\$(?!\d)|\|/g),
  ];
  const bars = marks.filter(([mark]) => mark === "|").map(({ index }) => index);
  const cells = [-1, ...bars].map((bar, at) => piece(line, bar + 1, bars[at]));
  return cells.slice(cells[0].text ? 0 : 1, cells.at(-1)!.text ? undefined : -1);
}

export function pipeTable(lines: Line[]): DraftNode {
  const rules = pipeCells({ ...lines[1], text: lines[1].text.replaceAll("+", "|") });
  const cells = [lines[0], ...lines.slice(2)].map(pipeCells);
  // Pandoc drops the cells past the last column. A number must not vanish, so here the table grows.
  const width = cells.reduce((most, row) => Math.max(most, row.findLastIndex(({ text }) => text) + 1), rules.length);
  const align = Array.from({ length: width }, (_, at) => alignOf(rules[at]?.text ?? ""));
  return table(lines, align, cells.length - 1, () => {
    const [head, ...rows] = cells.map((row) =>
      align.map((_, at) => {
        const content = row[at] ? readInlines(row[at].text, row[at].from) : [];
        if (at === rules.length && content.length)
          content.push({ kind: "problem", warning: warn.extraCells, from: row[at].from, to: row[at].to });
        return { content };
      }),
    );
    return [[head], rows];
  });
}

/** A cell of several lines. Its paragraphs and list items each start a new line. */
function cellOf(pieces: Line[]): DraftInline[] {
  const groups: Line[][] = [];
  for (const [at, line] of pieces.entries()) {
    if (!line.text) continue;
    if (!pieces[at - 1]?.text || /^([-*+]|\d+[.)]) /.test(line.text)) groups.push([]);
    groups.at(-1)!.push({ ...line, text: line.text.replace(/^[-*+](?= )/, "•") });
  }
  return groups.flatMap((group, at): DraftInline[] => {
    const runs = readPieces(group, (text) => readInlines(text, 0));
    return at ? [{ kind: "break", from: group[0].from, to: group[0].from }, ...runs] : runs;
  });
}

/** The offset of what stands in a column of a fixed-width font, where a combining accent takes no room. */
function offsetOf(text: string, column: number): number {
  if (!/[\p{M}\t\u{10000}-\u{10ffff}]/u.test(text)) return column;
  let [offset, width] = [0, 0];
  for (const letter of text) {
    const isAccent = /\p{M}/u.test(letter);
    if (width >= column && !isAccent) break;
    width += isAccent ? 0 : letter === "\t" ? 4 - (width % 4) : 1;
    offset += letter.length;
  }
  return offset;
}

export function gridTable(lines: Line[]): DraftNode {
  const rules = lines.filter(({ text }) => GRID_RULE.test(text));
  const corners = rules.flatMap(({ text }) => [...text.matchAll(/\+/g)].map(({ index }) => index));
  const edges = [...new Set(corners)].sort((one, other) => one - other);
  const headRule = rules.slice(1, -1).find(({ text }) => text.includes("="));
  const align = edges.slice(1).map((edge, at) => alignOf((headRule ?? rules[0]).text.slice(edges[at] + 1, edge)));
  return table(lines, align, rules.length - 2, () => {
    const bands: Line[][] = [];
    for (const line of lines) {
      if (/\+[-=:]{2,}\+/.test(line.text)) bands.push([]);
      // The rule under a cell that spans rows may carry that cell's words.
      if (!GRID_RULE.test(line.text))
        bands.at(-1)!.push({
          ...line,
          text: line.text.replace(/\+[-=:+]{2,}\+/g, (rule) => rule.replace(/[^+]/g, " ").replaceAll("+", "|")),
        });
    }
    const filled = bands.filter((band) => band.length);
    const rows = filled.map((band) => {
      const bars = band.map(({ text }) => [...text.matchAll(/(?<!\\)\|/g)].map(({ index }) => index));
      const isRegular = bars.every(({ length }) => length === edges.length);
      const edgeAt = (line: number, edge: number): number =>
        isRegular ? bars[line][edge] : offsetOf(band[line].text, edges[edge]);
      const last = edges.length - 1;
      const walls = [...edges.keys()].filter(
        (edge) => !edge || edge === last || band.every(({ text }, line) => text[edgeAt(line, edge)] === "|"),
      );
      return walls.slice(1).map((wall, at) => ({
        content: cellOf(
          band.map((line, row) =>
            piece(line, edgeAt(row, walls[at]) + 1, wall === last ? bars[row].at(-1) : edgeAt(row, wall)),
          ),
        ),
        ...(wall - walls[at] > 1 && { columns: wall - walls[at] }),
      }));
    });
    const headCount = headRule ? filled.filter(([first]) => first.from < headRule.from).length : 0;
    return [rows.slice(0, headCount), rows.slice(headCount)];
  });
}

/** Pandoc's simple and multiline tables, whose columns are marked by runs of dashes. */
export function dashedTable(lines: Line[]): DraftNode {
  const inner = lines.slice(1, -1).findIndex(({ text }) => COLUMN_DASHES.test(text)) + 1;
  const ruleAt = inner || lines.findIndex(({ text }) => COLUMN_DASHES.test(text));
  const columns = [...lines[ruleAt].text.matchAll(/-+/g)].map(({ 0: dashes, index }) => ({
    start: index,
    end: index + dashes.length,
  }));
  const [head, body] = [lines.slice(0, ruleAt), lines.slice(ruleAt + 1)].map((part) =>
    part.filter(({ text }) => !DASHES.test(text)),
  );
  const isMultiline = body.some(({ text }) => !text.trim());
  const bands: Line[][] = [];
  for (const [at, line] of body.entries()) {
    if (!line.text.trim()) continue;
    if (!isMultiline || !body[at - 1]?.text.trim()) bands.push([]);
    bands.at(-1)!.push(line);
  }
  // A value that starts a little before its column is kept whole.
  const cut = (text: string, column: number): number | undefined => {
    if (!column || column === columns.length) return column ? undefined : 0;
    const at = offsetOf(text, columns[column].start);
    return /\S\S/.test(text.slice(at - 1, at + 1)) ? text.lastIndexOf(" ", at) + 1 : at;
  };
  const cellAt = (line: Line, at: number): Line => piece(line, cut(line.text, at)!, cut(line.text, at + 1));
  const sample = head[0] ?? body[0] ?? lines[0];
  const align = columns.slice(0, LIMITS.tableColumns + 1).map(({ start, end }, at): Align => {
    const { from, to } = cellAt(sample, at);
    if (from - sample.from <= offsetOf(sample.text, start)) return "left";
    return to - sample.from >= offsetOf(sample.text, end) ? "right" : "center";
  });
  const rowOf = (band: Line[]): DraftRows[number] =>
    columns.map((_, at) => ({ content: cellOf(band.map((line) => cellAt(line, at))) }));
  return table(lines, align, bands.length, () => [[rowOf(head)], bands.map(rowOf)]);
}
