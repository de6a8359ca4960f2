"use client";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { browserTimeZone, useLocale, useSay, useUser } from "@/app/_lib/session";
import { enter } from "@/app/_lib/sign-in";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Form, type FieldSpec } from "@/app/_ui/form";
import { accountText as text } from "@/messages/accounts";
import { roleHintText, roleText, teamText } from "@/messages/teams";
import { fill, joined } from "@/messages/text";
import type { Arrival, JoinLink } from "@/server/accounts/join";
import { AccountPage } from "../../account-page";
import { EMAIL, NEW_PASSWORD, YOUR_NAME } from "../../fields";
import { ProviderSignIn } from "../../provider";

const PERSON = { name: YOUR_NAME, email: EMAIL, password: { ...NEW_PASSWORD, label: text.password } };
const FOUNDER = { ...PERSON, "team.name": { label: teamText.teamName, hint: teamText.teamNameHint } };

function pathOf({ teamId, documentId }: Arrival): string {
  return documentId ? `/t/${teamId}/documents/${documentId}` : `/t/${teamId}`;
}

export function Join({ token, link: { teamName, role, email } }: { token: string; link: JoinLink }): ReactNode {
  const [api, say, locale, user] = [useApi(), useSay(), useLocale(), useUser()];
  const [values, setValues] = useState<Record<string, string>>({
    name: "",
    email: email ?? "",
    password: "",
    "team.name": "",
  });
  const accept = useAction(async () => location.assign(pathOf(await api.accounts.acceptInvitation.mutate({ token }))));
  const register = useAction(
    async () => {
      const { name, email, password } = values;
      const team = role ? undefined : { name: values["team.name"], timeZone: browserTimeZone() };
      await enter(
        email,
        password,
        pathOf(await api.accounts.register.mutate({ token, name, email, password, locale, team })),
      );
    },
    { inline: true },
  );

  const fields: Record<string, FieldSpec> = role ? PERSON : FOUNDER;
  const title = teamName ? fill(text.invitedTitle, { team: teamName }) : text.setupTitle;
  return (
    <AccountPage
      title={title}
      hint={role ? joined(fill(text.invitedAs, { role: roleText[role] }), roleHintText[role], " ") : undefined}
    >
      {!user && role && <ProviderSignIn next={`/join/${token}`} invitation={token} />}
      {user ? (
        <Button
          look="primary"
          label={fill(text.joinAs, { name: user.name })}
          onClick={accept.run}
          pending={accept.pending}
        />
      ) : (
        <Form fields={fields} values={values} onChange={setValues} onSubmit={register.run} problems={register.problems}>
          <Button type="submit" look="primary" label={text.createAccount} pending={register.pending} />
          {role && (
            <Link href={`/sign-in?next=/join/${token}`} className="link self-start">
              {say(text.haveAccount)}
            </Link>
          )}
        </Form>
      )}
    </AccountPage>
  );
}
