import { PageBreak, Paragraph } from "docx";
import sharp from "sharp";
import { STATUS_SIGNS } from "@/engineering/report/printing";
import { TEXT_WIDTH } from "@/engineering/report/read-tree";
import type { Block } from "@/engineering/sheet/blocks";
import { presentCheck, presentStep, presentTable } from "@/engineering/sheet/present";
import type { Status } from "@/engineering/sheet/sheet";
import { renderValue } from "@/engineering/units/render-text";
import { figureSvg } from "@/formats/report/evidence-markdown";
import type { Locale, TextValue } from "@/messages/text";
import { ommlOf } from "./omml";
import { colourOf, imageOf, tableOf, textCell, words, type Cell, type Part } from "./parts";

/** `isInText` is for blocks cited in the body, whose headings stay out of the contents. */
type Options = { language: Locale; pictures: Map<string, Buffer>; isInText?: boolean; isUntitled?: boolean };

const [PHOTO_SIDE, FIGURE_DENSITY] = [220, 200];

function badge(status: Status, text: string): Cell {
  return textCell(`${STATUS_SIGNS[status]} ${text}`, { color: colourOf(status), bold: true });
}

async function pictureOf(bytes: Buffer, side: number, description: string): Promise<Paragraph> {
  const { width, height, format } = await sharp(bytes).metadata();
  const scale = side / Math.max(width, height);
  const image = imageOf(
    bytes,
    format === "png" ? "png" : "jpg",
    { width: width * scale, height: height * scale },
    description,
  );
  return new Paragraph({ style: "Figure", children: [image] });
}

async function partsOf(block: Block, { language, pictures, isInText, isUntitled }: Options): Promise<Part[]> {
  const say = (value: TextValue): string => renderValue(value, language);
  const titled = (title: TextValue): Part[] =>
    isUntitled ? [] : [new Paragraph({ style: "Caption", keepNext: true, children: words(say(title)) })];
  switch (block.kind) {
    case "heading":
      return [
        isInText
          ? new Paragraph({ style: "SheetText", keepNext: true, children: words(say(block.text), { bold: true }) })
          : new Paragraph({ heading: block.minor ? "Heading3" : "Heading2", children: words(say(block.text)) }),
      ];
    case "pageBreak":
      return [new Paragraph({ children: [new PageBreak()] })];
    case "paragraph":
      return [new Paragraph({ style: "SheetText", children: words(say(block.text)) })];
    case "callout":
      return [
        new Paragraph({
          style: "SheetText",
          children: [
            ...badge(block.status, say(block.title)).children,
            ...words(block.text ? `\n${say(block.text)}` : ""),
          ],
        }),
      ];
    case "list":
      return block.items.map(
        (item) => new Paragraph({ style: "SheetText", bullet: { level: 0 }, children: words(say(item)) }),
      );
    case "facts":
      return tableOf(
        [],
        block.facts.map(({ label, value }) => [textCell(say(label)), textCell(say(value))]),
        ["left", "left"],
      );
    case "table": {
      const { title, columns, rows } = presentTable(block.table, language);
      const cells = rows.map((row) => row.map(({ status, text }) => (status ? badge(status, text) : textCell(text))));
      return [
        ...titled(title),
        ...tableOf(
          [columns.map(({ label }) => textCell(label))],
          cells,
          columns.map(({ numeric }) => (numeric ? "right" : "left")),
        ),
      ];
    }
    case "plot":
    case "drawing": {
      const { title } = block.kind === "plot" ? block.plot : block.drawing;
      const png = await sharp(Buffer.from(figureSvg(block, language)), { density: FIGURE_DENSITY })
        .flatten({ background: "white" })
        .png()
        .toBuffer();
      return [...titled(title), await pictureOf(png, TEXT_WIDTH, say(title))];
    }
    case "pictures": {
      const shown = block.pictures.map(async ({ sha256, caption }) => {
        const bytes = pictures.get(sha256);
        return [...titled(caption), ...(bytes ? [await pictureOf(bytes, PHOTO_SIDE, say(caption))] : [])];
      });
      return (await Promise.all(shown)).flat();
    }
    case "steps":
      // A formula with its numbers needs the whole width.
      return block.steps.flatMap((step) => {
        const { label, source, formula, numbers, result } = presentStep(step, language);
        const title = [
          ...words(`${label}: `),
          ...words(result, { bold: true }),
          ...words(` (${source})`, { size: 16 }),
        ];
        const formulas = [formula, numbers && `{}${numbers}`].flatMap((tex) => (tex && ommlOf(tex, false)) || []);
        return [
          new Paragraph({ style: "SheetText", keepNext: true, children: title }),
          ...formulas.map((maths) => new Paragraph({ style: "SheetText", indent: { left: 400 }, children: [maths] })),
        ];
      });
    case "checks": {
      const rows = block.checks.map((check) => {
        const {
          status,
          verdict,
          label,
          source,
          advice,
          caveats,
          comparison = "",
          utilisation,
        } = presentCheck(check, language);
        return [
          badge(status, verdict),
          textCell([label, source, advice, ...caveats].filter(Boolean).join("\n")),
          textCell(comparison),
          textCell(utilisation?.text ?? ""),
        ];
      });
      return tableOf([], rows, ["left", "left", "right", "right"]);
    }
    case "report":
      return [];
  }
}

export async function sheetParts(blocks: Block[], options: Options): Promise<Part[]> {
  const parts: Part[] = [];
  for (const block of blocks) parts.push(...(await partsOf(block, options)));
  return parts;
}
