"use client";
import Link from "next/link";
import { useRouter, useSearchParams } from "next/navigation";
import { useMemo, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { bySubject } from "@/engineering/method/subjects";
import { METHODS } from "@/engineering/registry";
import { calculationText as text } from "@/messages/calculations";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { CalculationEditor } from "../calculation-editor";

export default function NewCalculationPage(): ReactNode {
  const [api, say, router, params, { teamId, pathTo }] = [
    useApi(),
    useSay(),
    useRouter(),
    useSearchParams(),
    useTeam(),
  ];
  const method = METHODS.find(({ id }) => id === params.get("method"));
  const projectId = params.get("project") ?? undefined;
  const recording = params.get("recording");
  const initial = useMemo(() => (recording ? { file: recording } : undefined), [recording]);
  const crumbs = [{ label: text.calculations, href: pathTo("calculation") }];
  if (method) {
    return (
      <>
        <PageHeader title={method.title} hint={method.summary} crumbs={crumbs} />
        <CalculationEditor
          key={method.id}
          method={method}
          draftName={`${method.id}:${recording ?? projectId ?? teamId}`}
          initial={initial}
          save={async (fields) =>
            router.push(
              pathTo(
                "calculation",
                (await api.calculations.create.mutate({ teamId, method: method.id, projectId, fields })).id,
              ),
            )
          }
        />
      </>
    );
  }
  return (
    <>
      <PageHeader title={text.newCalculation} hint={text.chooseMethod} crumbs={crumbs} />
      {bySubject(METHODS).map(({ subject, methods }) => (
        <section key={subject.en} aria-label={say(subject)} className="mb-6">
          <h2 className="mb-2 font-semibold text-muted">{say(subject)}</h2>
          <div className="grid gap-3 md:grid-cols-2 xl:grid-cols-3">
            {methods.map(({ id, title, summary }) => (
              <Link
                key={id}
                href={{ query: { method: id, ...(projectId && { project: projectId }) } }}
                className="flex flex-col gap-1 rounded-lg border bg-paper p-4 hover:border-accent"
              >
                <span className="font-semibold">{say(title)}</span>
                <span className="text-muted">{say(summary)}</span>
              </Link>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
