import {
  Bookmark,
  ExternalHyperlink,
  FootnoteReferenceRun,
  InternalHyperlink,
  PageBreak,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableRow,
  TextRun,
  WidthType,
  type INumberingOptions,
  type IParagraphOptions,
  type IRunOptions,
  type ParagraphChild,
} from "docx";
import { STATUS_SIGNS } from "@/engineering/report/printing";
import { captionLabel, pictureSize, plainText } from "@/engineering/report/read-tree";
import type {
  Inline,
  Mark,
  NodeOf,
  Reference,
  ReportMeta,
  ReportNode,
  ReportPicture,
  TableCell as ReportCell,
} from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { reportWords } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { ommlOf } from "./omml";
import { colourOf, imageOf, legal, placeholder, tableGap, tableOf, WIDTH, words, type Cell, type Part } from "./parts";

const MARKS: Record<Mark, IRunOptions> = {
  strong: { bold: true },
  emphasis: { italics: true },
  strike: { strike: true },
  underline: { underline: {} },
  sub: { subScript: true },
  sup: { superScript: true },
  code: { font: "Courier New" },
};
const LIST_FORMATS = { "1": "decimal", a: "lowerLetter", A: "upperLetter", i: "lowerRoman", I: "upperRoman" } as const;
const [INDENT, NUMBER_WIDTH] = [500, 700];

/** The style of a paragraph, and how many lists it is inside. */
type Setting = { style: string; depth: number };

/** Writes a report's nodes as Word's paragraphs and tables, and collects the lists that Word must be told of. */
export class BodyWriter {
  readonly lists: INumberingOptions["config"][number][] = [];
  private readonly bookmarks = new Map<string, string>();
  private readonly calledNotes = new Set<number>();

  constructor(
    private readonly meta: ReportMeta,
    private readonly pictures: Map<string, Buffer>,
    private readonly evidence: Map<ReportNode, Part[]>,
  ) {}

  /** Word's bookmarks take only short, plain names. */
  bookmarkOf(id: string): string {
    if (!this.bookmarks.has(id)) this.bookmarks.set(id, `_Ref${this.bookmarks.size + 1}`);
    return this.bookmarks.get(id)!;
  }

  private anchored(id: string | undefined, children: ParagraphChild[]): ParagraphChild[] {
    return id ? [new Bookmark({ id: this.bookmarkOf(id), children })] : children;
  }

  private formula(tex: string, isDisplayed: boolean): ParagraphChild[] {
    const omml = ommlOf(legal(tex), isDisplayed);
    return omml ? [omml] : placeholder(renderText(reportWords.brokenMaths, this.meta.language));
  }

  private picture(picture: ReportPicture, description: string): ParagraphChild[] {
    const { file, path } = picture;
    const bytes = file && this.pictures.get(file.sha256);
    if (bytes) return [imageOf(bytes, file.type, pictureSize(picture), description)];
    return placeholder(renderText(fill(reportWords.missingPicture, { path }), this.meta.language));
  }

  private linked(href: string, children: TextRun[]): ParagraphChild[] {
    return [
      href.startsWith("#")
        ? new InternalHyperlink({ anchor: this.bookmarkOf(href.slice(1)), children })
        : new ExternalHyperlink({ link: legal(href), children }),
    ];
  }

  private inline(run: Inline): ParagraphChild[] {
    const style = Object.assign({}, ...(run.marks ?? []).map((mark) => MARKS[mark])) as IRunOptions;
    switch (run.kind) {
      case "text":
        return run.href
          ? this.linked(run.href, words(run.text, { ...style, style: "Hyperlink" }))
          : words(run.text, style);
      case "break":
        return [new TextRun({ break: 1 })];
      case "math":
        return this.formula(run.tex, false);
      case "reference":
        return this.linked(`#${run.target}`, words(run.text, style));
      case "note":
        if (this.calledNotes.has(run.number)) return words(String(run.number), MARKS.sup);
        this.calledNotes.add(run.number);
        return [new FootnoteReferenceRun(run.number)];
      case "live": {
        const text = renderText(run.text, this.meta.language);
        return run.status
          ? words(`${STATUS_SIGNS[run.status]} ${text}`, { ...style, color: colourOf(run.status) })
          : words(text, style);
      }
      case "picture":
        return this.picture(run.picture, run.alt);
      case "placeholder":
        return placeholder(run.text);
    }
  }

  private inlines(content: Inline[]): ParagraphChild[] {
    return content.flatMap((run) => this.inline(run));
  }

  private caption(node: NodeOf<"figure" | "table" | "live">, keepNext = true): Paragraph[] {
    const label = captionLabel(node, this.meta.language);
    const children = [
      ...(label ? this.anchored(node.id, words(node.caption.length ? `${label} – ` : label)) : []),
      ...this.inlines(node.caption),
    ];
    return children.length ? [new Paragraph({ style: "Caption", keepNext, children })] : [];
  }

