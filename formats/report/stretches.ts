import { linesOf, type Line } from "./draft";
import { FLOAT_START } from "./latex-floats";
import { COLUMN_DASHES, DASHES, GRID_RULE } from "./tables";

/** A part of the text that reads the same wherever it stands, so that only a changed one is read again. */
export type Stretch = { kind: "text" | "grid" | "dashed" | "division" | "note" | "float"; from: number; text: string };

export const LIST_ITEM = /^ {0,3}(?:[-*+]|\(?(?:\d{1,9}|[a-zA-Z#]|[ivx]{2,5}|[IVX]{2,5})[.)])(?:[ \t]|$)/;
export const NOTE_START = /^ {0,3}\[\^([^\s\]]+)\]:/;
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;
const DIVISION = /^ {0,3}:{3,}/;
const LIVE_DIVISION = /^ {0,3}:{3,}\s*\{.*\blive=/;
/** How far on the end of a formula or of a multiline table is looked for. */
const REACH = { maths: 60, table: 4000, environment: 200 };

class Splitter {
  private readonly lines: Line[];
  private hasCommentEnd = true;

  constructor(markdown: string, start: number) {
    this.lines = linesOf(markdown.slice(start), start);
  }

  private textAt(at: number): string {
    return this.lines[at]?.text ?? "";
  }

  private isBlank(at: number): boolean {
    return !this.textAt(at).trim();
  }

  /** The first line from `start` on that passes, or the number of lines. */
  private find(start: number, passes: (text: string, at: number) => boolean): number {
    let at = start;
    while (at < this.lines.length && !passes(this.lines[at].text, at)) at++;
    return at;
  }

  /** The last line of the code, comment or formula that line `at` opens. Blank lines inside it end nothing. */
  private closingLine(at: number): number {
    const text = this.textAt(at);
    const fence = FENCE.exec(text)?.[1];
    if (fence) return this.find(at + 1, (line) => line.trim().startsWith(fence) && /^[`~]+$/.test(line.trim()));
    if (/^\s*<!--/.test(text) && this.hasCommentEnd) {
      const end = this.find(at, (line) => line.includes("-->"));
      if (end < this.lines.length) return end;
      this.hasCommentEnd = false;
    }
    const environment = /^\s*\\begin(\{\w+\*?\})/.exec(text)?.[1];
    if (environment) {
      const end = this.find(at, (line, next) => line.includes(`\\end${environment}`) || next > at + REACH.environment);
      return this.textAt(end).includes(`\\end${environment}`) ? end : at;
    }
    if (text.trim() !== "$$") return at;
    const end = this.find(at + 1, (line, next) => line.includes("$$") || next > at + REACH.maths);
    return /^\s*\$\$\s*(\{#.*)?$/.test(this.textAt(end)) && this.isBlank(end + 1) ? end : at;
  }

  private dashedEnd(at: number): number | undefined {
    const blank = (): number => this.find(at, (text) => !text.trim() || DIVISION.test(text));
    if (!DASHES.test(this.textAt(at)) && !COLUMN_DASHES.test(this.textAt(at))) {
      return COLUMN_DASHES.test(this.textAt(at + 1)) && !this.isBlank(at + 2) ? blank() : undefined;
    }
    const rule = this.find(at, (text, next) => COLUMN_DASHES.test(text) || !text.trim() || next > at + 10);
    if (!COLUMN_DASHES.test(this.textAt(rule)) || this.isBlank(rule + 1)) return undefined;
    const end = this.find(
      rule + 1,
      (text, next) => DASHES.test(text) || COLUMN_DASHES.test(text) || text.startsWith("#") || next > at + REACH.table,
    );
    return /^ *--/.test(this.textAt(end)) ? end + 1 : blank();
  }

  private textEnd(start: number, isNote: boolean): number {
    let isList = false;
    for (let at = start; at < this.lines.length; at = this.closingLine(at) + 1) {
      const text = this.textAt(at);
      const isItem = !isNote && LIST_ITEM.test(text);
      if (at > start && text.trim()) {
        if (DIVISION.test(text) || NOTE_START.test(text) || GRID_RULE.test(text) || FLOAT_START.test(text)) return at;
        const isIndented = (isList ? /^[ \t]/ : /^( {4}|\t)/).test(text);
        const follows = this.isBlank(at - 1) || /^#+ /.test(this.textAt(at - 1));
        if (follows && !isIndented && !(isList && isItem)) return at;
        if (follows && !isList && !isNote && COLUMN_DASHES.test(this.textAt(at + 1))) return at;
      }
      isList ||= isItem;
    }
    return this.lines.length;
  }

  private next(at: number): [Stretch["kind"], number] {
    const text = this.textAt(at);
    if (LIVE_DIVISION.test(text)) {
      const end = this.find(at + 1, (line) => DIVISION.test(line) || line.startsWith("#"));
      return ["division", /^ *:{3,}\s*$/.test(this.textAt(end)) ? end + 1 : at + 1];
    }
    if (DIVISION.test(text)) return ["division", at + 1];
    if (FLOAT_START.test(text)) return ["float", this.closingLine(at) + 1];
    if (GRID_RULE.test(text)) return ["grid", this.find(at, (line) => !/^ {0,3}[+|]/.test(line))];
    const dashed = FENCE.test(text) ? undefined : this.dashedEnd(at);
    if (dashed) return ["dashed", dashed];
    return NOTE_START.test(text) ? ["note", this.textEnd(at, true)] : ["text", this.textEnd(at, false)];
  }

  *spans(): Generator<{ kind: Stretch["kind"]; from: number; to: number }> {
    for (let at = 0; (at = this.find(at, (text) => Boolean(text.trim()))) < this.lines.length;) {
      const [kind, end] = this.next(at);
      let last = Math.min(end, this.lines.length) - 1;
      while (this.isBlank(last)) last--;
      yield { kind, from: this.lines[at].from, to: this.lines[last].to };
      at = end;
    }
  }
}

export function splitStretches(markdown: string, start: number): Stretch[] {
  return [...new Splitter(markdown, start).spans()].map(({ kind, from, to }) => ({
    kind,
    from,
    text: markdown.slice(from, to),
  }));
}
