"use client";
import { memo, useEffect, useMemo, useRef, type ReactNode } from "react";
import { isSame } from "@/engineering/report/same";
import type { Reference, Report, ReportNode } from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { reportWords } from "@/messages/report-format";
import type { Text } from "@/messages/text";
import { LinkView } from "./inline-view";
import { NodeView } from "./node-view";
import { OutdatedContext, ReportContext, type Handlers } from "./report-context";
import "./report.css";

export type ReportViewProps = {
  report: Report;
  pictureUrl(fileId: string): string;
  onLive?(key: string): void;
  liveState?(key: string): "outdated" | undefined;
};

const Block = memo(
  function Block({ node }: { node: ReportNode }): ReactNode {
    return <NodeView node={node} base={node.from} />;
  },
  (before, after) => isSame(before.node, after.node, after.node.from - before.node.from),
);

/** Stays the same when the block moves, so that a new paragraph does not make React draw all those after it. */
function nameOf(node: ReportNode): string {
  if (node.kind === "figure") return node.picture.path;
  if (node.kind === "live") return node.key;
  const first = "content" in node ? node.content[0] : undefined;
  return `${node.kind} ${node.to - node.from} ${first?.kind === "text" ? first.text.slice(0, 24) : ""}`;
}

function blocksOf(nodes: ReportNode[]): ReactNode[] {
  const seen = new Map<string, number>();
  return nodes.map((node) => {
    const name = nameOf(node);
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return (
      <div key={`${seen.get(name)} ${name}`} data-base={node.from} data-end={node.to}>
        <Block node={node} />
      </div>
    );
  });
}

const References = memo(function References({ references }: { references: Reference[] }): ReactNode {
  return references.map(({ id, label, parts }) => (
    <p key={id} data-anchor={id} className="report-text">
      {label && `${label} `}
      {parts.map(({ text, strong, href }, at) =>
        href ? (
          <LinkView key={at} href={href}>
            {text}
          </LinkView>
        ) : strong ? (
          <strong key={at}>{text}</strong>
        ) : (
          text
        ),
      )}
    </p>
  ));
});

/** The callbacks may be new at every render: the blocks see ones that stay. */
function useHandlers({ report, pictureUrl, onLive }: ReportViewProps): Handlers {
  const latest = useRef({ pictureUrl, onLive });
  useEffect(() => void (latest.current = { pictureUrl, onLive }));
  const [{ language }, isLive] = [report.meta, Boolean(onLive)];
  return useMemo(
    () => ({
      language,
      pictureUrl: (fileId) => latest.current.pictureUrl(fileId),
      onLive: isLive ? (key) => latest.current.onLive?.(key) : undefined,
    }),
    [language, isLive],
  );
}

export function ReportView(props: ReportViewProps): ReactNode {
  const { meta, nodes, footnotes, references, referencesAt, liveKeys } = props.report;
  const outdatedKeys = liveKeys.filter((key) => props.liveState?.(key) === "outdated").join(" ");
  const outdated = useMemo(() => new Set(outdatedKeys.split(" ")), [outdatedKeys]);
  const heading = (text: Text): ReactNode => <h2 className="report-heading">{renderText(text, meta.language)}</h2>;
  const byline = [meta.authors.join(", "), meta.institution, [meta.place, meta.date].filter(Boolean).join(", ")].filter(
    Boolean,
  );
  const blocks = blocksOf(nodes);
  const body = blocks.toSpliced(
    referencesAt ?? blocks.length,
    0,
    <section key="references">
      {references.length > 0 && referencesAt === undefined && heading(reportWords.references)}
      <References references={references} />
    </section>,
  );
  return (
    <ReportContext value={useHandlers(props)}>
      <OutdatedContext value={outdated}>
        <article lang={meta.language} className="report">
          {(meta.title || byline.length > 0) && (
            <header className="mb-8 border-b pb-6">
              {meta.title && <p className="text-[1.75em] leading-tight font-semibold tracking-tight">{meta.title}</p>}
              {meta.subtitle && <p className="mt-1 text-[1.2em] leading-snug text-muted">{meta.subtitle}</p>}
              <p className="mt-3 text-base whitespace-pre-line text-muted">{byline.join("\n")}</p>
            </header>
          )}
          {meta.abstract.length > 0 && (
            <section>
              {heading(reportWords.abstract)}
              {blocksOf(meta.abstract)}
              {meta.keywords.length > 0 && (
                <p className="report-text">
                  <strong>{renderText(reportWords.keywords, meta.language)}:</strong> {meta.keywords.join("; ")}
                </p>
              )}
            </section>
          )}
          {body}
          {footnotes.length > 0 && (
            <ol data-notes aria-label={renderText(reportWords.footnotes, meta.language)} className="report-notes">
              {footnotes.map(({ number, nodes: inside }) => (
                <li key={number} data-anchor={`note ${number}`}>
                  {blocksOf(inside)}
                </li>
              ))}
            </ol>
          )}
        </article>
      </OutdatedContext>
    </ReportContext>
  );
}
