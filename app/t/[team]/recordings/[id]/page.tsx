"use client";
import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { Badge, Callout } from "@/app/_ui/status";
import { recordingText as text } from "@/messages/datasets";
import { fieldText } from "@/messages/records";
import { viewerText } from "@/messages/viewer";
import type { RecordingView } from "@/server/datasets/recordings";
import { History } from "../../_records/history";
import { JobStatus } from "../../_records/job-status";
import { BinButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { placeCrumbs } from "../../test-runs/fields";
import { SimulatedBadge } from "../simulated-badge";
import { CalibrationNotes, ChannelsCard } from "./channels-card";
import { LayoutForm, TopOfFile } from "./how-read";
import { Viewer } from "./viewer/viewer";

// It brings every method with it, which the signal should not wait for.
const AnalyseMenu = dynamic(async () => (await import("./analyse-menu")).AnalyseMenu, { ssr: false });

function Recording({ recording }: { recording: RecordingView }): ReactNode {
  const [api, { teamId, can, pathTo, filePath }] = [useApi(), useTeam()];
  const { id, version, name, testRun, reading, isReference, file, readOptions } = recording;
  const read = useAction(() => api.recordings.correctReading.mutate({ teamId, id, version, readOptions }));
  const readAgain = can("record") && (
    <Button label={text.readAgain} onClick={() => read.run()} pending={read.pending} />
  );
  // Corrections that were made can always be undone, even while the file is read again.
  const isTextTable = Boolean(reading?.preview.lines.length) || Object.keys(readOptions).length > 0;
  const isRead = reading !== null && !reading.problem;
  const testRunPath = pathTo("testRun", testRun.id);
  return (
    <>
      <PageHeader
        title={name}
        crumbs={[...placeCrumbs(testRun, pathTo), { label: testRun.name, href: testRunPath }]}
        badge={
          <>
            {isReference && <Badge mood="info" label={fieldText.isReference} />}
            <SimulatedBadge of={recording} />
          </>
        }
      >
        {isRead && can("engineer") && <AnalyseMenu recordingId={id} />}
        <Button icon={Download} label={text.download} onClick={() => download(filePath(file.id))} />
        {can("record") && <BinButton kind="recording" record={recording} then={testRunPath} />}
      </PageHeader>
      <JobStatus recordId={id}>{readAgain}</JobStatus>
      {reading?.problem && <Callout alert mood="fail" title={text.unreadable} text={reading.problem} />}
      {reading?.warnings.slice(0, 20).map((warning, at) => (
        <Callout key={at} mood="warn" title={warning} />
      ))}
      {isRead && (
        <>
          <CalibrationNotes recording={recording} />
          {reading.pyramids ? (
            <Viewer recording={recording} />
          ) : (
            <Callout mood="info" title={viewerText.notPrepared}>
              {readAgain}
            </Callout>
          )}
          <ChannelsCard recording={recording} channels={reading.channels} />
        </>
      )}
      {isTextTable && (
        <Card title={text.howRead} hint={text.howReadHint}>
          {can("record") && <LayoutForm recording={recording} />}
          {reading && <TopOfFile preview={reading.preview} />}
        </Card>
      )}
      <History id={id} />
    </>
  );
}

export default function RecordingPage(): ReactNode {
  return (
    <Loaded query={useQuery(useQueries().recordings.get.queryOptions(useRecordId()))}>
      {(recording) => <Recording key={recording.id} recording={recording} />}
    </Loaded>
  );
}
