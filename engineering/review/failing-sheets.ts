import { reportText } from "@/messages/reports";
import { fill, inSequence, type Text } from "@/messages/text";
import type { Block } from "../sheet/blocks";

/** A report's words may say that all is well while a sheet in its appendix fails, so readers are told before they start. */
export function failingSheetsWarning(blocks: Block[]): Text | undefined {
  if (blocks[0]?.kind !== "report") return undefined;
  const failing = new Set<Text>();
  let sheet: Text | undefined;
  for (const block of blocks) {
    if (block.kind === "heading" && !block.minor) sheet = block.text;
    if (sheet && block.kind === "checks" && block.checks.some(({ status }) => status === "fail")) failing.add(sheet);
  }
  if (!failing.size) return undefined;
  return fill(reportText.failingSheets, { sheets: inSequence([...failing]) });
}
