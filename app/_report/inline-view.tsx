"use client";
import clsx from "clsx";
import katex from "katex";
import { Clock, ImageOff } from "lucide-react";
import { Fragment, memo, useContext, type ReactNode } from "react";
import { KATEX_OPTIONS } from "@/engineering/report/katex-options";
import { STATUS_SIGNS } from "@/engineering/report/printing";
import { pictureSize, TEXT_WIDTH } from "@/engineering/report/read-tree";
import type { Inline, Mark, ReportPicture } from "@/engineering/report/tree";
import { renderText } from "@/engineering/units/render-text";
import { reportWords } from "@/messages/report-format";
import { fill } from "@/messages/text";
import { useSay } from "../_lib/session";
import { follow, OutdatedContext, ReportContext, sourceOf } from "./report-context";

const TAGS = {
  strong: "strong",
  emphasis: "em",
  strike: "s",
  underline: "u",
  sub: "sub",
  sup: "sup",
  code: "code",
} as const satisfies Record<Mark, string>;

export const Tex = memo(function Tex({ tex, display = false }: { tex: string; display?: boolean }): ReactNode {
  const __html = katex.renderToString(tex, { ...KATEX_OPTIONS, displayMode: display, throwOnError: false });
  return <span dangerouslySetInnerHTML={{ __html }} />;
});

export function PictureView({ picture, alt }: { picture: ReportPicture; alt: string }): ReactNode {
  const { language, pictureUrl } = useContext(ReportContext);
  const { file, path } = picture;
  if (!file) {
    return (
      <span className="report-placeholder report-no-picture">
        <ImageOff aria-hidden className="size-4 shrink-0" />
        {renderText(fill(reportWords.missingPicture, { path }), language)}
      </span>
    );
  }
  // The text is 42 em wide at most, and stands for the page's.
  const width = `${(42 * pictureSize(picture).width) / TEXT_WIDTH}em`;
  return (
    <img
      src={pictureUrl(file.fileId)}
      alt={alt}
      loading="lazy"
      width={file.width}
      height={file.height}
      style={{ width }}
    />
  );
}

export function LiveButton({
  liveKey,
  className,
  children,
}: {
  liveKey: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const [{ onLive }, isOutdated, say] = [useContext(ReportContext), useContext(OutdatedContext).has(liveKey), useSay()];
  return (
    <button
      type="button"
      data-live={liveKey}
      data-outdated={isOutdated || undefined}
      disabled={!onLive}
      title={say(isOutdated ? reportWords.outdated : reportWords.openEvidence)}
      className={clsx("report-live", className)}
      onClick={() => onLive?.(liveKey)}
    >
      {children}
      {isOutdated && (
        <Clock
          role="img"
          aria-label={say(reportWords.outdated)}
          className="ml-1 inline size-[0.85em] align-[-0.08em]"
        />
      )}
    </button>
  );
}

function LiveValue({ run }: { run: Extract<Inline, { kind: "live" }> }): ReactNode {
  const { language } = useContext(ReportContext);
  return (
    <LiveButton liveKey={run.key} className={run.status && `report-${run.status}`}>
      {run.status && <span aria-hidden>{STATUS_SIGNS[run.status]} </span>}
      {renderText(run.text, language)}
    </LiveButton>
  );
}

export function LinkView({ href, children }: { href: string; children: ReactNode }): ReactNode {
  if (href.startsWith("#"))
    return (
      <a href={href} onClick={(event) => follow(event, href.slice(1))}>
        {children}
      </a>
    );
  return (
    <a href={href} target="_blank" rel="noreferrer noopener" className="underline">
      {children}
    </a>
  );
}

function runElement(run: Inline, base: number, isExact: boolean): ReactNode {
  const source = sourceOf(run, base);
  switch (run.kind) {
    case "text":
      return (
        <span {...source} data-exact={isExact ? "" : undefined}>
          {run.text}
        </span>
      );
    case "break":
      return <br />;
    case "math":
      return (
        <span {...source}>
          <Tex tex={run.tex} />
        </span>
      );
    case "reference":
      return (
        <span {...source}>
          <LinkView href={`#${run.target}`}>{run.text}</LinkView>
        </span>
      );
    case "note":
      return (
        <sup {...source}>
          <LinkView href={`#note ${run.number}`}>{run.number}</LinkView>
        </sup>
      );
    case "live":
      return (
        <span {...source}>
          <LiveValue run={run} />
        </span>
      );
    case "picture":
      return (
        <span {...source}>
          <PictureView picture={run.picture} alt={run.alt} />
        </span>
      );
    case "placeholder":
      return (
        <span {...source} className="report-placeholder">
          {run.text}
        </span>
      );
  }
}

export function InlinesView({ content, base }: { content: Inline[]; base: number }): ReactNode {
  return content.map((run, at) => {
    // The pieces of a citation share one span, whatever their lengths.
    const isShared = [content[at - 1], content[at + 1]].some(
      (other) => other?.from === run.from && other.to === run.to,
    );
    let element = runElement(run, base, run.kind === "text" && !isShared && run.text.length === run.to - run.from);
    for (const mark of run.marks ?? []) {
      const Tag = TAGS[mark];
      element = <Tag>{element}</Tag>;
    }
    return (
      <Fragment key={at}>
        {run.href && run.kind === "text" ? <LinkView href={run.href}>{element}</LinkView> : element}
      </Fragment>
    );
  });
}
