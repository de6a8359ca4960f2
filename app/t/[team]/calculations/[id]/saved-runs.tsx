"use client";
import { skipToken, useQuery } from "@tanstack/react-query";
import { FileText } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { BlocksView } from "@/app/_sheet/blocks-view";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { SelectField } from "@/app/_ui/field";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { sheetBlocks } from "@/engineering/sheet/blocks";
import { calculationText as text } from "@/messages/calculations";
import { evidenceText } from "@/messages/evidence";
import { fill, joined } from "@/messages/text";
import type { CalculationView } from "@/server/calculations/calculations";
import { JobStatus } from "../../_records/job-status";
import { useTeam } from "../../_shell/team";
import { RunOrigins } from "./run-origins";

export function SavedRuns({ calculation: { id } }: { calculation: CalculationView }): ReactNode {
  const [api, queries, router, { teamId, can, pathTo, when }] = [useApi(), useQueries(), useRouter(), useTeam()];
  const say = useSay();
  const { data: runs = [] } = useQuery(queries.calculations.runs.queryOptions({ teamId, id }));
  const [chosen, setChosen] = useState<string>();
  const run = runs.find((one) => one.id === chosen) ?? runs.at(0);
  // A run never changes, so it is fetched once.
  const sheet = useQuery(
    queries.calculations.sheet.queryOptions(run ? { teamId, runId: run.id } : skipToken, { staleTime: "static" }),
  );
  const rerun = useAction(() => api.calculations.refresh.mutate({ teamId, id }).then(() => setChosen(undefined)));
  const issue = useAction(async () =>
    router.push(pathTo("document", (await api.calculations.issueReport.mutate({ teamId, id })).documentId)),
  );

  const isLatest = run === runs[0];
  const rerunButton = can("engineer") && (
    <Button
      label={run?.changes.length ? evidenceText.refresh : text.rerun}
      onClick={() => rerun.run()}
      pending={rerun.pending}
    />
  );
  const options = runs.map((one) => ({
    value: one.id,
    label: joined(fill(text.run, { number: one.number }), when(one.createdAt)),
  }));
  return (
    <div className="flex min-w-0 flex-col gap-4">
      <JobStatus recordId={id}>{rerunButton}</JobStatus>
      {run && (
        <Card
          title={text.result}
          actions={
            <>
              <SelectField hideLabel label={text.runs} options={options} value={run.id} onChange={setChosen} />
              {can("engineer") && isLatest && run.isCurrent && !run.changes.length && (
                <Button
                  look="primary"
                  icon={FileText}
                  label={text.issueReport}
                  onClick={() => issue.run()}
                  pending={issue.pending}
                />
              )}
            </>
          }
        >
          {run.changes.length > 0 && (
            <Callout
              mood="warn"
              title={evidenceText.resultOutdated}
              text={run.changes.map((change) => say(change)).join(" ")}
            >
              {rerunButton}
            </Callout>
          )}
          {!run.isCurrent && !run.changes.length && (
            <Callout mood="warn" title={text.olderRun}>
              {isLatest && rerunButton}
            </Callout>
          )}
          <Loaded query={sheet}>
            {(loaded) => <BlocksView blocks={sheetBlocks(loaded, { withInputs: !run.isCurrent })} />}
          </Loaded>
          {run.hasOrigins && <RunOrigins runId={run.id} />}
        </Card>
      )}
    </div>
  );
}
