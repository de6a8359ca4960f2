import { POINTS_PER_PIXEL } from "@/engineering/report/read-tree";
import type {
  Cited,
  Inline,
  Length,
  Numbered,
  Report,
  ReportNode,
  ReportPicture,
  Run,
  Span,
  StoredPicture,
  TableCell,
} from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { reportWarningText as warn, reportWords as words } from "@/messages/report-format";
import { fill, type Locale, type Text } from "@/messages/text";
import { displayedIn } from "./arrange";
import type { Citations, Piece } from "./citations";
import { counterIn, crossReference, labelOf } from "./cross-references";
import type { DraftInline, DraftNode, DraftRows } from "./draft";
import { safeAddress } from "./inlines";
import { wordsOf, type Numbering } from "./numbering";
import { picturePath } from "./picture-path";
import type { CheckedTex } from "./tex";

type Of<Kind> = Extract<DraftInline, { kind: Kind }>;

/** All that the whole report knows and a stretch does not. */
export type Surroundings = {
  language: Locale;
  numbering: Numbering;
  citations: Citations;
  notes: Map<string, DraftNode[]>;
  addresses: Map<string, string>;
  cited: Record<string, Cited>;
  isInBibliography(key: string): boolean;
  pictureAt(path: string): StoredPicture | undefined;
  checkTex(tex: string): CheckedTex;
  lineAt(offset: number): number;
  warn(offset: number, text: Text): void;
};

const POINTS = new Map(
  Object.entries({
    "": POINTS_PER_PIXEL,
    px: POINTS_PER_PIXEL,
    pt: 1,
    in: 72,
    inch: 72,
    cm: 72 / 2.54,
    mm: 72 / 25.4,
    em: 12,
  }),
);

function lengthOf(typed: string): Length | undefined {
  const [, number, unit = ""] = /^(\d*[.,]?\d+)\s*(%|\\?[a-z]*)$/.exec(typed) ?? [];
  const value = Number(number?.replace(",", "."));
  if (!(value > 0 && value < 1e6)) return undefined;
  if (unit === "%" || /^\\(text|line)(width|height)$/.test(unit))
    return { value: unit === "%" ? value : 100 * value, unit: "%" };
  return POINTS.has(unit) ? { value: value * POINTS.get(unit)!, unit: "pt" } : undefined;
}

function runOf({ from, to, marks, href }: Run): Run {
  return { from, to, ...(marks && { marks }), ...(href && { href }) };
}

/** Turns drafts into what a reader sees, collecting the footnotes and the live keys as it meets them. */
export class Resolver {
  readonly footnotes: Report["footnotes"] = [];
  readonly liveKeys = new Set<string>();
  readonly noteNumbers = new Map<string, number>();
  private isInNote = false;

  constructor(private readonly around: Surroundings) {}

  private say(text: Text): string {
    return renderText(text, this.around.language);
  }

  private placeholder(run: Run, warning: Text, shown: Text): Extract<Inline, { kind: "placeholder" }> {
    this.around.warn(run.from, warning);
    return { kind: "placeholder", text: this.say(shown), ...runOf(run) };
  }

  private evidence(key: string): Cited | undefined {
    this.liveKeys.add(key);
    return Object.hasOwn(this.around.cited, key) ? this.around.cited[key] : undefined;
  }

  private picture({ from, byName, attributes, path: typed }: Of<"image">): ReportPicture {
    const full = (byName && this.around.addresses.get(typed.toLowerCase())) || typed;
    const [file, path] = [this.around.pictureAt(full), full.slice(0, 300)];
    if (!file)
      this.around.warn(
        from,
        fill(picturePath(full) === undefined ? warn.outsidePicture : warn.missingPicture, { path }),
      );
    const picture: ReportPicture = { path, ...(file && { file }) };
    for (const side of ["width", "height"] as const) {
      const size = attributes.values[side];
      const length = size && lengthOf(size);
      if (length) picture[side] = length;
      else if (size && size !== "auto") this.around.warn(from, fill(warn.badSize, { size }));
    }
    return picture;
  }

  private citation(run: Of<"citation">, before: string): Inline[] {
    const { numbering, citations, language, isInBibliography } = this.around;
    const labels = run.items.filter(({ key }) => counterIn(key, numbering.byId));
    const works = run.items.filter((item) => !labels.includes(item));
    for (const { key } of labels)
      if (!numbering.byId.has(labelOf(key))) this.around.warn(run.from, fill(warn.missingLabel, { id: key }));
    for (const { key } of works)
      if (!isInBibliography(key)) this.around.warn(run.from, fill(warn.missingCitation, { key }));
    const pieces: Piece[] = crossReference(labels, numbering.byId, language, before);
    if (works.length)
      pieces.push({ text: labels.length || /\p{L}$/u.test(before) ? " " : "" }, ...citations.pieces(works, run.inText));
    return pieces
      .filter(({ text }) => text)
      .map(({ text, target, isMissing }) =>
        target
          ? { kind: "reference", text, target, ...runOf(run) }
          : { kind: isMissing ? "placeholder" : "text", text, ...runOf(run) },
      );
  }

