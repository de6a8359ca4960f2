"use client";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { Maths } from "@/app/_sheet/sheet-parts";
import { symbolTex } from "@/engineering/sheet/tex";
import type { TextValue } from "@/messages/text";

type Props = { symbol?: string; label: TextValue; note?: TextValue; value?: TextValue; onClick?(): void };

/** A line of a list of numbers, which leads on when it has an `onClick`. */
export function PartRow({ symbol, label, note, value, onClick }: Props): ReactNode {
  const say = useSay();
  const layout = "flex w-full items-center gap-3 rounded-md px-2 py-1.5 text-left";
  const content = (
    <>
      {symbol && <Maths tex={symbolTex(symbol)} className="min-w-8 shrink-0" />}
      <span className="min-w-0 flex-1">
        {say(label)}
        {note && <span className="block text-xs text-muted">{say(note)}</span>}
      </span>
      {value !== undefined && <span className="max-w-1/2 text-right font-medium tabular-nums">{say(value)}</span>}
      <ChevronRight aria-hidden className={`size-4 shrink-0 text-muted ${onClick ? "" : "invisible"}`} />
    </>
  );
  if (!onClick) return <div className={`${layout} text-muted`}>{content}</div>;
  return (
    <button type="button" onClick={onClick} className={`${layout} hover:bg-grid/60`}>
      {content}
    </button>
  );
}
