import { isSingleExhibit } from "@/engineering/report/printing";
import { captionLabel, counterOf, inlinesOf, pictureSize, plainText } from "@/engineering/report/read-tree";
import type { Inline, NodeOf, Report, ReportNode, ReportPicture, TableCell } from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { mathsTree, type Maths } from "@/formats/report/maths-tree";
import { reportWords as words } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { printedBlock } from "./blocks";

/** `tree` is absent from a formula that cannot be typeset. */
export type Formula = { tree?: Maths; line: number };
type Entry = { anchor: string; label?: string; level: number; content: object[] };

/** Turns a report's nodes into what report.typ takes, and lists its formulas and contents on the way. */
export class ReportData {
  readonly formulas: Formula[] = [];
  readonly contents: Record<"sec" | "fig" | "tbl", Entry[]> = { sec: [], fig: [], tbl: [] };
  /** The ids that were given a place. Typst fails on a link to any other. */
  readonly anchors = new Set<string>();
  private readonly printedNotes = new Set<number>();

  constructor(
    private readonly report: Report,
    private readonly pictures: Map<string, Buffer>,
  ) {}

  anchor(id?: string): string {
    if (!id || this.anchors.has(id)) return this.anchor(`place ${this.anchors.size}`);
    this.anchors.add(id);
    return id;
  }

  private formula({ tex, line }: { tex: string; line: number }, isDisplayed: boolean): number {
    return this.formulas.push({ tree: mathsTree(tex, isDisplayed), line }) - 1;
  }

  private picture(picture: ReportPicture): object {
    const { file, path } = picture;
    if (file && this.pictures.has(file.sha256)) return { sha256: file.sha256, width: pictureSize(picture).width };
    return { missing: renderText(fill(words.missingPicture, { path }), this.report.meta.language) };
  }

  private inline(run: Inline): object {
    const { kind, marks, href } = run;
    const style = { kind, marks, ...(href?.startsWith("#") ? { target: href.slice(1) } : { href }) };
    switch (run.kind) {
      case "math":
        return { ...style, formula: this.formula(run, false) };
      case "note": {
        const isFirst = !this.printedNotes.has(run.number);
        this.printedNotes.add(run.number);
        return {
          kind,
          number: String(run.number),
          nodes: isFirst ? this.nodes(this.report.footnotes[run.number - 1].nodes) : undefined,
        };
      }
      case "live":
        return { ...style, text: renderText(run.text, this.report.meta.language), status: run.status };
      case "picture":
        return { ...style, picture: this.picture(run.picture) };
      case "reference":
        return { ...style, text: run.text, target: run.target };
      case "break":
        return style;
      default:
        return { ...style, text: run.text };
    }
  }

  private inlines(content: Inline[]): object[] {
    return content.map((run) => this.inline(run));
  }

  private entry(counter: "sec" | "fig" | "tbl", entry: Omit<Entry, "content">, content: Inline[]): void {
    const shown = content.filter(({ kind }) => kind !== "note" && kind !== "picture");
    this.contents[counter].push({ ...entry, content: this.inlines(shown) });
  }

  private captioned(node: NodeOf<"figure" | "table" | "live">): object {
    const [anchor, label] = [this.anchor(node.id), captionLabel(node, this.report.meta.language)];
    if (label) this.entry(counterOf(node)!, { anchor, label, level: 1 }, node.caption);
    return { kind: node.kind, anchor, label, caption: this.inlines(node.caption) };
  }

  private table(node: NodeOf<"table">): object {
    const cellsOf = (rows: TableCell[][]): object[] =>
      rows.flat().map(({ content, columns = 1 }) => ({ columns, content: this.inlines(content) }));
    const longestWord = node.align.map(() => 2);
    for (const row of [...node.head, ...node.rows].filter(({ length }) => length === node.align.length)) {
      for (const [at, { content }] of row.entries()) {
        for (const { length } of plainText(content, this.report.meta.language).split(" "))
          longestWord[at] = Math.max(longestWord[at], Math.min(length, 31));
      }
    }
    // About how many em the table needs so that no word is cut.
    const narrowest = longestWord.reduce((sum, letters) => sum + 0.6 * letters + 1.1, 0);
    const letters = plainText(inlinesOf(node), this.report.meta.language).length;
    return {
      ...this.captioned(node),
      align: node.align,
      narrowest,
      letters,
      head: cellsOf(node.head),
      cells: cellsOf(node.rows),
    };
  }

  private node(node: ReportNode): object {
    const { kind } = node;
    switch (node.kind) {
      case "heading": {
        const entry = { anchor: this.anchor(node.id), label: node.number, level: node.level };
        this.entry("sec", entry, node.content);
        return { kind, ...entry, content: this.inlines(node.content) };
      }
      case "paragraph":
        return { kind, continues: node.continues ?? false, content: this.inlines(node.content) };
      case "list":
        return { kind, order: node.order, items: node.items.map((item) => this.nodes(item)) };
      case "quote":
        return { kind, nodes: this.nodes(node.nodes) };
      case "equation":
        return { kind, anchor: this.anchor(node.id), number: node.number, formula: this.formula(node, true) };
      case "placeholder":
        return { kind, anchor: this.anchor(node.id), number: node.number, text: node.text };
      case "figure":
        return { ...this.captioned(node), picture: this.picture(node.picture) };
      case "table":
        return this.table(node);
      case "live": {
        const untitled = isSingleExhibit(node.blocks) && { title: null };
        const blocks = node.blocks.map((block) => ({ ...printedBlock(block, this.report.meta.language), ...untitled }));
        return { ...this.captioned(node), blocks };
      }
      default:
        return node;
    }
  }

  nodes(nodes: ReportNode[]): object[] {
    return nodes.map((node) => this.node(node));
  }
}
