"use client";
import { MessageSquarePlus, PencilLine } from "lucide-react";
import { useEffect, useState, type ReactNode, type RefObject } from "react";
import { rangeOfSelection } from "@/app/_report/source-range";
import { Button } from "@/app/_ui/button";
import { readableQuote } from "@/engineering/review/passages";
import { reviewText as text } from "@/messages/review";
import type { Subject } from "./new-thread";
import type { TextRange } from "./use-passages";

type Props = { root: RefObject<HTMLElement | null>; markdown: string; onSubject(subject: Subject): void };

/** Offers to comment on what is selected in a report. A click selects an equation, a figure or a table whole. */
export function PassageBar({ root, markdown, onSubject }: Props): ReactNode {
  const [range, setRange] = useState<TextRange>();
  useEffect(() => {
    const [view, listening] = [root.current!, new AbortController()];
    const { signal } = listening;
    document.addEventListener("selectionchange", () => setRange(rangeOfSelection(view)), { signal });
    view.addEventListener(
      "click",
      ({ target }) => {
        const whole = (target as Element).closest("a, button") ? null : (target as Element).closest("[data-whole]");
        if (whole && getSelection()?.isCollapsed) getSelection()?.selectAllChildren(whole);
      },
      { signal },
    );
    return () => listening.abort();
  }, [root]);
  if (!range) return null;
  const quote = markdown.slice(range.from, range.to);
  function choose(suggestion?: string): void {
    getSelection()?.removeAllRanges();
    onSubject({ range, words: readableQuote(quote), suggestion });
  }
  return (
    <div
      // A press would otherwise clear the selection, and this bar with it.
      onPointerDown={(event) => event.preventDefault()}
      onMouseDown={(event) => event.preventDefault()}
      className="fixed bottom-6 left-1/2 z-20 flex -translate-x-1/2 gap-2 rounded-lg border border-edge bg-paper p-2 shadow-xl"
    >
      <Button look="primary" icon={MessageSquarePlus} label={text.commentHere} onClick={() => choose()} />
      <Button icon={PencilLine} label={text.suggest} onClick={() => choose(quote)} />
    </div>
  );
}
