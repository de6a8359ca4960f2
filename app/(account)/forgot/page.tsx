"use client";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Form } from "@/app/_ui/form";
import { Callout } from "@/app/_ui/status";
import { accountText as text } from "@/messages/accounts";
import { AccountPage } from "../account-page";
import { EMAIL } from "../fields";

export default function ForgotPage(): ReactNode {
  const [api, say] = [useApi(), useSay()];
  const [values, setValues] = useState({ email: "" });
  const [answer, setAnswer] = useState<{ byMail: boolean }>();
  const ask = useAction(async () => setAnswer(await api.accounts.requestPasswordReset.mutate(values)), {
    inline: true,
  });
  return (
    <AccountPage title={text.resetTitle}>
      {answer ? (
        <Callout alert mood="info" title={answer.byMail ? text.resetSent : text.resetByAdministrator} />
      ) : (
        <Form fields={{ email: EMAIL }} values={values} onChange={setValues} onSubmit={ask.run} problems={ask.problems}>
          <Button type="submit" look="primary" label={text.sendLink} pending={ask.pending} />
        </Form>
      )}
      <Link href="/sign-in" className="link self-start">
        {say(text.signIn)}
      </Link>
    </AccountPage>
  );
}
