import { Document, Footer, Header, Packer, PageNumber, Paragraph, TableOfContents, TextRun } from "docx";
import { addedHeading, aroundReferences, isSingleExhibit, type PrintedReport } from "@/engineering/report/printing";
import { nodesOf, plainText } from "@/engineering/report/read-tree";
import type { ReportMeta, ReportNode } from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { reportWords } from "@/messages/report-format";
import type { Text } from "@/messages/text";
import { BodyWriter } from "./body-writer";
import { legal, words, type Part } from "./parts";
import { sheetParts } from "./sheet-parts";
import { stylesOf } from "./styles";

const TWIPS_PER_CM = 567;
const MARGINS = { abnt: [3, 2, 2, 3], plain: [2.5, 2.5, 2.5, 2.5] };

function coverOf({ institution, authors, subtitle, place, date }: ReportMeta, title: string): Paragraph[] {
  const lines = (texts: (string | undefined)[], before: number, bold = false): Paragraph =>
    new Paragraph({ style: "Cover", spacing: { before }, children: words(texts.filter(Boolean).join("\n"), { bold }) });
  return [
    lines([institution], 0, true),
    lines(authors, 1600),
    new Paragraph({ heading: "Title", children: words(title) }),
    lines([subtitle], 0),
    lines([place, date], 4000),
  ];
}

/** `pictures` are by checksum, as for the PDF. `footer` is a line for every page, such as the revision and its status. */
export async function reportDocx(
  { report, title: given, appendix = [], pictures = new Map() }: PrintedReport<Buffer>,
  footer = "",
): Promise<Buffer> {
  const {
    meta,
    meta: { language },
  } = report;
  const title = meta.title ?? given;
  const evidence = new Map<ReportNode, Part[]>();
  for (const node of nodesOf(report)) {
    if (node.kind === "live")
      evidence.set(
        node,
        await sheetParts(node.blocks, { language, pictures, isInText: true, isUntitled: isSingleExhibit(node.blocks) }),
      );
  }
  const writer = new BodyWriter(meta, pictures, evidence);
  const say = (text: Text): string => renderText(text, language);
  const front = (text: Text): Paragraph => new Paragraph({ style: "FrontHeading", children: words(say(text)) });
  const [before, after] = aroundReferences(report);
  if (appendix.length) after.push(addedHeading(report, "the appendix", reportWords.appendix));

  const abstract = meta.abstract.length
    ? [front(reportWords.abstract), ...writer.nodes(meta.abstract, { style: "ListText", depth: 0 })]
    : [];
  if (abstract.length && meta.keywords.length)
    abstract.push(
      new Paragraph({
        style: "ListText",
        children: words(`${say(reportWords.keywords)}: ${meta.keywords.join("; ")}.`),
      }),
    );
  // Only Word knows its page numbers; it adds them when it updates the field.
  const cachedEntries = [...before, ...after].flatMap((node) =>
    node.kind === "heading"
      ? {
          title: legal(`${node.number ?? ""} ${plainText(node.content, language)}`.trim()),
          level: node.level,
          href: writer.bookmarkOf(node.id),
        }
      : [],
  );
  const contents = cachedEntries.length
    ? [
        front(reportWords.contents),
        new TableOfContents(say(reportWords.contents), { hyperlink: true, headingStyleRange: "1-5", cachedEntries }),
      ]
    : [];
  const body = [
    ...writer.nodes(before),
    ...report.references.map((one) => writer.reference(one)),
    ...writer.nodes(after),
    ...(await sheetParts(appendix, { language, pictures })),
  ];
  const footnotes = report.footnotes.map(({ number, nodes }) => {
    const parts = writer.nodes(nodes, { style: "FootnoteText", depth: 0 });
    // The note's number goes into its first paragraph.
    return [number, { children: parts[0] instanceof Paragraph ? parts : [new Paragraph({}), ...parts] }];
  });

  const [top, right, bottom, left] = MARGINS[meta.layout].map((cm) => Math.round(cm * TWIPS_PER_CM));
  const pageNumber = new Paragraph({
    alignment: "right",
    children: [new TextRun({ children: [PageNumber.CURRENT], size: 20 })],
  });
  const sections = [coverOf(meta, title), abstract, contents, body]
    .filter(({ length }) => length)
    .map((children) => ({
      properties: { page: { margin: { top, right, bottom, left } } },
      ...(children === body && { headers: { default: new Header({ children: [pageNumber] }) } }),
      footers: { default: new Footer({ children: [new Paragraph({ children: words(footer, { size: 15 }) })] }) },
      children,
    }));
  const names = { title: legal(title), creator: legal(meta.authors.join("; ")) || "Prumo", lastModifiedBy: "Prumo" };
  return Packer.toBuffer(
    new Document({
      ...names,
      styles: stylesOf(meta),
      numbering: { config: writer.lists },
      footnotes: Object.fromEntries(footnotes),
      sections,
    }),
  );
}
