"use client";
import { ArrowRight, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { BlocksView } from "@/app/_sheet/blocks-view";
import { reportText as text } from "@/messages/reports";
import type { Text } from "@/messages/text";
import type { LiveNumber, Outdated } from "@/server/reports/live-numbers";

export function shownNumber({ cited }: Pick<LiveNumber, "cited">): Text {
  return cited.kind === "inline" ? cited.text : cited.title;
}

/** A cited table, plot or sheet beside the one that would replace it. */
export function OldBesideNew({ number: { cited }, next }: { number: LiveNumber; next: Outdated["next"] }): ReactNode {
  const say = useSay();
  if (cited.kind === "inline" || next?.cited.kind !== "blocks") return null;
  return (
    <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
      {[
        { title: text.inReport, blocks: cited.blocks },
        { title: text.now, blocks: next.cited.blocks },
      ].map(({ title, blocks }) => (
        <section key={title.en} aria-label={say(title)} className="min-w-0 rounded-md border p-3">
          <h3 className="mb-2 text-sm font-semibold text-muted">{say(title)}</h3>
          <BlocksView blocks={blocks} />
        </section>
      ))}
    </div>
  );
}

type Props = {
  title: Text;
  outdated: Outdated[];
  numbers: LiveNumber[];
  /** False for an outside reviewer, who is not told the new values. */
  showsNext: boolean;
  onOpen(key: string): void;
  actionsFor?(outdated: Outdated, number: LiveNumber): ReactNode;
  children?: ReactNode;
};

/** Each number whose evidence has changed: why, and the old value beside the new. */
export function OutdatedNumbers({
  title,
  outdated,
  numbers,
  showsNext,
  onOpen,
  actionsFor,
  children,
}: Props): ReactNode {
  const say = useSay();
  if (!outdated.length) return null;
  const nextOf = ({ next, calculationId }: Outdated): Text => {
    if (!next) return calculationId ? text.needsRun : text.noLongerThere;
    return next.cited.kind === "inline" ? next.cited.text : text.newVersion;
  };
  return (
    <section aria-label={say(title)} className="rounded-lg border border-warn/25 bg-amber/14">
      <header className="flex min-h-11 flex-wrap items-center gap-2 px-3 py-1.5">
        <TriangleAlert aria-hidden className="size-4 shrink-0 text-warn" />
        <h2 className="min-w-0 flex-1 basis-48 font-medium text-warn">{say(title)}</h2>
        {children}
      </header>
      <ul className="max-h-52 divide-y overflow-y-auto rounded-b-lg border-t border-warn/25 bg-paper">
        {outdated.map((own) => {
          const number = numbers.find(({ key }) => key === own.key);
          return (
            number && (
              <li key={own.key} className="flex flex-wrap items-center gap-x-4 gap-y-1 px-3 py-2">
                <div className="min-w-0 flex-1 basis-56">
                  <button type="button" onClick={() => onOpen(own.key)} className="link text-left">
                    {say(number.label)}
                  </button>
                  <p className="text-xs text-muted">{own.changes.map((change) => say(change)).join(" ")}</p>
                </div>
                <p className="flex flex-wrap items-center gap-2 tabular-nums">
                  <span className="text-muted">
                    {say(number.cited.kind === "inline" ? number.cited.text : text.inReport)}
                  </span>
                  {showsNext && <ArrowRight role="img" aria-label={say(text.now)} className="size-4 text-muted" />}
                  {showsNext && (
                    <span className={own.next ? "font-semibold" : "text-muted italic"}>{say(nextOf(own))}</span>
                  )}
                </p>
                {actionsFor?.(own, number)}
              </li>
            )
          );
        })}
      </ul>
    </section>
  );
}
