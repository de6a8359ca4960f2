"use client";
import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import { useId, type ReactNode } from "react";
import type { TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";

type CardProps = {
  title?: TextValue;
  hint?: TextValue;
  actions?: ReactNode;
  flush?: boolean;
  className?: string;
  children: ReactNode;
};

/** `flush` is for a table, which runs from edge to edge. */
export function Card({ title, hint, actions, flush, className, children }: CardProps): ReactNode {
  const [say, id] = [useSay(), useId()];
  return (
    <section aria-labelledby={title ? id : undefined} className={clsx("min-w-0 rounded-lg border bg-paper", className)}>
      {title && (
        <header className="flex min-h-12 flex-wrap items-center gap-2 border-b px-4 py-2">
          <div className="min-w-0 flex-1 basis-32">
            <h2 id={id} className="font-semibold">
              {say(title)}
            </h2>
            {hint && <p className="text-sm text-muted">{say(hint)}</p>}
          </div>
          {actions}
        </header>
      )}
      <div className={clsx(!flush && "flex flex-col gap-4 p-4")}>{children}</div>
    </section>
  );
}

export function Empty({
  icon: Icon,
  title,
  hint,
  children,
}: {
  icon: LucideIcon;
  title: TextValue;
  hint?: TextValue;
  children?: ReactNode;
}): ReactNode {
  const say = useSay();
  return (
    <div className="flex flex-col items-center gap-1 px-4 py-10 text-center">
      <Icon aria-hidden className="mb-2 size-10 rounded-full bg-canvas p-2.5 text-muted" />
      <p className="font-medium">{say(title)}</p>
      {hint && <p className="max-w-md text-muted">{say(hint)}</p>}
      {children && <div className="mt-3 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

/** Empty values are left out. */
export function Facts({ facts }: { facts: [label: TextValue, value: TextValue | null][] }): ReactNode {
  const say = useSay();
  return (
    <dl className="flex flex-wrap gap-x-10 gap-y-3 empty:hidden">
      {facts.map(([label, value]) =>
        value ? (
          <div key={say(label)} className="max-w-full">
            <dt className="text-sm text-muted">{say(label)}</dt>
            <dd className="whitespace-pre-line">{say(value)}</dd>
          </div>
        ) : null,
      )}
    </dl>
  );
}
