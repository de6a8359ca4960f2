"use client";
import { Columns3, Pencil, Plus, WandSparkles } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { Table, type Column } from "@/app/_ui/table";
import { columnTitle } from "@/formats/dataset/columns";
import { datasetText as text, patternText, recordingText } from "@/messages/datasets";
import { fieldText, kindText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import { fill } from "@/messages/text";
import type { DatasetItem, DatasetView } from "@/server/datasets/datasets";
import { RecordLink, textColumn } from "../../_records/columns";
import { KIND_ICONS } from "../../_records/kind-icons";
import { RecordPicker } from "../../_records/record-picker";
import { useTeam } from "../../_shell/team";
import { SimulatedBadge } from "../../recordings/simulated-badge";
import { useSlice } from "../use-slice";
import { ColumnForm, ValuesForm } from "./forms";
import { PatternForm } from "./pattern-form";

const BOX = "block size-6 accent-accent sm:size-4.5";

function AddButtons({ id }: { id: string }): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const add = useAction((from: { kind: "testRun" | "recording"; id: string }, close: () => void) =>
    api.datasets.add.mutate({ teamId, id, from }).then(close),
  );
  return (
    <div className="flex flex-wrap gap-2">
      <DialogButton icon={Plus} label={text.addTestRun} hint={text.addTestRunHint}>
        {(close) => <RecordPicker kind="testRun" onPick={(hit) => add.run({ kind: "testRun", id: hit.id }, close)} />}
      </DialogButton>
      <DialogButton icon={Plus} label={text.addRecording}>
        {(close) => (
          <RecordPicker kind="recording" onPick={(hit) => add.run({ kind: "recording", id: hit.id }, close)} />
        )}
      </DialogButton>
    </div>
  );
}

function ColumnButtons({ dataset }: { dataset: DatasetView }): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      {dataset.columns.map((column) => (
        <DialogButton
          key={column.key}
          look="quiet"
          icon={Pencil}
          label={column.name}
          title={fill(text.editColumn, { name: column.name })}
        >
          {(close) => <ColumnForm {...{ dataset, column, close }} />}
        </DialogButton>
      ))}
      <DialogButton icon={Columns3} label={text.newColumn}>
        {(close) => <ColumnForm {...{ dataset, close }} />}
      </DialogButton>
      <DialogButton icon={WandSparkles} label={patternText.fromNames} hint={patternText.hint}>
        {(close) => <PatternForm {...{ dataset, close }} />}
      </DialogButton>
    </div>
  );
}

export function Items({ dataset }: { dataset: DatasetView }): ReactNode {
  const [api, say, { teamId, can }, { id, items }] = [useApi(), useSay(), useTeam(), dataset];
  const { matching, rows, filter, pager } = useSlice(items, ({ name, testRun, values }) => [
    name,
    testRun.name,
    ...dataset.columns.map(({ key }) => values[key] ?? ""),
  ]);
  const [ticked, setTicked] = useState<string[]>([]);
  // What the filter hides is never changed unseen.
  const selected = matching.filter((item) => ticked.includes(item.id));
  const takeOut = useAction(() =>
    api.datasets.remove.mutate({ teamId, id, recordingIds: selected.map((item) => item.id) }),
  );
  const [canEdit, hasColumns] = [can("record"), dataset.columns.length > 0];

  const tick: Column<DatasetItem> = {
    label: text.selectAll,
    hideLabel: true,
    cell: (row) => (
      <input
        type="checkbox"
        aria-label={say(fill(text.select, { name: row.name }))}
        checked={ticked.includes(row.id)}
        onChange={({ target }) =>
          setTicked(target.checked ? [...ticked, row.id] : ticked.filter((one) => one !== row.id))
        }
        className={BOX}
      />
    ),
  };
  const edit: Column<DatasetItem> = {
    ...{ label: shellText.actions, hideLabel: true, numeric: true },
    cell: (row) => (
      <DialogButton
        iconOnly
        look="quiet"
        icon={Pencil}
        label={fill(text.editValues, { name: row.name })}
        className="-my-1.5"
      >
        {(close) => <ValuesForm {...{ dataset, close }} items={[row]} />}
      </DialogButton>
    ),
  };
  const columns: Column<DatasetItem>[] = [
    ...(canEdit ? [tick] : []),
    {
      label: fieldText.name,
      cell: (row) => (
        <div className="flex min-w-32 flex-wrap items-center gap-x-2">
          <RecordLink kind="recording" record={row} />
          <SimulatedBadge of={row} />
        </div>
      ),
    },
    ...dataset.columns.map((column) => textColumn<DatasetItem>(columnTitle(column), (row) => row.values[column.key])),
    textColumn(kindText.testRun, (row) => row.testRun.name, { minor: true }),
    ...(canEdit && hasColumns ? [edit] : []),
  ];

  return (
    <Card flush title={recordingText.recordings} actions={canEdit && <AddButtons id={id} />}>
      {items.length ? (
        <>
          <div className="flex flex-wrap justify-between gap-2 px-4 py-3">
            {filter}
            {canEdit && <ColumnButtons dataset={dataset} />}
          </div>
          {canEdit && (
            <div className="flex min-h-12 flex-wrap items-center gap-x-3 gap-y-1 border-y bg-canvas/60 px-4 py-1.5">
              <label className="flex items-center gap-2 text-sm">
                <input
                  type="checkbox"
                  checked={selected.length > 0 && selected.length === matching.length}
                  onChange={({ target }) => setTicked(target.checked ? matching.map((item) => item.id) : [])}
                  className={BOX}
                />
                {say(text.selectAll)}
              </label>
              {selected.length > 0 && (
                <>
                  <span className="text-sm text-muted">{say(fill(text.selected, { count: selected.length }))}</span>
                  <DialogButton label={text.setValues} hint={text.setValuesHint} disabled={!hasColumns}>
                    {(close) => <ValuesForm {...{ dataset, close }} items={selected} />}
                  </DialogButton>
                  <Button look="quiet" label={text.takeOut} onClick={() => takeOut.run()} pending={takeOut.pending} />
                </>
              )}
            </div>
          )}
          <Table columns={columns} rows={rows} />
          {pager}
        </>
      ) : (
        <Empty icon={KIND_ICONS.recording} title={recordingText.empty} hint={text.noRecordingsHint} />
      )}
    </Card>
  );
}
