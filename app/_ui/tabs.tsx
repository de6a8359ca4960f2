"use client";
import clsx from "clsx";
import type { ReactNode } from "react";
import type { TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";

export type Tab<Name> = { name: Name; label: TextValue; count?: number; className?: string };
type Props<Name> = {
  label: TextValue;
  tabs: Tab<Name>[];
  value: Name;
  onChange(name: NoInfer<Name>): void;
  className?: string;
};

/** A row of views, of which one is shown. */
export function Tabs<Name extends string>({ label, tabs, value, onChange, className }: Props<Name>): ReactNode {
  const say = useSay();
  return (
    <div role="group" aria-label={say(label)} className={clsx("flex shrink-0 overflow-x-auto border-b", className)}>
      {tabs.map((tab) => (
        <button
          key={tab.name}
          type="button"
          aria-pressed={tab.name === value}
          onClick={() => onChange(tab.name)}
          className={clsx(
            "flex min-h-11 items-center gap-1.5 border-b-2 border-[transparent] px-3 font-medium whitespace-nowrap text-muted -outline-offset-2! hover:text-ink aria-pressed:border-accent aria-pressed:text-ink",
            tab.className,
          )}
        >
          {say(tab.label)}
          {Boolean(tab.count) && (
            <span className="rounded-full bg-grid px-1.5 text-xs text-ink tabular-nums">{tab.count}</span>
          )}
        </button>
      ))}
    </div>
  );
}
