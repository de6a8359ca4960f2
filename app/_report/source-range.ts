import type { Span } from "@/engineering/report/tree";

// A top-level block carries its offset as `data-base`, and all inside it count from there, so that typing above a
// block changes one attribute. `data-exact` marks a run whose letters match the source one by one, and `data-whole` a
// figure, table or equation.

function spanOf(element: HTMLElement): Span {
  const base = Number(element.closest<HTMLElement>("[data-base]")?.dataset.base);
  return { from: base + Number(element.dataset.from), to: base + Number(element.dataset.to) };
}

/** The outermost marked elements of the blocks that pass. */
function partsOf(root: Element, passes: (block: HTMLElement) => boolean, selector: string): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>("[data-base]")]
    .filter(passes)
    .flatMap((block) => [...block.querySelectorAll<HTMLElement>(selector)]);
}

/** How many of the element's letters come before a point; none or all, for a point outside it. */
function lettersBefore(element: HTMLElement, node: Node, offset: number): number {
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  const side = range.comparePoint(node, offset);
  if (side < 0) return 0;
  if (side === 0) range.setEnd(node, offset);
  return range.toString().length;
}

function selectedSpan(element: HTMLElement, range: Range): Span[] {
  const span = spanOf(element);
  const start = lettersBefore(element, range.startContainer, range.startOffset);
  const end = lettersBefore(element, range.endContainer, range.endOffset);
  if (
    start === end &&
    element.textContent &&
    !(element.querySelector("img") && element.contains(range.commonAncestorContainer))
  )
    return [];
  return ["exact" in element.dataset ? { from: span.from + start, to: span.from + end } : span];
}

/** The source of what is selected in a report's view. An equation, figure or table counts as a whole. */
export function rangeOfSelection(root: Element): Span | undefined {
  const selection = root.ownerDocument.getSelection();
  if (!selection?.rangeCount || selection.isCollapsed) return undefined;
  const range = selection.getRangeAt(0);
  const parts = partsOf(root, (block) => range.intersectsNode(block), "[data-from]:not([data-whole] *)").filter(
    (part) => range.intersectsNode(part),
  );
  // A footnote's source may lie anywhere, so it counts only when nothing else is selected.
  const inBody = parts.filter((part) => !part.closest("[data-notes]"));
  const spans = (inBody.length ? inBody : parts).flatMap((part) => selectedSpan(part, range));
  if (!spans.length) return undefined;
  return spans.reduce((all, { from, to }) => ({ from: Math.min(all.from, from), to: Math.max(all.to, to) }));
}

/** What the view shows of a part of the source; undefined when it shows none of it. */
export function domRangeOf(root: Element, from: number, to: number): Range | undefined {
  const overlaps = (span: Span): boolean => span.from < to && span.to > from;
  const isWithin = (element: HTMLElement): boolean => spanOf(element).from <= from && to <= spanOf(element).to;
  const touched = partsOf(
    root,
    ({ dataset }) => overlaps({ from: Number(dataset.base), to: Number(dataset.end) }),
    "[data-from]",
  ).filter((part) => overlaps(spanOf(part)));
  // Words in a cell, a caption or a footnote are shown by themselves, and anything more with all that holds it.
  const holder = touched.find(
    (part) =>
      isWithin(part) &&
      spanOf(part).to - spanOf(part).from > to - from &&
      touched.some(
        (other) => other !== part && (part.contains(other) || (part.matches("sup") && other.closest("[data-notes]"))),
      ),
  );
  const inner = touched.filter((part) => part !== holder && (holder || !part.parentElement?.closest("[data-whole]")));
  const inBody = inner.filter((part) => !part.closest("[data-notes]"));
  const parts = inBody.length ? inBody : inner;
  const [first, last] = [parts[0], parts.at(-1)];
  if (!last) return undefined;
  const range = root.ownerDocument.createRange();
  if ("exact" in first.dataset) range.setStart(first.firstChild!, Math.max(0, from - spanOf(first).from));
  else range.setStartBefore(first);
  if ("exact" in last.dataset) range.setEnd(last.firstChild!, Math.min(to, spanOf(last).to) - spanOf(last).from);
  else range.setEndAfter(last);
  return range;
}
