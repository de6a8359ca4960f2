"use client";
import { useQuery } from "@tanstack/react-query";
import { useDeferredValue, useMemo, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { BlocksView } from "@/app/_sheet/blocks-view";
import { DrawingView } from "@/app/_sheet/drawing-view";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { Callout } from "@/app/_ui/status";
import { catalogueWith } from "@/engineering/elevator/catalogue";
import { assess, type Assessment } from "@/engineering/elevator/study/assess";
import { alternativeName, drawingsOf, toMeasure, verdictOf } from "@/engineering/elevator/study/comparison";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import { assessmentText, reportText } from "@/messages/methods/elevator-study";
import { fieldText } from "@/messages/records";
import { studyText as text } from "@/messages/studies";
import { joined, type Text } from "@/messages/text";
import type { StudyView } from "@/server/studies/studies";
import { useTeam } from "../../_shell/team";
import { Fold } from "../fold";
import { hasProblem } from "../typed-values";
import { ChecksCard } from "./checks-card";
import { OverridesCard } from "./overrides-card";
import { ScopeCard } from "./scope-card";
import { Suggestions } from "./suggestions";
import { TermsCard } from "./terms-card";
import type { StudyDraft } from "./use-study-draft";
import { ValuesCard } from "./values-card";

function Verdict({ title, assessment }: { title: Text; assessment?: Assessment }): ReactNode {
  const [words, verdict] = [useSay()(title), assessment && verdictOf(assessment)];
  return (
    <section aria-label={words} className="grid min-w-0 grid-rows-[auto_1fr] gap-1.5">
      <h2 className="font-semibold">{words}</h2>
      {verdict ? (
        <Callout mood={verdict.status} title={verdict.title} text={verdict.text} />
      ) : (
        <Callout mood="waiting" title={text.fixFirst} />
      )}
    </section>
  );
}

export function Workbench({ study, draft }: { study: StudyView; draft: StudyDraft }): ReactNode {
  const { teamId, can, pathTo } = useTeam();
  const { data: parts } = useQuery(useQueries().parts.list.queryOptions({ teamId }));
  const catalogue = useMemo(() => catalogueWith(parts ?? []), [parts]);
  const { dataSheet } = study;
  const plan = useDeferredValue(draft.plan);
  // An alternative with a field that cannot be read has no result: the one without that field would mislead.
  const { found, results } = useMemo(
    () => ({
      found: assess(dataSheet, plan),
      results: plan.alternatives.map(({ changes, typed = {} }) =>
        hasProblem(typed) ? undefined : assess(dataSheet, plan, changes),
      ),
    }),
    [dataSheet, plan],
  );
  const proposed = results[plan.chosen];
  const missing = proposed && toMeasure(proposed);
  const columns = [
    { title: assessmentText.asFound, assessment: found },
    ...results.flatMap((assessment, at) =>
      assessment ? [{ title: alternativeName(plan.alternatives[at], at), assessment }] : [],
    ),
  ];
  const drawings = proposed ? drawingsOf(proposed.elevator) : [];
  const readOnly = !can("engineer");

  return (
    <>
      <fieldset disabled={readOnly} className="min-w-0">
        <TermsCard draft={draft} statuses={results.map((result) => result?.status)} />
      </fieldset>
      <div className="grid gap-4 sm:grid-cols-2">
        <Verdict title={assessmentText.asFound} assessment={found} />
        <Verdict title={assessmentText.proposed} assessment={proposed} />
      </div>
      {missing && (
        <Callout mood="unknown" title={missing}>
          <Button label={fieldText.dataSheet} href={pathTo("equipment", study.equipment.id)} />
        </Callout>
      )}
      {proposed?.status === "fail" && !readOnly && (
        <Suggestions
          {...{ dataSheet, plan, catalogue }}
          before={proposed.elevator}
          onApply={(changes) => draft.changeAlternative({ changes, typed: {} })}
        />
      )}
      <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[27rem_minmax(0,1fr)]">
        <div className="flex min-w-0 flex-col gap-4">
          <fieldset disabled={readOnly} className="min-w-0">
            <ValuesCard {...{ study, draft, catalogue, proposed }} />
          </fieldset>
          {drawings.length > 0 && (
            <Card title={reportText.drawingsAfter}>
              <div className="grid grid-cols-1 gap-4 sm:max-xl:grid-cols-2">
                {drawings.map((drawing) => (
                  <DrawingView key={drawing.name} drawing={drawing} />
                ))}
              </div>
            </Card>
          )}
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <ChecksCard columns={columns} explained={proposed ?? found} />
          <fieldset disabled={readOnly} className="flex min-w-0 flex-col gap-4">
            <ScopeCard draft={draft} before={found.elevator} after={proposed?.elevator} />
            <OverridesCard draft={draft} assessments={columns.map(({ assessment }) => assessment)} />
          </fieldset>
          {proposed && (
            <Card flush title={joined(assessmentText.proposed, reportText.memorial)}>
              {proposed.sheets.map((sheet) => (
                <Fold key={sheet.method} title={sheet.title}>
                  {() => <BlocksView blocks={sheetBlocks(sheet, { withInputs: false })} />}
                </Fold>
              ))}
            </Card>
          )}
        </div>
      </div>
    </>
  );
}
