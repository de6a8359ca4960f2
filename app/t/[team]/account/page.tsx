"use client";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { NEW_PASSWORD, PASSWORD, YOUR_NAME } from "@/app/(account)/fields";
import { useApi } from "@/app/_lib/api";
import { useSay, useUser } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { ButtonRow } from "@/app/_ui/dialog";
import { Form } from "@/app/_ui/form";
import { accountText as text } from "@/messages/accounts";
import { shellText } from "@/messages/shell";
import { RecordForm } from "../_records/record-form";
import { PageHeader } from "../_shell/page-header";

const PASSWORD_FIELDS = { current: { ...PASSWORD, label: text.currentPassword }, password: NEW_PASSWORD };
const BLANK = { current: "", password: "" };

export default function AccountPage(): ReactNode {
  const [api, say, router, user] = [useApi(), useSay(), useRouter(), useUser()];
  const [passwords, setPasswords] = useState(BLANK);
  const change = useAction(
    async () => {
      await api.accounts.changePassword.mutate(passwords);
      setPasswords(BLANK);
      toast(say(text.passwordChanged));
    },
    { inline: true },
  );
  async function saveProfile(profile: { name: string }): Promise<void> {
    await api.accounts.updateProfile.mutate(profile);
    router.refresh();
    toast(say(shellText.saved));
  }
  return (
    <>
      <PageHeader title={text.account} hint={user?.email} />
      <Card title={text.profile} className="max-w-lg">
        <RecordForm
          draftName="profile"
          fields={{ name: YOUR_NAME }}
          initial={{ name: user?.name ?? "" }}
          submit={shellText.save}
          save={saveProfile}
        />
      </Card>
      <Card title={text.password} className="max-w-lg">
        <Form
          fields={PASSWORD_FIELDS}
          values={passwords}
          onChange={setPasswords}
          onSubmit={change.run}
          problems={change.problems}
        >
          <ButtonRow>
            <Button type="submit" look="primary" label={text.savePassword} pending={change.pending} />
          </ButtonRow>
        </Form>
      </Card>
    </>
  );
}
