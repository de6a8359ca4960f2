"use client";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { enter } from "@/app/_lib/sign-in";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Form } from "@/app/_ui/form";
import { accountText as text } from "@/messages/accounts";
import { AccountPage } from "../account-page";
import { EMAIL, PASSWORD } from "../fields";
import { ProviderSignIn } from "../provider";

export default function SignInPage(): ReactNode {
  const [say, next] = [useSay(), useSearchParams().get("next") ?? "/"];
  const [values, setValues] = useState({ email: "", password: "" });
  const { run, pending, problems } = useAction(() => enter(values.email, values.password, next), { inline: true });
  return (
    <AccountPage title={text.signIn}>
      <ProviderSignIn next={next} />
      <Form
        fields={{ email: EMAIL, password: PASSWORD }}
        values={values}
        onChange={setValues}
        onSubmit={run}
        problems={problems}
      >
        <Button type="submit" look="primary" label={text.signIn} pending={pending} />
      </Form>
      <Link href="/forgot" className="link self-start">
        {say(text.forgot)}
      </Link>
      <p className="border-t pt-4 text-sm text-muted">{say(text.noAccount)}</p>
    </AccountPage>
  );
}
