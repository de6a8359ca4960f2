"use client";
import clsx from "clsx";
import { CircleCheck, CircleHelp, CircleX, Clock, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";

const LOOKS = {
  pass: { Icon: CircleCheck, text: "text-pass", ground: "border-pass/25 bg-pass/8" },
  warn: { Icon: TriangleAlert, text: "text-warn", ground: "border-warn/25 bg-amber/14" },
  fail: { Icon: CircleX, text: "text-fail", ground: "border-fail/25 bg-fail/8" },
  unknown: { Icon: CircleHelp, text: "text-warn", ground: "border-warn/25 bg-amber/14" },
  waiting: { Icon: Clock, text: "text-muted", ground: "bg-canvas" },
  info: { Icon: Info, text: "text-accent", ground: "border-accent/25 bg-accent/8" },
};
export type Mood = keyof typeof LOOKS;

/** Status by icon and word as well as by colour. */
export function Badge({ mood, label }: { mood: Mood; label: TextValue }): ReactNode {
  const { Icon, text, ground } = LOOKS[mood];
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1 rounded-full border py-0.5 pr-2 pl-1.5 text-xs font-medium whitespace-nowrap",
        text,
        ground,
      )}
    >
      <Icon aria-hidden className="size-3.5" />
      {useSay()(label)}
    </span>
  );
}

type CalloutProps = { mood: Mood; title: TextValue; text?: TextValue; alert?: boolean; children?: ReactNode };

export function Callout({ mood, title, text, alert, children }: CalloutProps): ReactNode {
  const say = useSay();
  const { Icon, text: colour, ground } = LOOKS[mood];
  return (
    <div
      role={alert ? "alert" : undefined}
      className={clsx("flex flex-wrap items-center gap-x-4 gap-y-2 rounded-md border px-3 py-2.5", ground)}
    >
      <div className="flex min-w-0 flex-1 basis-64 gap-2">
        <Icon aria-hidden className={clsx("mt-0.5 size-4 shrink-0", colour)} />
        <div className="min-w-0">
          <p className={clsx("font-medium", colour)}>{say(title)}</p>
          {text && <p>{say(text)}</p>}
        </div>
      </div>
      {children}
    </div>
  );
}

export function ProgressBar({ share, label }: { share: number; label: TextValue }): ReactNode {
  const percent = Math.round(100 * share);
  return (
    <div
      role="progressbar"
      aria-label={useSay()(label)}
      aria-valuenow={percent}
      className="h-1.5 w-full overflow-hidden rounded-full bg-grid"
    >
      <div
        className="h-full rounded-full bg-accent transition-[width] duration-300"
        style={{ width: `${Math.max(percent, 2)}%` }}
      />
    </div>
  );
}
