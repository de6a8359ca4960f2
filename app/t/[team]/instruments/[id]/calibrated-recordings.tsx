"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Card, Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { Badge } from "@/app/_ui/status";
import { instrumentText as text } from "@/messages/instruments";
import { fieldText, kindText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { CalibratedRow } from "@/server/instruments/certificates";
import { recordColumns, RecordLink, textColumn } from "../../_records/columns";
import { KIND_ICONS } from "../../_records/kind-icons";
import { useTeam } from "../../_shell/team";

export function CalibratedRecordings({ instrumentId }: { instrumentId: string }): ReactNode {
  const [say, { teamId }, list] = [useSay(), useTeam(), useList("recordings")];
  const channels = (row: CalibratedRow): ReactNode =>
    row.channels.map(({ channel, number, wasValid }) => (
      <div key={channel} className="flex flex-wrap items-center gap-x-2">
        {say(fill(text.channelBy, { channel, number }))}
        {!wasValid && <Badge mood="warn" label={text.notValidThen} />}
      </div>
    ));
  return (
    <Card flush title={text.calibrated}>
      <List<CalibratedRow>
        state={list}
        result={useQuery(
          useQueries().instruments.recordings.queryOptions({ teamId, ...list.query, instrumentId }, STEADY),
        )}
        columns={recordColumns("recording", [
          { label: text.calibration, cell: channels },
          { label: kindText.testRun, minor: true, cell: (row) => <RecordLink kind="testRun" record={row.testRun} /> },
          textColumn(fieldText.date, ({ testRun: { date } }) => ({ date }), { minor: true }),
        ])}
        empty={<Empty icon={KIND_ICONS.recording} title={text.noneCalibrated} hint={text.noneCalibratedHint} />}
      />
    </Card>
  );
}
