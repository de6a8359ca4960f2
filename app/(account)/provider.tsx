"use client";
import { useQuery } from "@tanstack/react-query";
import { Building2 } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { goToProvider } from "@/app/_lib/sign-in";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Callout } from "@/app/_ui/status";
import { providerProblemText, providerText as text } from "@/messages/accounts";
import { fill } from "@/messages/text";

/** Why the way back from the provider did not end as asked. */
export function ProviderProblem(): ReactNode {
  const problem = new Map(Object.entries(providerProblemText)).get(useSearchParams().get("problem") ?? "");
  return problem && <Callout alert mood="fail" title={problem} />;
}

/** Nothing, unless this server has a provider. */
export function ProviderSignIn({ next, invitation }: { next: string; invitation?: string }): ReactNode {
  const [say, locale] = [useSay(), useLocale()];
  const { data: name } = useQuery(useQueries().accounts.provider.queryOptions());
  const { run, pending } = useAction(() => goToProvider({ next, invitation, locale }));
  if (!name) return null;
  return (
    <>
      <ProviderProblem />
      <Button icon={Building2} label={fill(text.continueWith, { name })} onClick={run} pending={pending} />
      <p className="flex items-center gap-3 text-sm text-muted before:h-px before:flex-1 before:bg-grid after:h-px after:flex-1 after:bg-grid">
        {say(text.or)}
      </p>
    </>
  );
}