  private note(run: Of<"note" | "noteCall">): Inline {
    if (this.isInNote) return this.placeholder(run, warn.nestedNote, words.missingNote);
    const known = run.kind === "noteCall" && this.noteNumbers.get(run.id);
    if (known) return { kind: "note", number: known, ...runOf(run) };
    const { from, to } = run;
    const drafts: DraftNode[] | undefined =
      run.kind === "note" ? [{ kind: "paragraph", content: run.content, from, to }] : this.around.notes.get(run.id);
    if (!drafts)
      return this.placeholder(run, fill(warn.missingNote, { id: "id" in run ? run.id : "" }), words.missingNote);
    const number = this.footnotes.length + 1;
    if (run.kind === "noteCall") this.noteNumbers.set(run.id, number);
    this.isInNote = true;
    this.footnotes.push({ number, nodes: this.nodes(drafts) });
    this.isInNote = false;
    return { kind: "note", number, ...runOf(run) };
  }

  private inline(run: DraftInline, previous?: DraftInline): Inline | Inline[] {
    switch (run.kind) {
      case "text":
      case "break":
        return run;
      case "math": {
        const checked = this.around.checkTex(run.tex);
        if ("warning" in checked) return this.placeholder(run, checked.warning, words.brokenMaths);
        return checked.tex ? { kind: "math", tex: checked.tex, line: this.around.lineAt(run.from), ...runOf(run) } : [];
      }
      case "citation":
        return this.citation(run, previous?.kind === "text" ? previous.text : "");
      case "note":
      case "noteCall":
        return this.note(run);
      case "live": {
        const cited = this.evidence(run.key);
        if (!cited) return this.placeholder(run, warn.notLinked, fill(words.notLinked, { text: run.typed }));
        const shown =
          cited.kind === "inline"
            ? { text: cited.text, ...(cited.status && { status: cited.status }) }
            : { text: cited.title };
        return { kind: "live", key: run.key, ...shown, ...runOf(run) };
      }
      case "image":
        return { kind: "picture", picture: this.picture(run), alt: wordsOf(run.content), ...runOf(run) };
      case "namedLink": {
        const address = this.around.addresses.get(run.name.toLowerCase());
        const href = address && safeAddress(address);
        return this.inlines(address ? run.content : run.literal).map((inner) => (href ? { ...inner, href } : inner));
      }
      case "problem":
        if (run.shown) return this.placeholder(run, run.warning, run.shown);
        this.around.warn(run.from, run.warning);
        return [];
    }
  }

  private inlines(content: DraftInline[] = []): Inline[] {
    return content.flatMap((run, at) => this.inline(run, content[at - 1]));
  }

  private cells(rows: DraftRows): TableCell[][] {
    return rows.map((row) => row.map((cell) => ({ ...cell, content: this.inlines(cell.content) })));
  }

  private live(node: Extract<DraftNode, { kind: "live" }>, place: Span & Numbered): ReportNode {
    const { key, from, to, content } = node;
    const cited = this.evidence(key);
    if (!cited)
      return { ...this.placeholder(node, warn.notLinked, fill(words.notLinked, { text: wordsOf(content) })), ...place };
    const counter = this.around.numbering.byNode.get(node)?.counter as "fig" | "tbl" | undefined;
    const caption = this.inlines(content);
    if (cited.kind === "inline") {
      const value = this.inline({ kind: "live", key, typed: "", from, to }) as Inline;
      return {
        kind: "live",
        key,
        blocks: [],
        caption: [...caption, { kind: "text", text: " ", from, to }, value],
        ...(counter && { counter }),
        ...place,
      };
    }
    if (!caption.length) caption.push({ kind: "text", text: this.say(cited.title), from, to });
    return { kind: "live", key, blocks: cited.blocks, caption, ...(counter && { counter }), ...place };
  }

  private node(node: DraftNode, previous?: DraftNode): ReportNode | [] {
    const { id, number, level = 1 } = this.around.numbering.byNode.get(node) ?? {};
    const place = { from: node.from, to: node.to, ...(id && { id }), ...(number && { number }) };
    switch (node.kind) {
      case "heading":
        return { kind: "heading", level, id: "", content: this.inlines(node.content), ...place };
      case "paragraph": {
        const shown = displayedIn(node);
        if (shown?.kind === "image")
          return { kind: "figure", picture: this.picture(shown), caption: this.inlines(shown.content), ...place };
        const content = this.inlines(node.content);
        const [first] = content;
        if (!first) return [];
        if (shown && first.kind === "math") return { kind: "equation", tex: first.tex, line: first.line, ...place };
        if (shown && first.kind === "placeholder") return { kind: "placeholder", text: first.text, ...place };
        const continues =
          previous && displayedIn(previous) && this.around.lineAt(node.from) - this.around.lineAt(previous.to) < 2;
        return { kind: "paragraph", content, ...(continues && { continues }), ...place };
      }
      case "list":
        return { ...node, items: node.items.map((item) => this.nodes(item)) };
      case "quote":
        return { ...node, nodes: this.nodes(node.nodes) };
      case "table":
        return {
          kind: "table",
          align: node.align,
          caption: this.inlines(node.content),
          head: this.cells(node.head),
          rows: this.cells(node.rows),
          ...place,
        };
      case "live":
        return this.live(node, place);
      case "code":
      case "rule":
      case "pageBreak":
        return node;
      default:
        return [];
    }
  }

  nodes(drafts: DraftNode[]): ReportNode[] {
    return drafts.flatMap((node, at) => this.node(node, drafts[at - 1]));
  }
}