  private cells(rows: ReportCell[][]): Cell[][] {
    return rows.map((row) =>
      row.map(({ content, columns }) => ({
        children: this.inlines(content),
        columns,
        letters: plainText(content, this.meta.language).length,
      })),
    );
  }

  /** Word sets an equation at full size only when it is alone in its paragraph, so its number is in a cell beside it. */
  private equation({ id, number }: NodeOf<"equation" | "placeholder">, children: ParagraphChild[]): Part[] {
    const body = new Paragraph({ style: "Figure", children });
    if (!number) return [body];
    const label = new Paragraph({
      style: "Figure",
      alignment: "right",
      children: this.anchored(id, words(`(${number})`)),
    });
    const cells = [body, label].map((paragraph) => new TableCell({ children: [paragraph], verticalAlign: "center" }));
    const size = { width: { size: WIDTH, type: WidthType.DXA }, columnWidths: [WIDTH - NUMBER_WIDTH, NUMBER_WIDTH] };
    return [new Table({ ...size, borders: TableBorders.NONE, rows: [new TableRow({ children: cells })] }), tableGap()];
  }

  private list({ order, items }: NodeOf<"list">, { style, depth }: Setting): Part[] {
    const reference = `list-${this.lists.length}`;
    const marker = order
      ? { format: LIST_FORMATS[order.style], start: order.start, text: order.style === "1" ? "%1." : "%1)" }
      : { format: "bullet" as const, text: "•" };
    this.lists.push({
      reference,
      levels: [
        { level: 0, ...marker, style: { paragraph: { indent: { left: INDENT * (depth + 1) + 200, hanging: 360 } } } },
      ],
    });
    const inside = { style: style === "BodyText" ? "ListText" : style, depth: depth + 1 };
    return items.flatMap((item) => {
      const [first] = item;
      const children = first?.kind === "paragraph" ? this.inlines(first.content) : [];
      return [
        new Paragraph({ style: inside.style, numbering: { reference, level: 0 }, children }),
        ...this.nodes(item.slice(first?.kind === "paragraph" ? 1 : 0), inside),
      ];
    });
  }

  private node(node: ReportNode, setting: Setting): Part[] {
    const isAbnt = this.meta.layout === "abnt";
    switch (node.kind) {
      case "heading": {
        const children = [
          ...this.anchored(node.id, words(node.number ? `${node.number} ` : "")),
          ...this.inlines(node.content),
        ];
        const top: IParagraphOptions =
          isAbnt && node.level === 1 ? { pageBreakBefore: true, alignment: node.number ? "left" : "center" } : {};
        return [new Paragraph({ heading: `Heading${Math.min(node.level, 6)}` as "Heading1", ...top, children })];
      }
      case "paragraph": {
        const indent = setting.depth ? { left: INDENT * setting.depth + 200 } : node.continues && { firstLine: 0 };
        return [new Paragraph({ style: setting.style, indent, children: this.inlines(node.content) })];
      }
      case "list":
        return this.list(node, setting);
      case "quote":
        return this.nodes(node.nodes, { ...setting, style: "Quote" });
      case "code":
        return [new Paragraph({ style: "SourceCode", children: words(node.text) })];
      case "rule":
        return [new Paragraph({ thematicBreak: true })];
      case "pageBreak":
        return [new Paragraph({ children: [new PageBreak()] })];
      case "equation":
        return this.equation(node, this.formula(node.tex, true));
      case "placeholder":
        return this.equation(node, placeholder(node.text));
      case "figure": {
        const picture = new Paragraph({
          style: "Figure",
          keepNext: !isAbnt,
          children: this.picture(node.picture, plainText(node.caption, this.meta.language)),
        });
        return isAbnt ? [...this.caption(node), picture] : [picture, ...this.caption(node, false)];
      }
      case "table":
        return [...this.caption(node), ...tableOf(this.cells(node.head), this.cells(node.rows), node.align)];
      case "live":
        return [...this.caption(node), ...(this.evidence.get(node) ?? [])];
    }
  }

  nodes(nodes: ReportNode[], setting: Setting = { style: "BodyText", depth: 0 }): Part[] {
    return nodes.flatMap((node) => this.node(node, setting));
  }

  reference({ id, label, parts }: Reference): Paragraph {
    const children = parts.flatMap(({ text, strong, href }) =>
      href ? this.linked(href, words(text)) : words(text, { bold: strong }),
    );
    return new Paragraph({
      style: "Bibliography",
      children: [...this.anchored(id, words(label ? `${label} ` : "")), ...children],
    });
  }
}
