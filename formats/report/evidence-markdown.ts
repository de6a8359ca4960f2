import { drawingSvg } from "@/engineering/figures/drawing";
import { plotLayout } from "@/engineering/figures/plot";
import { PRINT_PALETTE, serializeSvg } from "@/engineering/figures/svg";
import type { Block } from "@/engineering/sheet/blocks";
import { presentCheck, presentStep, presentTable } from "@/engineering/sheet/present";
import { renderValue } from "@/engineering/units/render-text";
import type { Locale, TextValue } from "@/messages/text";
import { escapeMarkdown } from "./live-marks";

/** `caption` is Markdown, and takes the place of a table's or figure's own title. `addFile` gives the path of an SVG. */
type Options = { language: Locale; caption?: string; label?: string; addFile(svg: string): string };

export function figureSvg(block: Extract<Block, { kind: "plot" | "drawing" }>, language: Locale): string {
  const width = 680;
  return serializeSvg(
    block.kind === "plot"
      ? plotLayout(block.plot, language, PRINT_PALETTE, width).svg
      : drawingSvg(block.drawing, language, PRINT_PALETTE, width),
  );
}

function pipeTable(head: string[], rows: string[][], isNumeric: boolean[] = []): string {
  return [head, head.map((_, at) => (isNumeric[at] ? "--:" : ":--")), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** A cited block in Markdown that any Pandoc shows. */
export function evidenceMarkdown(block: Block, { language, caption, label, addFile }: Options): string {
  const say = (value: TextValue = ""): string => escapeMarkdown(renderValue(value, language));
  const attributes = label ? `{#${label}}` : "";
  switch (block.kind) {
    case "heading":
      return `**${say(block.text)}**`;
    case "paragraph":
      return say(block.text).replace(/^[:+-]/, "\\$&");
    case "callout":
      return `> **${say(block.title)}** ${say(block.text)}`;
    case "list":
      return block.items.map((item) => `- ${say(item)}`).join("\n");
    case "facts":
      return pipeTable(
        ["", ""],
        block.facts.map((fact) => [say(fact.label), say(fact.value)]),
      );
    case "table": {
      const { title, columns, rows } = presentTable(block.table, language);
      const table = pipeTable(
        columns.map((column) => say(column.label)),
        rows.map((row) => row.map(({ text }) => say(text))),
        columns.map(({ numeric }) => numeric),
      );
      return `${table}\n\n: ${caption || say(title)} ${attributes}`.trimEnd();
    }
    case "plot":
    case "drawing": {
      const { title } = block.kind === "plot" ? block.plot : block.drawing;
      return `![${caption || say(title)}](${addFile(figureSvg(block, language))})${attributes}`;
    }
    case "steps": {
      const steps = block.steps.map((step) => presentStep(step, language));
      return steps
        .map(
          ({ label: name, formula, numbers = "", result, source }) =>
            `- ${say(name)}: $${`${formula} ${numbers}`.trim()}$ = **${say(result)}** (${say(source)})`,
        )
        .join("\n");
    }
    case "checks": {
      const checks = block.checks.map((check) => presentCheck(check, language));
      return pipeTable(
        ["", "", ""],
        checks.map((check) => [
          `**${say(check.verdict)}**`,
          say([check.label, check.source, check.advice, ...check.caveats].filter(Boolean).join(" · ")),
          say(check.comparison),
        ]),
      );
    }
    case "pictures":
      return block.pictures.map((picture) => `- ${say(picture.caption)}`).join("\n");
    case "pageBreak":
    case "report":
      return "";
  }
}
