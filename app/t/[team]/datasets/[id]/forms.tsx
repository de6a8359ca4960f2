"use client";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { newId } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { optionsOf } from "@/app/_ui/field";
import { validate } from "@/engineering/method/validate";
import { columnSchema, columnTitle, type CellValues, type DatasetColumn } from "@/formats/dataset/columns";
import { columnKindText, datasetText as text, recordingText } from "@/messages/datasets";
import { fieldText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import type { DatasetItem, DatasetView } from "@/server/datasets/datasets";
import { RecordForm } from "../../_records/record-form";
import { useTeam } from "../../_shell/team";

export type FormProps = { dataset: DatasetView; close(): void };
type Describe = (
  columns: DatasetColumn[],
  edits?: { recordingId: string; values: CellValues }[],
  from?: number,
) => Promise<void>;

export function newColumnKey(): string {
  return `c${newId().slice(-12)}`;
}

export function useDescribe({ id, version }: DatasetView): Describe {
  const [api, { teamId }] = [useApi(), useTeam()];
  return (columns, edits, from = version) =>
    api.datasets.describe.mutate({ teamId, id, version: from, columns, edits });
}

/** Without `column`, it adds one. */
export function ColumnForm({ dataset, column, close }: FormProps & { column?: DatasetColumn }): ReactNode {
  const [describe, { id, version, columns }] = [useDescribe(dataset), dataset];
  const remove = useAction(() => describe(columns.filter((one) => one !== column)).then(close));
  async function save(typed: object, from: number): Promise<void> {
    const own = { ...validate(columnSchema, typed), key: column?.key ?? newColumnKey() };
    await describe(column ? columns.map((one) => (one === column ? own : one)) : [...columns, own], [], from);
  }
  return (
    <>
      <RecordForm
        {...{ version, save }}
        draftName={`${id}:${column?.key}`}
        fields={{
          name: { label: fieldText.name },
          kind: { label: fieldText.kind, options: optionsOf(columnKindText) },
          unit: { label: recordingText.unit, hint: text.unitHint },
        }}
        initial={column ?? { name: "", kind: "condition", unit: "" }}
        onDone={close}
      />
      {column && (
        <Button
          look="quiet"
          label={text.removeColumn}
          onClick={() => remove.run()}
          className="self-start sm:-mt-12.5"
        />
      )}
    </>
  );
}

/** A column in which the items differ starts empty, and is left alone unless something is typed in it. */
export function ValuesForm({ dataset, items, close }: FormProps & { items: DatasetItem[] }): ReactNode {
  const [describe, say, { id, version, columns }] = [useDescribe(dataset), useSay(), dataset];
  const sharedIn = (key: string): string | undefined => {
    const [first, second] = new Set(items.map(({ values }) => values[key] ?? ""));
    return second === undefined ? first : undefined;
  };
  const fields = Object.fromEntries(
    columns.map((column) => [
      column.key,
      { label: columnTitle(column), placeholder: sharedIn(column.key) === undefined ? say(text.various) : "" },
    ]),
  );
  const initial = Object.fromEntries(columns.map(({ key }) => [key, sharedIn(key) ?? ""]));
  function save(typed: CellValues, from: number): Promise<void> {
    const values = Object.fromEntries(
      columns.filter(({ key }) => typed[key] !== initial[key]).map(({ key }) => [key, typed[key]]),
    );
    return describe(
      columns,
      items.map((item) => ({ recordingId: item.id, values })),
      from,
    );
  }
  return (
    <RecordForm
      {...{ fields, initial, version, save }}
      draftName={`${id}:${items[0]?.id}:${items.at(-1)?.id}:${items.length}`}
      submit={shellText.save}
      onDone={close}
    />
  );
}
