import { reportWords } from "@/messages/report-format";
import type { Text } from "@/messages/text";
import type { Block } from "../sheet/blocks";
import { renderText } from "../units/render-text";
import type { Report, ReportNode } from "./tree";

/** What is printed: the report, then its appendix. `title` serves when the report gives none. */
export type PrintedReport<Bytes> = { report: Report; title: string; appendix?: Block[]; pictures?: Map<string, Bytes> };

export const STATUS_SIGNS = { pass: "✓", warn: "!", fail: "✗", unknown: "?" };

/** An unnumbered heading that the author did not type. */
export function addedHeading({ meta }: Report, id: string, words: Text): ReportNode {
  const nowhere = { from: 0, to: 0 };
  return {
    kind: "heading",
    level: 1,
    id,
    ...nowhere,
    content: [{ kind: "text", text: renderText(words, meta.language), ...nowhere }],
  };
}

/** The nodes that come before the list of references, which end with its heading, and those after it. */
export function aroundReferences(report: Report): [ReportNode[], ReportNode[]] {
  const { nodes, references, referencesAt } = report;
  if (referencesAt !== undefined) return [nodes.slice(0, referencesAt), nodes.slice(referencesAt)];
  return [references.length ? [...nodes, addedHeading(report, "the references", reportWords.references)] : nodes, []];
}

/** Whether the cited block is one table or figure, whose own title gives way to the report's caption. */
export function isSingleExhibit(blocks: Block[]): boolean {
  return blocks.length === 1 && ["table", "plot", "drawing"].includes(blocks[0].kind);
}
