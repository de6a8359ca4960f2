"use client";
import { Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useLocale, useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { Form } from "@/app/_ui/form";
import type { Assessment } from "@/engineering/elevator/study/assess";
import { overrideReason, type Override } from "@/engineering/elevator/study/plan";
import type { Problem } from "@/engineering/input-error";
import { quantityInput } from "@/engineering/method/draft";
import { positive } from "@/engineering/method/fields";
import { problemsOf } from "@/engineering/method/validate";
import type { Check } from "@/engineering/sheet/sheet";
import { reportText } from "@/messages/methods/elevator-study";
import { shellText } from "@/messages/shell";
import { studyText as text } from "@/messages/studies";
import { fill, joined } from "@/messages/text";
import { z } from "zod";
import type { StudyDraft } from "./use-study-draft";

function OverrideForm({ checks, onAdd }: { checks: Check[]; onAdd(override: Override): void }): ReactNode {
  const locale = useLocale();
  const [values, setValues] = useState({ check: "0", limit: "", reason: "" });
  const [problems, setProblems] = useState<Problem[]>([]);
  const { name, comparison } = checks[Number(values.check)] ?? checks[0];
  const { unit, limit: standardLimit } = comparison!;

  function submit(): void {
    const given = {
      limit: values.limit.trim() ? quantityInput(values.limit, unit, locale) : undefined,
      reason: values.reason,
    };
    const { data, error } = z.object({ limit: positive(text.ownLimit, unit), reason: overrideReason }).safeParse(given);
    if (error) setProblems(problemsOf(error, given));
    else onAdd({ check: name, standardLimit, ...data });
  }
  const options = checks.map(({ label, comparison: own }, at) => ({
    value: String(at),
    label: joined(label, { value: own!.limit, unit: own!.unit }),
  }));
  const fields = {
    check: { label: reportText.check, options },
    limit: { label: text.ownLimit, unit },
    reason: { label: text.reason, type: "paragraph" as const },
  };
  return (
    <Form {...{ fields, values, problems }} onChange={setValues} onSubmit={submit}>
      <ButtonRow>
        <Button type="submit" look="primary" label={text.apply} />
      </ButtonRow>
    </Form>
  );
}

export function OverridesCard({ draft, assessments }: { draft: StudyDraft; assessments: Assessment[] }): ReactNode {
  const say = useSay();
  const { overrides } = draft.plan;
  const checks = assessments.flatMap((own) => own.checks);
  const inEffect = assessments.flatMap((own) => own.overridden);
  const open = checks.filter((check) => check.comparison && !inEffect.some((own) => own.check === check));
  const distinct = [...new Map(open.map((check) => [`${check.name} ${check.comparison!.limit}`, check])).values()];
  const unmetFirst = distinct.toSorted((a, b) => Number(a.status === "pass") - Number(b.status === "pass"));
  return (
    <Card title={reportText.overrides}>
      {overrides.map((override, at) => {
        const label = checks.find(({ name }) => name === override.check)?.label ?? reportText.check;
        const caveat = inEffect.find((own) => own.override === override)?.check.caveats?.at(-1);
        return (
          <div key={at} className="flex items-start justify-between gap-2">
            <div className="min-w-0">
              <p className="font-medium">{say(label)}</p>
              <p className="text-sm text-muted">{say(caveat ?? text.lapsed)}</p>
            </div>
            <Button
              iconOnly
              look="quiet"
              icon={X}
              label={fill(shellText.remove, { label })}
              onClick={() => draft.change({ overrides: overrides.toSpliced(at, 1) })}
            />
          </div>
        );
      })}
      <DialogButton icon={Plus} label={text.override} hint={text.overrideHint} disabled={!distinct.length}>
        {(close) =>
          distinct.length > 0 && (
            <OverrideForm
              checks={unmetFirst}
              onAdd={(override) => {
                draft.change({ overrides: [...overrides, override] });
                close();
              }}
            />
          )
        }
      </DialogButton>
    </Card>
  );
}
