import { tex2typst } from "tex2typst";
import { drawingSvg } from "@/engineering/figures/drawing";
import { plotLayout } from "@/engineering/figures/plot";
import { PRINT_PALETTE, serializeSvg } from "@/engineering/figures/svg";
import type { Block } from "@/engineering/sheet/blocks";
import { presentCheck, presentStep, presentTable } from "@/engineering/sheet/present";
import { symbolTex } from "@/engineering/sheet/tex";
import { renderText, renderValue } from "@/engineering/units/render-text";
import type { Locale } from "@/messages/text";

const FIGURE_WIDTH = 680;

/** A semicolon, which parts a function's arguments in Portuguese, would part the rows of an array in Typst. */
function typstMaths(tex: string): string {
  return tex2typst(tex).replace(/(?<!\\);/g, "\\;");
}

/** A block as document.typ takes it: plain strings. Only `formula`, `numbers` and `symbol` are maths, and ours. */
export function printedBlock(block: Block, locale: Locale): object {
  const { kind } = block;
  switch (kind) {
    case "report":
    case "pageBreak":
      return { kind };
    case "heading":
      return { kind, text: renderText(block.text, locale), level: block.minor ? 2 : 1 };
    case "paragraph":
      return { kind, text: renderText(block.text, locale) };
    case "callout":
      return {
        kind,
        status: block.status,
        title: renderText(block.title, locale),
        text: block.text && renderText(block.text, locale),
      };
    case "list":
      return { kind, items: block.items.map((item) => renderText(item, locale)) };
    case "facts": {
      const facts = block.facts.map(({ label, value, symbol }) => ({
        label: renderText(label, locale),
        value: renderValue(value, locale),
        symbol: symbol && tex2typst(symbolTex(symbol)),
      }));
      return { kind, facts };
    }
    case "table":
      return { kind, ...presentTable(block.table, locale) };
    case "plot": {
      const { svg } = plotLayout(block.plot, locale, PRINT_PALETTE, FIGURE_WIDTH, 160);
      return { kind: "figure", title: renderText(block.plot.title, locale), svg: serializeSvg(svg) };
    }
    case "drawing": {
      const svg = drawingSvg(block.drawing, locale, PRINT_PALETTE, FIGURE_WIDTH);
      return { kind: "figure", title: renderText(block.drawing.title, locale), svg: serializeSvg(svg) };
    }
    case "pictures":
      return {
        kind,
        pictures: block.pictures.map(({ sha256, caption }) => ({ sha256, caption: renderText(caption, locale) })),
      };
    case "steps": {
      const steps = block.steps.map((step) => presentStep(step, locale));
      return {
        kind,
        steps: steps.map((step) => ({
          ...step,
          formula: typstMaths(step.formula),
          numbers: step.numbers && typstMaths(step.numbers),
        })),
      };
    }
    case "checks":
      return { kind, checks: block.checks.map((check) => presentCheck(check, locale)) };
  }
}
