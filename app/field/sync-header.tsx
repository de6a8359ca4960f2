"use client";
import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { accountText } from "@/messages/accounts";
import { fieldAppText as text } from "@/messages/inspections";
import { fill } from "@/messages/text";
import { codeOf, goToSignIn, problemsIn } from "../_lib/api";
import { useSay } from "../_lib/session";
import { Button } from "../_ui/button";
import { Logo } from "../_ui/logo";
import { Badge } from "../_ui/status";
import { unsentCount, type Carried } from "./carried";

export function SyncBadge({ count }: { count: number }): ReactNode {
  return count ? (
    <Badge mood="warn" label={fill(text.waiting, { count })} />
  ) : (
    <Badge mood="pass" label={text.confirmed} />
  );
}

/** Always on screen: what is only on this device, and why it has not been sent. */
export function SyncHeader({
  inspections,
  open,
  failure,
}: {
  inspections: Carried[];
  open?: Carried;
  failure: unknown;
}): ReactNode {
  const [say, code] = [useSay(), codeOf(failure)];
  const reason = code === "UNAUTHORIZED" ? text.signInAgain : code ? problemsIn(failure)[0].text : text.offline;
  return (
    <header className="sticky top-0 z-20 border-b bg-paper">
      <div className="mx-auto max-w-2xl px-3 py-1.5">
        <div className="flex min-h-10 items-center justify-between gap-2">
          {open ? (
            <Button iconOnly look="quiet" icon={ChevronLeft} label={text.back} onClick={() => (location.hash = "")} />
          ) : (
            <Logo />
          )}
          <span role="status">
            <SyncBadge count={inspections.reduce((sum, one) => sum + unsentCount(one), 0)} />
          </span>
        </div>
        {failure !== undefined && (
          <div className="flex items-center justify-between gap-2 pb-1 text-sm text-muted">
            {say(reason)}
            {code === "UNAUTHORIZED" && <Button look="primary" label={accountText.signIn} onClick={goToSignIn} />}
          </div>
        )}
      </div>
    </header>
  );
}
