import type { Align, ListStyle, Run, Span, TableCell } from "@/engineering/report/tree";
import type { Text } from "@/messages/text";

// What one stretch of Markdown says by itself, before numbers, citations and evidence are looked up.

export type Attributes = { id?: string; classes: string[]; values: Record<string, string> };
export type CitedItem = { key: string; prefix: string; suffix: string; isBare: boolean };

export type DraftInline = Run &
  (
    | { kind: "text"; text: string }
    | { kind: "break" }
    | { kind: "math"; tex: string; display?: true; id?: string }
    | { kind: "citation"; items: CitedItem[]; inText: boolean }
    | { kind: "noteCall"; id: string }
    | { kind: "note"; content: DraftInline[] }
    | { kind: "live"; key: string; typed: string }
    | { kind: "image"; path: string; byName?: true; attributes: Attributes; content: DraftInline[] }
    | { kind: "namedLink"; name: string; content: DraftInline[]; literal: DraftInline[] }
    | { kind: "problem"; warning: Text; shown?: Text }
  );

export type DraftRows = TableCell<DraftInline>[][];
export type DraftNode = Span &
  (
    | { kind: "heading"; level: number; attributes: Attributes; content: DraftInline[] }
    | { kind: "paragraph"; content: DraftInline[] }
    | { kind: "caption"; id?: string; content: DraftInline[] }
    | { kind: "list"; order?: { start: number; style: ListStyle }; items: DraftNode[][] }
    | { kind: "quote"; nodes: DraftNode[] }
    | { kind: "code"; text: string }
    | { kind: "rule" }
    | { kind: "pageBreak" }
    | { kind: "references" }
    | { kind: "table"; id?: string; align: Align[]; head: DraftRows; rows: DraftRows; content?: DraftInline[] }
    | { kind: "live"; key: string; id?: string; content: DraftInline[] }
    | { kind: "noteText"; id: string; nodes: DraftNode[] }
    | { kind: "address"; name: string; url: string }
    | { kind: "macros"; tex: string }
  );

export function problemNode({ from, to }: Span, warning: Text, shown?: Text): DraftNode {
  return { kind: "paragraph", from, to, content: [{ kind: "problem", from, to, warning, shown }] };
}

const NESTED = ["content", "literal", "nodes", "items", "head", "rows"];

/** A copy in which the character at each offset is at `place(offset)`. */
export function moved<Part>(part: Part, place: (offset: number) => number): Part {
  if (Array.isArray(part)) return part.map((item: unknown) => moved(item, place)) as Part;
  const copy = { ...part } as Record<string, unknown> & Partial<Span>;
  if (copy.from !== undefined && copy.to !== undefined) {
    copy.to = copy.to > copy.from ? place(copy.to - 1) + 1 : place(copy.from);
    copy.from = place(copy.from);
  }
  if (copy.kind !== "text" && copy.kind !== "math")
    for (const name of NESTED) if (copy[name]) copy[name] = moved(copy[name], place);
  return copy as Part;
}

/** Every node and run, parents first. */
export function visit(parts: (DraftNode | DraftInline)[], see: (part: DraftNode | DraftInline) => void): void {
  for (const part of parts) {
    see(part);
    if ("content" in part && part.content) visit(part.content, see);
    if ("nodes" in part) visit(part.nodes, see);
    if (part.kind === "list") visit(part.items.flat(), see);
    if (part.kind === "table") for (const cell of [...part.head, ...part.rows].flat()) visit(cell.content, see);
  }
}

export type Line = Span & { text: string };

export function linesOf(text: string, offset = 0): Line[] {
  let from = offset;
  return text.split("\n").map((line) => {
    const found = { text: line, from, to: from + line.length };
    from = found.to + 1;
    return found;
  });
}

/** Reads pieces of lines as one text, and gives the result the offsets of the source. */
export function readPieces<Part>(pieces: Line[], read: (text: string) => Part): Part {
  const offsets = pieces.flatMap(({ from, text }) => Array.from({ length: text.length + 1 }, (_, at) => from + at));
  return moved(read(pieces.map(({ text }) => text).join("\n")), (at) => offsets[Math.min(at, offsets.length - 1)]);
}
