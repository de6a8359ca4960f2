"use client";
import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { Badge } from "@/app/_ui/status";
import { recordingText as text } from "@/messages/datasets";
import { crackReportText } from "@/messages/detection";
import { fieldText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { RecordingRow } from "@/server/datasets/recordings";
import { recordColumns, textColumn } from "../../_records/columns";
import { KIND_ICONS } from "../../_records/kind-icons";
import { SimulatedBadge } from "../../recordings/simulated-badge";
import { ExampleButton } from "../../_shell/example";
import { useTeam } from "../../_shell/team";
import { RecordingScore } from "../score";

function ReferenceBox({ recording: { id, name, isReference } }: { recording: RecordingRow }): ReactNode {
  const [api, say, { teamId, can }] = [useApi(), useSay(), useTeam()];
  const [wanted, setWanted] = useState<boolean>();
  const mark = useAction((checked: boolean) => {
    setWanted(checked);
    return api.recordings.markReference.mutate({ teamId, id, isReference: checked });
  });
  if (wanted === isReference || (wanted !== undefined && mark.problems.length)) setWanted(undefined);
  return (
    <input
      type="checkbox"
      aria-label={say(fill(text.markReference, { name }))}
      disabled={!can("record")}
      checked={wanted ?? isReference}
      onChange={(event) => mark.run(event.target.checked)}
      className="block size-6 accent-accent sm:size-4.5"
    />
  );
}

function ReadingBadge({ recording: { id, reading } }: { recording: RecordingRow }): ReactNode {
  const [say, { pathTo }] = [useSay(), useTeam()];
  if (!reading) return <Badge mood="waiting" label={text.notRead} />;
  const note = reading.problem ?? reading.warnings[0];
  if (!note) return <Badge mood="pass" label={text.read} />;
  return (
    <Link href={pathTo("recording", id)} className="block max-w-sm">
      <Badge
        mood={reading.problem ? "fail" : "warn"}
        label={reading.problem ? text.unreadable : text.readWithWarnings}
      />
      <span className="mt-0.5 block text-xs text-muted">{say(note)}</span>
    </Link>
  );
}

export function RecordingList({ testRunId }: { testRunId: string }): ReactNode {
  const list = useList("recordings");
  return (
    <List<RecordingRow>
      stacked
      state={list}
      result={useQuery(
        useQueries().recordings.list.queryOptions({ teamId: useTeam().teamId, ...list.query, testRunId }, STEADY),
      )}
      columns={recordColumns("recording", [
        { label: fieldText.isReference, cell: (row) => <ReferenceBox recording={row} /> },
        {
          label: text.reading,
          cell: (row) => (
            <div className="flex flex-wrap items-start gap-1">
              <ReadingBadge recording={row} />
              <SimulatedBadge of={row} />
            </div>
          ),
        },
        { label: crackReportText.verdict, cell: ({ id }) => <RecordingScore {...{ testRunId, id }} /> },
        textColumn(text.channels, (row) => row.reading?.channels.length, { numeric: true, minor: true }),
        textColumn(text.samples, (row) => row.reading?.channels[0]?.samples, { numeric: true, minor: true }),
      ])}
      empty={
        <Empty icon={KIND_ICONS.recording} title={text.empty} hint={text.emptyHint}>
          <ExampleButton />
        </Empty>
      }
    />
  );
}
