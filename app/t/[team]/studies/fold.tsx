"use client";
import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import type { TextValue } from "@/messages/text";

type Props = { title: TextValue; note?: ReactNode; startsOpen?: boolean; children(): ReactNode };

/** A part of a card that opens. What it holds is only drawn while it is open. */
export function Fold({ title, note, startsOpen = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
      className="group border-t first:border-t-0"
    >
      <summary className="flex list-none items-center gap-2 px-4 py-2.5 font-medium hover:bg-canvas/60">
        <ChevronRight aria-hidden className="size-4 shrink-0 text-muted group-open:rotate-90" />
        <span className="min-w-0 flex-1">{useSay()(title)}</span>
        <span className="text-sm font-normal text-muted">{note}</span>
      </summary>
      {open && <div className="px-4 pb-4">{children()}</div>}
    </details>
  );
}
