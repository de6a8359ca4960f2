"use client";
import type { ReactNode } from "react";
import { ProviderProblem } from "@/app/(account)/provider";
import { useApi } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { goToProvider } from "@/app/_lib/sign-in";
import { Card } from "@/app/_ui/card";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { Badge } from "@/app/_ui/status";
import { providerText as text } from "@/messages/accounts";
import { fill } from "@/messages/text";
import { SecretForm, useConfirmation } from "./secret-form";

export function ProviderCard({ name, isConnected }: { name: string; isConnected: boolean }): ReactNode {
  const [api, say, locale, confirmation] = [useApi(), useSay(), useLocale(), useConfirmation()];
  const label = isConnected ? text.disconnect : text.connect;
  const change = (current: string): Promise<void> =>
    isConnected
      ? api.accounts.disconnectIdentity.mutate({ current })
      : goToProvider({ current, locale, next: location.pathname });
  return (
    <Card title={text.title} actions={isConnected && <Badge mood="pass" label={text.connected} />}>
      <ProviderProblem />
      <p className="text-muted">{say(fill(text.about, { name }))}</p>
      <ButtonRow>
        <DialogButton look={isConnected ? "plain" : "primary"} label={label} title={text.title}>
          {(close) => (
            <SecretForm fields={confirmation} submit={label} save={({ current }) => change(current).then(close)} />
          )}
        </DialogButton>
      </ButtonRow>
    </Card>
  );
}
