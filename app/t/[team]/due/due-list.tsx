"use client";
import { useQuery } from "@tanstack/react-query";
import { QrCode, X } from "lucide-react";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { List, STEADY } from "@/app/_ui/list";
import { Badge } from "@/app/_ui/status";
import type { Column } from "@/app/_ui/table";
import { MOST_SELECTED } from "@/engineering/inspection/due-date";
import { findingText } from "@/messages/findings";
import { inspectionStatusText } from "@/messages/inspections";
import { fieldText } from "@/messages/records";
import { fleetImportText, scheduleText as text } from "@/messages/schedule";
import { fill } from "@/messages/text";
import type { DueRow } from "@/server/schedule/due-list";
import { RecordLink, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { ExampleButton } from "../_shell/example";
import { useTeam } from "../_shell/team";
import { useDueFilter } from "./due-filter";
import { DueBadge, ScheduleButton } from "./due-parts";

const fullName = ({ building, name }: DueRow): string => `${building.name} · ${name}`;

export function DueList(): ReactNode {
  const [api, say, params, { can, path, pathTo }, { list, input }] = [
    useApi(),
    useSay(),
    useSearchParams(),
    useTeam(),
    useDueFilter(),
  ];
  const { page, countUpTo } = list.query;
  const result = useQuery(useQueries().schedule.list.queryOptions({ ...input, page, countUpTo }, STEADY));
  const [selected, setSelected] = useState<string[]>([]);
  const selectAll = useAction(async () => setSelected((await api.schedule.listAll.query(input)).map(({ id }) => id)));
  const total = result.data?.total ?? 0;
  const selectLabel =
    result.data?.hasMore || total > MOST_SELECTED
      ? fill(text.selectMany, { count: MOST_SELECTED })
      : fill(text.selectAll, { count: total });

  const checkbox: Column<DueRow> = {
    label: fill(text.select, { name: "" }),
    hideLabel: true,
    cell: (row) => (
      <input
        type="checkbox"
        aria-label={say(fill(text.select, { name: fullName(row) }))}
        checked={selected.includes(row.id)}
        onChange={({ target }) =>
          setSelected(target.checked ? [...selected, row.id] : selected.filter((id) => id !== row.id))
        }
        className="block size-6 accent-accent sm:size-4.5"
      />
    ),
  };
  const columns: Column<DueRow>[] = [
    {
      label: text.elevator,
      cell: (row) => (
        <span className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <RecordLink kind="equipment" record={{ id: row.id, name: fullName(row) }} />
          {row.isOutOfService && <Badge mood="fail" label={findingText.outOfService} />}
        </span>
      ),
    },
    { label: text.dueOn, cell: ({ dueOn }) => <DueBadge dueOn={dueOn} /> },
    {
      label: inspectionStatusText.scheduled,
      minor: true,
      cell: ({ inspections: [next] }) =>
        next ? (
          <Link href={pathTo("inspection", next.id)} className="link whitespace-nowrap">
            {say({ date: next.date })}
          </Link>
        ) : (
          "–"
        ),
    },
    textColumn(fieldText.technicianId, (row) => row.technician?.name, { minor: true }),
    textColumn(fieldText.district, (row) => row.building.district, { minor: true }),
    textColumn(findingText.findings, (row) => row.openFindings, { minor: true, numeric: true }),
    textColumn(fieldText.contractEnd, (row) => row.contractEnd && { date: row.contractEnd }, {
      minor: true,
      numeric: true,
    }),
  ];

  const selection = selected.length ? (
    <Button
      look="quiet"
      icon={X}
      label={fill(text.selected, { count: selected.length })}
      onClick={() => setSelected([])}
    />
  ) : (
    <Button look="quiet" label={selectLabel} onClick={() => selectAll.run()} />
  );
  const actions = (
    <>
      {input.day && (
        <Button
          icon={X}
          label={fill(text.onDay, { date: { date: input.day } })}
          onClick={() => list.change({ day: undefined })}
        />
      )}
      {total > 0 && can("record") && selection}
      {total > 0 && <Button icon={QrCode} label={text.labels} href={path(`due/labels?${params}`)} />}
      {total > 0 && <ScheduleButton equipmentIds={selected} onDone={() => setSelected([])} />}
    </>
  );
  return (
    <Card flush title={text.elevators} actions={actions}>
      <List<DueRow>
        state={list}
        isFiltered={Boolean(input.day ?? input.district ?? input.technicianId)}
        result={result}
        columns={can("record") ? [checkbox, ...columns] : columns}
        empty={
          <Empty icon={KIND_ICONS.equipment} title={text.empty} hint={text.emptyHint}>
            {can("record") && <Button look="primary" label={fleetImportText.import} href={path("due/import")} />}
            <ExampleButton />
          </Empty>
        }
      />
    </Card>
  );
}
