"use client";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { AnswerBadge } from "@/app/_ui/answer-badge";
import { Button } from "@/app/_ui/button";
import { Form } from "@/app/_ui/form";
import { Callout } from "@/app/_ui/status";
import { formatInstant } from "@/engineering/units/format";
import { findingText, noticeToBuildingText as text } from "@/messages/findings";
import { fieldText } from "@/messages/records";
import { fill, joined } from "@/messages/text";
import type { NoticeView } from "@/server/findings/notices";
import { AccountPage } from "../../account-page";
import { YOUR_NAME } from "../../fields";

export function Notice({ token, notice }: { token: string; notice: NoticeView }): ReactNode {
  const [api, say, locale, router] = [useApi(), useSay(), useLocale(), useRouter()];
  const { team, building, elevator, findings, timeZone, createdAt, acknowledgedAt, acknowledgedBy } = notice;
  const [values, setValues] = useState({ name: "" });
  const acknowledge = useAction(() => api.findings.acknowledge.mutate({ token, ...values }).then(router.refresh), {
    inline: true,
  });
  const when = (instant: Date): string => formatInstant(instant, locale, timeZone);
  return (
    <AccountPage
      title={fill(text.title, { building, elevator })}
      hint={fill(text.from, { team, date: when(createdAt) })}
    >
      {findings.some(({ severity }) => severity === "urgent") && (
        <Callout mood="fail" title={findingText.outOfService} text={findingText.outOfServiceHint} />
      )}
      <ul className="divide-y border-y">
        {findings.map(({ name, severity, deadline, notes }, at) => (
          <li key={at} className="flex flex-col items-start gap-1 py-2.5">
            <p className="font-medium">{name}</p>
            <p className="whitespace-pre-line text-muted empty:hidden">{notes}</p>
            <p className="flex items-center gap-2 text-sm">
              <AnswerBadge answer={severity} />
              {say(joined(fieldText.deadline, { date: deadline }, ": "))}
            </p>
          </li>
        ))}
      </ul>
      {acknowledgedAt ? (
        <Callout mood="info" title={fill(text.acknowledged, { name: acknowledgedBy, when: when(acknowledgedAt) })} />
      ) : (
        <Form
          fields={{ name: YOUR_NAME }}
          values={values}
          onChange={setValues}
          onSubmit={acknowledge.run}
          problems={acknowledge.problems}
        >
          <Button type="submit" look="primary" label={text.acknowledge} pending={acknowledge.pending} />
        </Form>
      )}
    </AccountPage>
  );
}
