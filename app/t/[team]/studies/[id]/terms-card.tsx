"use client";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { optionsOf, SelectField, TextField } from "@/app/_ui/field";
import { Badge } from "@/app/_ui/status";
import { alternativeName } from "@/engineering/elevator/study/comparison";
import { MOST_ALTERNATIVES, type RuleSet } from "@/engineering/elevator/study/plan";
import type { Status } from "@/engineering/sheet/sheet";
import { carText } from "@/messages/methods/elevator-car";
import { rulesText } from "@/messages/methods/elevator-data";
import { ruleText } from "@/messages/methods/elevator-rules";
import { sheetText, statusText } from "@/messages/sheet";
import { studyText as text } from "@/messages/studies";
import type { StudyDraft } from "./use-study-draft";

export function TermsCard({ draft, statuses }: { draft: StudyDraft; statuses: (Status | undefined)[] }): ReactNode {
  const say = useSay();
  const { plan, alternative, change, changeAlternative } = draft;
  const { alternatives, chosen } = plan;
  const add = (): void =>
    change({ alternatives: [...alternatives, { name: "", changes: {}, prices: {} }], chosen: alternatives.length });
  return (
    <Card>
      <div className="grid gap-3 sm:grid-cols-3">
        <SelectField
          label={ruleText.rules}
          options={optionsOf(rulesText)}
          value={plan.rules}
          onChange={(rules) => change({ rules: rules as RuleSet })}
        />
        <SelectField
          label={carText.accessibility}
          options={optionsOf({ true: sheetText.yes, false: sheetText.no })}
          value={String(plan.accessibility)}
          onChange={(value) => change({ accessibility: value === "true" })}
        />
        <TextField
          label={text.alternativeName}
          placeholder={say(alternativeName({ name: "" }, chosen))}
          value={alternative.name}
          onChange={(name) => changeAlternative({ name: name.slice(0, 60) })}
        />
      </div>
      <div role="group" aria-label={say(text.alternatives)} className="flex flex-wrap items-center gap-2">
        {alternatives.map((own, at) => {
          const status = statuses[at];
          return (
            <button
              key={at}
              type="button"
              aria-pressed={at === chosen}
              onClick={() => at !== chosen && change({ chosen: at })}
              className="flex min-h-10 max-w-full items-center gap-2 rounded-md border border-edge px-3 font-medium aria-pressed:border-accent aria-pressed:ring-1 aria-pressed:ring-accent"
            >
              <span className="truncate">{say(alternativeName(own, at))}</span>
              {status && <Badge mood={status} label={statusText[status]} />}
            </button>
          );
        })}
        <Button
          look="quiet"
          icon={Plus}
          label={text.addAlternative}
          disabled={alternatives.length >= MOST_ALTERNATIVES}
          onClick={add}
        />
        {alternatives.length > 1 && (
          <>
            <Button
              look="quiet"
              icon={X}
              label={text.removeAlternative}
              onClick={() => change({ alternatives: alternatives.toSpliced(chosen, 1), chosen: 0 })}
            />
            <p className="basis-full text-sm text-muted">{say(text.chosenHint)}</p>
          </>
        )}
      </div>
    </Card>
  );
}
