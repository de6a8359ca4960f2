"use client";
import { useQuery } from "@tanstack/react-query";
import { ScanSearch } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useLocale, useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card, Facts } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { typedNumber } from "@/engineering/method/draft";
import { RPM } from "@/engineering/units/unit";
import { recordingText, testRunText as text } from "@/messages/datasets";
import { detectionText } from "@/messages/detection";
import { fieldText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { PlacedTestRun } from "@/server/datasets/test-runs";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { DocumentLinks } from "../../documents/document-list";
import { placeCrumbs, TEST_RUN_FIELDS, testRunInput } from "../fields";
import { RecordingList } from "./recording-list";
import { Uploader } from "./uploader";

function TestRun({ testRun }: { testRun: PlacedTestRun }): ReactNode {
  const [api, say, locale, router, { teamId, can, pathTo }] = [useApi(), useSay(), useLocale(), useRouter(), useTeam()];
  const { id, name, date, sampleRate, speed, notes } = testRun;
  const report = useAction(
    async () => {
      const title = [...say(fill(text.reportName, { name }))].slice(0, 150).join("");
      router.push(
        pathTo("document", (await api.testRuns.requestCrackReport.mutate({ teamId, id, name: title })).documentId),
      );
    },
    { inline: true },
  );
  const edit = (
    <EditButton
      record={testRun}
      fields={TEST_RUN_FIELDS}
      initial={{
        name,
        date,
        notes,
        sampleRate: sampleRate ? typedNumber(sampleRate, locale) : "",
        speed: speed ? typedNumber(speed / RPM, locale) : "",
      }}
      save={(values, version) =>
        api.testRuns.update.mutate({ teamId, id, version, fields: testRunInput(values, locale) })
      }
    />
  );
  const problem = report.problems.find(({ field }) => field !== "sampleRate" || !sampleRate);
  return (
    <>
      <PageHeader title={name} crumbs={placeCrumbs(testRun, pathTo)}>
        {can("record") && (
          <>
            <Button
              look="primary"
              icon={ScanSearch}
              label={text.askReport}
              onClick={() => report.run()}
              pending={report.pending}
            />
            {edit}
            <BinButton kind="testRun" record={testRun} then={pathTo("equipment", testRun.equipmentId)} />
          </>
        )}
      </PageHeader>
      {problem && (
        <Callout alert mood="warn" title={problem.text}>
          {problem.field === "sampleRate" && edit}
        </Callout>
      )}
      <Facts
        facts={[
          [fieldText.date, { date }],
          [fieldText.sampleRate, sampleRate && { value: sampleRate, unit: "Hz" }],
          [detectionText.speed, speed && { value: speed, unit: "rpm" }],
          [fieldText.notes, notes],
        ]}
      />
      <DocumentLinks testRunId={id} />
      <Card flush title={recordingText.recordings} hint={recordingText.referenceHint}>
        {can("record") && <Uploader testRunId={id} />}
        <RecordingList testRunId={id} />
      </Card>
      <History id={id} />
    </>
  );
}

export default function TestRunPage(): ReactNode {
  return (
    <Loaded query={useQuery(useQueries().testRuns.get.queryOptions(useRecordId()))}>
      {(testRun) => <TestRun testRun={testRun} />}
    </Loaded>
  );
}
