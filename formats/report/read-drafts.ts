import { readStretch } from "./blocks";
import { moved, type DraftNode } from "./draft";
import { frontMatterOf } from "./front-matter";
import { allowedLength } from "./limits";
import { Memo } from "./memo";
import { splitStretches } from "./stretches";

/** The body of a report, as copies that the caller may change. */
export function readDrafts(markdown: string, memo = new Memo<DraftNode[]>()): DraftNode[] {
  const stretches = splitStretches(markdown.slice(0, allowedLength(markdown)), frontMatterOf(markdown).length);
  const drafts = stretches.flatMap((stretch) => {
    const nodes = memo.get(stretch.kind + stretch.text, () => readStretch(stretch));
    return moved(nodes, (offset) => offset + stretch.from);
  });
  memo.endRound();
  return drafts;
}

/** Gives the line, counted from 1, of an offset. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = 0; (at = text.indexOf("\n", at) + 1);) starts.push(at);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
