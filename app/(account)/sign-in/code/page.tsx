"use client";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { enterCode } from "@/app/_lib/sign-in";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Form } from "@/app/_ui/form";
import { accountText, secondFactorText as text } from "@/messages/accounts";
import { AccountPage } from "../../account-page";
import { CODE } from "../../fields";

export default function CodePage(): ReactNode {
  const [say, next] = [useSay(), useSearchParams().get("next") ?? "/"];
  const [values, setValues] = useState({ code: "" });
  const { run, pending, problems } = useAction(() => enterCode(values.code, next), { inline: true });
  return (
    <AccountPage title={text.title}>
      <Form fields={{ code: CODE }} values={values} onChange={setValues} onSubmit={run} problems={problems}>
        <Button type="submit" look="primary" label={accountText.signIn} pending={pending} />
      </Form>
      <Link href={`/sign-in?${new URLSearchParams({ next })}`} className="link self-start">
        {say(text.startAgain)}
      </Link>
      <p className="border-t pt-4 text-sm text-muted">{say(text.lostPhone)}</p>
    </AccountPage>
  );
}
