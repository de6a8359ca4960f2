"use client";
import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { PlotView } from "@/app/_sheet/plot-view";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { Badge, Callout } from "@/app/_ui/status";
import { Table, type Column } from "@/app/_ui/table";
import type { ChannelSummary } from "@/formats/channel-summary";
import { recordingText as text } from "@/messages/datasets";
import { fieldText } from "@/messages/records";
import { textColumn } from "../../_records/columns";
import { History } from "../../_records/history";
import { JobStatus } from "../../_records/job-status";
import { BinButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { placeCrumbs } from "../../test-runs/fields";
import { LayoutForm, TopOfFile } from "./how-read";

const numeric = { numeric: true };
const CHANNEL_COLUMNS: Column<ChannelSummary>[] = [
  textColumn(text.channel, (row) => row.name),
  textColumn(text.unit, (row) => row.unit),
  textColumn(text.samples, (row) => row.samples, numeric),
  textColumn(text.rate, (row) => row.sampleRate && { value: row.sampleRate, unit: "Hz" }, numeric),
  ...(["first", "mean", "rms"] as const).map((name) =>
    textColumn<ChannelSummary>(text[name], (row) => ({ value: row[name], unit: "" }), numeric),
  ),
];

export default function RecordingPage(): ReactNode {
  const { can, pathTo, filePath } = useTeam();
  return (
    <Loaded query={useQuery(useQueries().recordings.get.queryOptions(useRecordId()))}>
      {(recording) => {
        const { id, name, testRun, reading, isReference, file, readOptions } = recording;
        // Corrections that were made can always be undone, even while the file is read again.
        const isTextTable = Boolean(reading?.preview.lines.length) || Object.keys(readOptions).length > 0;
        const testRunPath = pathTo("testRun", testRun.id);
        return (
          <>
            <PageHeader
              title={name}
              crumbs={[...placeCrumbs(testRun, pathTo), { label: testRun.name, href: testRunPath }]}
              badge={isReference && <Badge mood="info" label={fieldText.isReference} />}
            >
              <Button icon={Download} label={text.download} onClick={() => download(filePath(file.id))} />
              {can("record") && <BinButton kind="recording" record={recording} then={testRunPath} />}
            </PageHeader>
            <JobStatus recordId={id} />
            {reading?.problem && <Callout alert mood="fail" title={text.unreadable} text={reading.problem} />}
            {reading?.warnings.slice(0, 20).map((warning, at) => (
              <Callout key={at} mood="warn" title={warning} />
            ))}
            {reading && !reading.problem && (
              <Card flush title={text.channels}>
                <Table columns={CHANNEL_COLUMNS} rows={reading.channels} />
                <div className="grid grid-cols-1 gap-x-6 gap-y-2 border-t p-4 xl:grid-cols-2">
                  {reading.plots.map((plot) => (
                    <PlotView key={plot.name} plot={plot} />
                  ))}
                </div>
              </Card>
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
      }}
    </Loaded>
  );
}
