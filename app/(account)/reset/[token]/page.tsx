"use client";
import { useParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { enter } from "@/app/_lib/sign-in";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Form } from "@/app/_ui/form";
import { accountText as text } from "@/messages/accounts";
import { AccountPage } from "../../account-page";
import { NEW_PASSWORD } from "../../fields";

export default function ResetPage(): ReactNode {
  const [api, { token }] = [useApi(), useParams<{ token: string }>()];
  const [values, setValues] = useState({ password: "" });
  const reset = useAction(
    async () => enter((await api.accounts.resetPassword.mutate({ token, ...values })).email, values.password, "/"),
    { inline: true },
  );
  return (
    <AccountPage title={text.resetTitle}>
      <Form
        fields={{ password: NEW_PASSWORD }}
        values={values}
        onChange={setValues}
        onSubmit={reset.run}
        problems={reset.problems}
      >
        <Button type="submit" look="primary" label={text.savePassword} pending={reset.pending} />
      </Form>
    </AccountPage>
  );
}
