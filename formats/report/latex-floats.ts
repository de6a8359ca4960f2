import type { Align, Span } from "@/engineering/report/tree";
import type { DraftInline, DraftNode, DraftRows } from "./draft";
import { readInlines } from "./inlines";
import { LIMITS } from "./limits";
import { argumentAt } from "./tex";

// Reports made for Pandoc's LaTeX output often hold a figure or a table in LaTeX itself.

export const FLOAT_START = /^\s*\\begin\{(figure|table|tabular)\*?\}/;
const LAYOUT =
  /\\(?:begin|end)\{(?:figure|table|center)\*?\}(?:\[[^\]]{0,9}\])?|\\(?:centering|small|footnotesize|hline|(?:top|mid|bottom)rule)\b|\\cline\{[\d-]+\}|(?<![\\\d] ?)%.*/g;
const ALIGNS: Record<string, Align> = { c: "center", r: "right" };

/** Takes parts out of a text, and leaves spaces so that the offsets of the rest hold. */
class Remainder {
  text: string;

  constructor(source: string) {
    this.text = source.replace(LAYOUT, (all) => " ".repeat(all.length));
  }

  blank({ from, to }: Span): void {
    this.text = this.text.slice(0, from) + " ".repeat(to - from) + this.text.slice(to);
  }

  /** The first use of a command, with its option and its argument, which begins at `start`. */
  take(name: string): (Span & { option: string; body: string; start: number }) | undefined {
    const found = new RegExp(String.raw`\\${name}\s*(?:\[([^\]]{0,200})\])?\s*(?=\{)`).exec(this.text);
    if (!found) return undefined;
    const open = found.index + found[0].length;
    const { body, end } = argumentAt(this.text, open);
    const span = { from: found.index, to: Math.min(end, this.text.length) };
    this.blank(span);
    return { ...span, option: found[1] ?? "", body, start: open + 1 };
  }
}

function rowsOf(body: string, offset: number): DraftRows {
  const rows: DraftRows = [[]];
  let start = 0;
  for (const { 0: mark, index } of `${body}\\\\`.matchAll(/\\\\|\\.|&/g)) {
    if (mark !== "&" && mark !== "\\\\") continue;
    const typed = body.slice(start, index);
    const [head = "", count] = /^\s*\\multicolumn\{([1-9])\}\{[^{}]*\}\{/.exec(typed) ?? [];
    const content = readInlines(head ? typed.trimEnd().slice(head.length, -1) : typed, offset + start + head.length);
    rows.at(-1)!.push({ content, ...(Number(count) > 1 && { columns: Number(count) }) });
    if (mark !== "&") rows.push([]);
    start = index + mark.length;
  }
  return rows.filter((row) => row.some(({ content }) => content.length));
}

function takeTable(rest: Remainder): { align: Align[]; head: DraftRows; rows: DraftRows } | undefined {
  const [columns, end] = [rest.take(String.raw`begin\{tabular\}`), rest.take(String.raw`end(?=\{tabular)`)];
  if (!columns || !end || end.from < columns.to) return undefined;
  const rows = rowsOf(rest.text.slice(columns.to, end.from), columns.to);
  rest.blank({ from: columns.to, to: end.from });
  const widths = rows.map((row) => row.reduce((sum, cell) => sum + (cell.columns ?? 1), 0));
  const width = Math.max(0, ...widths);
  if (!width || width > LIMITS.tableColumns) return undefined;
  for (const [at, row] of rows.entries())
    row.push(...Array.from({ length: width - widths[at] }, () => ({ content: [] })));
  const letters = columns.body.replace(/\{[^{}]*\}|[^a-z]/g, "");
  return {
    align: Array.from({ length: width }, (_, at) => ALIGNS[letters[at]] ?? "left"),
    head: rows.slice(0, 1),
    rows: rows.slice(1),
  };
}

/** One picture or one `tabular`, then whatever else the float says. Undefined for anything more intricate. */
export function readFloat(text: string): DraftNode[] | undefined {
  const [rest, span] = [new Remainder(text), { from: 0, to: text.length }];
  const [id, caption] = [rest.take("label")?.body.trim(), rest.take("caption")];
  const content = caption && readInlines(caption.body, caption.start);
  const table = takeTable(rest);
  const picture = table ? undefined : rest.take("includegraphics");
  if (/\\(includegraphics|begin)/.test(rest.text)) return undefined;
  const others = readInlines(rest.text, 0);
  const after: DraftNode[] = others.length
    ? [{ kind: "paragraph", content: others, from: others[0].from, to: others.at(-1)!.to }]
    : [];
  if (table) return [{ kind: "table", id, content, ...table, ...span }, ...after];
  if (!picture || text.includes("{tabular}")) return undefined;
  const sizes = [...picture.option.matchAll(/(width|height)\s*=\s*([^,]+)/g)].map(([, side, size]) => [
    side,
    size.trim().replace(/^\\/, "1\\"),
  ]);
  const attributes = { id, classes: [], values: Object.fromEntries(sizes) as Record<string, string> };
  const image: DraftInline = { kind: "image", path: picture.body.trim(), attributes, content: content ?? [], ...span };
  return [{ kind: "paragraph", content: [image], ...span }, ...after];
}
