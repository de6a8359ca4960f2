"use client";
import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { shellText } from "@/messages/shell";
import type { TextValue } from "@/messages/text";
import { useTeam } from "./team";

export type Crumb = { label: TextValue; href: string };
type Props = { title: TextValue; crumbs?: Crumb[]; badge?: ReactNode; hint?: TextValue; children?: ReactNode };

/** Its children are the page's actions. */
export function PageHeader({ title, crumbs = [], badge, hint, children }: Props): ReactNode {
  const [say, { team, path }] = [useSay(), useTeam()];
  return (
    <header className="flex flex-col gap-1 print:hidden">
      <title>{`${say(title)} · Prumo`}</title>
      <nav aria-label={say(shellText.breadcrumbs)} className="flex flex-wrap items-center gap-x-1 text-sm text-muted">
        {[{ label: team.name, href: path("") }, ...crumbs].map(({ label, href }, at) => (
          <span key={href} className="flex items-center gap-1">
            {at > 0 && <ChevronRight aria-hidden className="size-3.5" />}
            <Link href={href} className="max-w-56 truncate py-1 hover:text-ink hover:underline">
              {say(label)}
            </Link>
          </span>
        ))}
      </nav>
      <div className="flex flex-wrap items-center gap-2">
        <div className="flex min-w-0 flex-auto flex-wrap items-center gap-x-3 gap-y-1">
          <h1 className="min-w-0 text-xl font-semibold tracking-tight">{say(title)}</h1>
          {badge}
        </div>
        <div className="flex flex-wrap items-center gap-2">{children}</div>
      </div>
      {hint && <p className="text-muted">{say(hint)}</p>}
    </header>
  );
}
