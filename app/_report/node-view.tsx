"use client";
import { Link2 } from "lucide-react";
import { useContext, type ReactNode } from "react";
import { captionLabel, plainText } from "@/engineering/report/read-tree";
import type { NodeOf, ReportNode, TableCell } from "@/engineering/report/tree";
import { reportWords } from "@/messages/report-format";
import { useSay } from "../_lib/session";
import { BlocksView } from "../_sheet/blocks-view";
import { InlinesView, LiveButton, PictureView, Tex } from "./inline-view";
import { ReportContext, sourceOf } from "./report-context";

type Props<Kind> = { node: NodeOf<Kind>; base: number };

const LIST_STYLES = { "1": "decimal", a: "lower-alpha", A: "upper-alpha", i: "lower-roman", I: "upper-roman" };

function whole(node: ReportNode, base: number): object {
  return { ...sourceOf(node, base), "data-whole": "", "data-anchor": "id" in node ? node.id : undefined };
}

function Caption({ node, base }: Props<"figure" | "table" | "live">): ReactNode {
  const label = captionLabel(node, useContext(ReportContext).language);
  if (!label && !node.caption.length) return null;
  return (
    <figcaption>
      {label && <strong>{label}</strong>}
      {label && node.caption.length > 0 && " – "}
      <InlinesView content={node.caption} base={base} />
    </figcaption>
  );
}

function TableView({ node, base }: Props<"table">): ReactNode {
  const rowsOf = (rows: TableCell[][], Cell: "th" | "td"): ReactNode =>
    rows.map((row, at) => {
      let next = 0;
      return (
        <tr key={at}>
          {row.map(({ content, columns }) => {
            const [column, Tag] = [next, content.length ? Cell : ("td" as const)];
            next += columns ?? 1;
            return (
              <Tag key={column} colSpan={columns} style={{ textAlign: node.align[column] }}>
                <InlinesView content={content} base={base} />
              </Tag>
            );
          })}
        </tr>
      );
    });
  return (
    <figure {...whole(node, base)} className="report-table">
      <Caption node={node} base={base} />
      <div tabIndex={0} className="relative overflow-x-auto">
        <table>
          {node.head.length > 0 && <thead>{rowsOf(node.head, "th")}</thead>}
          <tbody>{rowsOf(node.rows, "td")}</tbody>
        </table>
      </div>
    </figure>
  );
}

function LiveBlock({ node, base }: Props<"live">): ReactNode {
  const say = useSay();
  return (
    <figure {...whole(node, base)} className="report-evidence">
      <Caption node={node} base={base} />
      <div className="report-sheet">
        <BlocksView blocks={node.blocks} />
      </div>
      <LiveButton liveKey={node.key} className="mt-2 text-sm">
        <Link2 aria-hidden className="mr-1 inline size-3.5" />
        {say(reportWords.openEvidence)}
      </LiveButton>
    </figure>
  );
}

export function NodeView({ node, base }: { node: ReportNode; base: number }): ReactNode {
  const { language } = useContext(ReportContext);
  const inside = (nodes: ReportNode[]): ReactNode =>
    nodes.map((child, at) => <NodeView key={at} node={child} base={base} />);
  switch (node.kind) {
    case "heading": {
      const Tag = `h${Math.min(node.level + 1, 6)}` as "h2";
      return (
        <Tag data-anchor={node.id} className="report-heading">
          {node.number && <span className="mr-1.5 text-muted tabular-nums">{node.number} </span>}
          <InlinesView content={node.content} base={base} />
        </Tag>
      );
    }
    case "paragraph":
      return (
        <p className="report-text">
          <InlinesView content={node.content} base={base} />
        </p>
      );
    case "list": {
      const items = node.items.map((item, at) => <li key={at}>{inside(item)}</li>);
      if (!node.order) return <ul className="report-list list-disc">{items}</ul>;
      return (
        <ol start={node.order.start} className="report-list" style={{ listStyleType: LIST_STYLES[node.order.style] }}>
          {items}
        </ol>
      );
    }
    case "quote":
      return <blockquote>{inside(node.nodes)}</blockquote>;
    case "code":
      return <pre {...whole(node, base)}>{node.text}</pre>;
    case "rule":
      return <hr className="my-6" />;
    case "pageBreak":
      return <hr className="my-6 border-dashed" />;
    case "equation":
    case "placeholder":
      return (
        <div {...whole(node, base)} className="report-equation">
          <div tabIndex={0}>
            {node.kind === "equation" ? (
              <Tex tex={node.tex} display />
            ) : (
              <span className="report-placeholder">{node.text}</span>
            )}
          </div>
          {node.number && <span className="tabular-nums">({node.number})</span>}
        </div>
      );
    case "figure":
      return (
        <figure {...whole(node, base)} className="report-figure">
          <PictureView picture={node.picture} alt={plainText(node.caption, language)} />
          <Caption node={node} base={base} />
        </figure>
      );
    case "table":
      return <TableView node={node} base={base} />;
    case "live":
      return <LiveBlock node={node} base={base} />;
  }
}
