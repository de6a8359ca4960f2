import type { Block } from "../sheet/blocks";
import type { Step } from "../sheet/sheet";

/** Each step of a document, with the id of the heading that it stands under. */
export function placedSteps(blocks: Block[]): { anchor: string; step: Step }[] {
  let anchor = "";
  return blocks.flatMap((block) => {
    if (block.kind === "heading") anchor = block.id;
    return block.kind === "steps" ? block.steps.map((step) => ({ anchor, step })) : [];
  });
}
