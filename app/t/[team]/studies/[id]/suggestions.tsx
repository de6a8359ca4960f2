"use client";
import { useEffect, useState, type ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { Badge, Callout } from "@/app/_ui/status";
import type { Catalogue } from "@/engineering/elevator/catalogue";
import type { DataSheet, Elevator } from "@/engineering/elevator/data-sheet";
import type { Plan } from "@/engineering/elevator/study/plan";
import { scopeOfWork } from "@/engineering/elevator/study/scope";
import { searchChanges, type Advice } from "@/engineering/elevator/study/suggest";
import type { Check } from "@/engineering/sheet/sheet";
import { studyText as text } from "@/messages/studies";
import { fill, type Text } from "@/messages/text";

type Question = { dataSheet: DataSheet; plan: Plan; catalogue: Catalogue };

const [PAUSE_MS, SLICE_MS] = [150, 15];
const REMAINING = { fail: text.stillFails, unknown: text.stillUnknown, warn: text.stillWarns };

/** Searches in short slices once the typing pauses. An answer is only ever given for the question as it now stands. */
function useAdvice({ dataSheet, plan, catalogue }: Question): Advice | undefined {
  const { rules, accessibility, overrides } = plan;
  const { changes } = plan.alternatives[plan.chosen];
  const question = [dataSheet, rules, accessibility, overrides, changes, catalogue];
  const [answer, setAnswer] = useState<{ asked: unknown[]; advice: Advice }>();
  useEffect(() => {
    const search = searchChanges(dataSheet, { rules, accessibility, overrides }, changes, catalogue);
    let timer = setTimeout(function work(): void {
      for (const until = performance.now() + SLICE_MS; performance.now() < until;) {
        const { done, value } = search.next();
        if (done)
          return setAnswer({ asked: [dataSheet, rules, accessibility, overrides, changes, catalogue], advice: value });
      }
      timer = setTimeout(work);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [dataSheet, rules, accessibility, overrides, changes, catalogue]);
  return answer?.asked.every((part, at) => part === question[at]) ? answer.advice : undefined;
}

function naming(words: Text, checks: Check[]): Text {
  return fill(words, { count: checks.length, checks: { list: checks.map(({ label }) => label) } });
}

export function Suggestions({
  before,
  onApply,
  ...question
}: Question & { before: Elevator; onApply(changes: Elevator): void }): ReactNode {
  const [say, advice] = [useSay(), useAdvice(question)];
  const { suggestions = [], conflict = [], outOfReach = [] } = advice ?? {};
  return (
    <Card title={text.whatToChange}>
      {!advice && (
        <p role="status" className="grid min-h-48 place-items-center text-muted">
          {say(text.searching)}
        </p>
      )}
      {conflict.length > 0 && <Callout mood="fail" title={text.conflict} text={naming(text.conflictHint, conflict)} />}
      {outOfReach.length > 0 && <Callout mood="warn" title={naming(text.outOfReach, outOfReach)} />}
      <div className="grid gap-3 empty:hidden lg:auto-cols-fr lg:grid-flow-col">
        {suggestions.map(({ changes, elevator, remaining }, at) => {
          const title = say(fill(text.suggestion, { number: at + 1 }));
          return (
            <article key={at} aria-label={title} className="flex flex-col gap-2 rounded-md border p-3">
              <h3 className="text-sm font-medium text-muted">{title}</h3>
              <ul className="flex-1 space-y-1.5">
                {scopeOfWork(before, elevator).map((item) => (
                  <li key={item.name}>
                    <p className="font-medium">{say(item.title)}</p>
                    <p className="text-sm text-muted">{item.details.map((detail) => say(detail)).join("; ")}</p>
                  </li>
                ))}
              </ul>
              {Object.entries(REMAINING).map(([status, words]) => {
                const checks = remaining.filter((check) => check.status === status);
                return (
                  checks.length > 0 && (
                    <p key={status} className={`text-sm ${status === "fail" ? "text-fail" : "text-warn"}`}>
                      {say(naming(words, checks))}
                    </p>
                  )
                );
              })}
              <div className="flex flex-wrap items-center justify-between gap-2">
                {!remaining.length && <Badge mood="pass" label={text.passesAll} />}
                <Button
                  look={at ? "plain" : "primary"}
                  label={text.apply}
                  onClick={() => onApply(changes)}
                  className="ml-auto"
                />
              </div>
            </article>
          );
        })}
      </div>
    </Card>
  );
}
