"use client";
import { Languages } from "lucide-react";
import type { ReactNode } from "react";
import { accountText } from "@/messages/accounts";
import { shellText } from "@/messages/shell";
import type { TextValue } from "@/messages/text";
import { useSay } from "../_lib/session";
import { useLanguageSwitch } from "../_lib/use-language-switch";
import { Button } from "../_ui/button";
import { Logo } from "../_ui/logo";

export function AccountPage({
  title,
  hint,
  children,
}: {
  title: TextValue;
  hint?: TextValue;
  children?: ReactNode;
}): ReactNode {
  const [say, switchLanguage] = [useSay(), useLanguageSwitch()];
  return (
    <main className="mx-auto flex min-h-dvh max-w-md flex-col gap-5 px-4 pt-[9vh] pb-8">
      <title>{`${say(title)} · Prumo`}</title>
      <div className="flex flex-col items-center gap-1">
        <Logo />
        <p className="text-muted">{say(accountText.tagline)}</p>
      </div>
      <div className="flex flex-col gap-4 rounded-xl border bg-paper p-6 shadow-xs">
        <div>
          <h1 className="text-lg font-semibold">{say(title)}</h1>
          {hint && <p className="mt-1 text-muted">{say(hint)}</p>}
        </div>
        {children}
      </div>
      <Button
        look="quiet"
        icon={Languages}
        label={shellText.otherLanguage}
        onClick={switchLanguage}
        className="self-center"
      />
    </main>
  );
}
