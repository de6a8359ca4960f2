"use client";
import { useQuery } from "@tanstack/react-query";
import { Droplet, NotebookPen } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { optionsOf } from "@/app/_ui/field";
import { STEADY } from "@/app/_ui/list";
import { Loaded } from "@/app/_ui/loaded";
import { Pager, Table, type Column } from "@/app/_ui/table";
import { logKindText, logText as text } from "@/messages/findings";
import { fieldText } from "@/messages/records";
import type { LogRow } from "@/server/findings/log";
import { textColumn } from "../../_records/columns";
import { RecordForm } from "../../_records/record-form";
import { useTeam } from "../../_shell/team";

const FIELDS = {
  kind: { label: fieldText.kind, options: optionsOf(logKindText) },
  date: { label: fieldText.date, type: "date" as const },
  text: { label: text.what, type: "paragraph" as const },
};
const COLUMNS: Column<LogRow>[] = [
  textColumn(fieldText.date, ({ date }) => ({ date })),
  textColumn(fieldText.kind, ({ kind }) => logKindText[kind]),
  textColumn(text.what, (row) => row.text),
  textColumn(fieldText.technicianId, ({ user }) => user.name, { minor: true }),
];

export function UpkeepLog({ equipmentId }: { equipmentId: string }): ReactNode {
  const [api, { teamId, can, path, today }] = [useApi(), useTeam()];
  const [page, setPage] = useState(1);
  const form = (close: () => void): ReactNode => (
    <RecordForm
      draftName={`log:${equipmentId}`}
      fields={FIELDS}
      initial={{ kind: "visit", date: today, text: "" }}
      submit={text.add}
      save={(values) =>
        api.log.add.mutate({ teamId, equipmentId, fields: { ...values, kind: values.kind as LogRow["kind"] } })
      }
      onDone={close}
    />
  );
  const actions = can("record") && (
    <>
      <Button icon={Droplet} label={text.relubrication} href={path("calculations/new?method=elevator.relubrication")} />
      <DialogButton icon={NotebookPen} label={text.add}>
        {form}
      </DialogButton>
    </>
  );
  return (
    <Card flush title={text.log} actions={actions}>
      <Loaded query={useQuery(useQueries().log.list.queryOptions({ teamId, equipmentId, page }, STEADY))}>
        {(log) => (
          <>
            {log.total ? (
              <Table rows={log.rows} columns={COLUMNS} />
            ) : (
              <Empty icon={NotebookPen} title={text.empty} hint={text.emptyHint} />
            )}
            <Pager of={log} page={page} onPage={setPage} />
          </>
        )}
      </Loaded>
    </Card>
  );
}
