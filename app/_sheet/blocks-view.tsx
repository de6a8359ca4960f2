"use client";
import { lazy, memo, Suspense, type ReactNode } from "react";
import type { Block } from "@/engineering/sheet/blocks";
import { useSay } from "../_lib/session";
import { Callout } from "../_ui/status";
import { DrawingView } from "./drawing-view";
import { PicturesView } from "./pictures-view";
import { PlotView } from "./plot-view";
import { ChecksView, FactsView, StepsView, TableView } from "./sheet-parts";

// Few documents hold a report, and a report holds blocks in its turn.
const StoredReportView = lazy(() => import("../_report/stored-report-view"));

export type Heading = Extract<Block, { kind: "heading" }>;

const BlockView = memo(function BlockView({ block }: { block: Exclude<Block, Heading> }): ReactNode {
  const say = useSay();
  switch (block.kind) {
    case "pageBreak":
      return <hr className="mt-3" />;
    case "paragraph":
      return <p className="leading-relaxed whitespace-pre-line">{say(block.text)}</p>;
    case "callout":
      return <Callout mood={block.status} title={block.title} text={block.text} />;
    case "list":
      return (
        <ul className="list-disc space-y-1 pl-5 marker:text-muted">
          {block.items.map((item, at) => (
            <li key={at}>{say(item)}</li>
          ))}
        </ul>
      );
    case "facts":
      return <FactsView facts={block.facts} />;
    case "table":
      return <TableView table={block.table} />;
    case "plot":
      return <PlotView plot={block.plot} />;
    case "drawing":
      return <DrawingView drawing={block.drawing} />;
    case "pictures":
      return <PicturesView pictures={block.pictures} />;
    case "steps":
      return <StepsView steps={block.steps} />;
    case "checks":
      return <ChecksView checks={block.checks} />;
    case "report":
      return (
        <Suspense>
          <StoredReportView report={block.report} />
        </Suspense>
      );
  }
});

export function BlocksView({ blocks, beside }: { blocks: Block[]; beside?(heading: Heading): ReactNode }): ReactNode {
  const say = useSay();
  return (
    <div className="@container flex flex-col gap-3.5">
      {blocks.map((block, at) =>
        block.kind === "heading" ? (
          <div
            key={at}
            id={`section-${block.id}`}
            className="mt-3 flex scroll-mt-20 items-center justify-between gap-2 first:mt-0"
          >
            {block.minor ? (
              <h3 className="min-w-0 font-semibold text-muted">{say(block.text)}</h3>
            ) : (
              <h2 className="min-w-0 text-[0.9375rem] font-semibold">{say(block.text)}</h2>
            )}
            {beside?.(block)}
          </div>
        ) : (
          <BlockView key={at} block={block} />
        ),
      )}
    </div>
  );
}
