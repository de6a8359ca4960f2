"use client";
import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { NEW_PASSWORD, YOUR_NAME } from "@/app/(account)/fields";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay, useUser } from "@/app/_lib/session";
import { Card } from "@/app/_ui/card";
import { accountText as text } from "@/messages/accounts";
import { shellText } from "@/messages/shell";
import { RecordForm } from "../_records/record-form";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { ProviderCard } from "./provider-card";
import { SecondFactorCard } from "./second-factor-card";
import { SecretForm, useConfirmation } from "./secret-form";
import { TokensCard } from "./tokens-card";

export default function AccountPage(): ReactNode {
  const [api, say, router, user, { can }] = [useApi(), useSay(), useRouter(), useUser(), useTeam()];
  const confirmation = useConfirmation();
  const { data: methods } = useQuery(useQueries().accounts.signInMethods.queryOptions());
  async function saveProfile(profile: { name: string }): Promise<void> {
    await api.accounts.updateProfile.mutate(profile);
    router.refresh();
    toast(say(shellText.saved));
  }
  async function savePassword({ current, password }: { current: string; password: string }): Promise<void> {
    await api.accounts.changePassword.mutate({ current, password });
    toast(say(text.passwordChanged));
  }
  return (
    <>
      <PageHeader title={text.account} hint={user?.email} />
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-2">
        <div className="flex flex-col gap-4">
          <Card title={text.profile}>
            <RecordForm
              draftName="profile"
              fields={{ name: YOUR_NAME }}
              initial={{ name: user?.name ?? "" }}
              submit={shellText.save}
              save={saveProfile}
            />
          </Card>
          {methods && <SecondFactorCard codesLeft={methods.recoveryCodesLeft} />}
        </div>
        <div className="flex flex-col gap-4">
          <Card title={text.password} hint={methods?.hasPassword === false ? text.noPassword : undefined}>
            <SecretForm
              fields={{ ...confirmation, password: NEW_PASSWORD }}
              submit={text.savePassword}
              save={savePassword}
            />
          </Card>
          {methods?.provider && <ProviderCard {...methods.provider} />}
        </div>
      </div>
      {can("read") && <TokensCard />}
    </>
  );
}
