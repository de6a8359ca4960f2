"use client";
import { memo, useEffect, type ReactNode, type RefObject } from "react";
import { ReportView } from "@/app/_report/report-view";
import { domRangeOf } from "@/app/_report/source-range";
import type { Report } from "@/engineering/report/tree";
import type { Outdated } from "@/server/reports/live-numbers";
import { useTeam } from "../../_shell/team";
import type { TextRange } from "./use-passages";

type Props = {
  root: RefObject<HTMLDivElement | null>;
  report: Report;
  outdated: Outdated[];
  /** The passages that open threads are about. */
  discussed: TextRange[];
  onLive(key: string): void;
};

const HIGHLIGHT = "::highlight(discussed) { background-color: #f5b81f55; }";

/** The element that shows a stretch of the source, or its start. */
export function elementAt(root: Element, { from, to }: TextRange): Element | undefined {
  const range = domRangeOf(root, from, to);
  if (!range) return undefined;
  const { startContainer: node, startOffset } = range;
  return (node instanceof Element ? (node.childNodes[startOffset] as Element) : node.parentElement) ?? undefined;
}

/** A report with its discussed passages and its outdated numbers marked. */
export const MarkedReport = memo(function MarkedReport({
  root,
  report,
  outdated,
  discussed,
  onLive,
}: Props): ReactNode {
  const { filePath } = useTeam();
  useEffect(() => {
    if (!("highlights" in CSS) || !discussed.length) return;
    CSS.highlights.set(
      "discussed",
      new Highlight(...discussed.flatMap(({ from, to }) => domRangeOf(root.current!, from, to) ?? [])),
    );
    return () => void CSS.highlights.delete("discussed");
  }, [root, report, discussed]);
  return (
    <div ref={root}>
      <style>{HIGHLIGHT}</style>
      <ReportView
        report={report}
        pictureUrl={filePath}
        onLive={onLive}
        liveState={(key) => (outdated.some((own) => own.key === key) ? "outdated" : undefined)}
      />
    </div>
  );
});
