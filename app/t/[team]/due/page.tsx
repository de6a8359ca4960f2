"use client";
import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { Download, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { download } from "@/app/_lib/download";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { SelectField } from "@/app/_ui/field";
import { STEADY } from "@/app/_ui/list";
import { Menu } from "@/app/_ui/menu";
import { fieldText } from "@/messages/records";
import { dueViewText, fleetImportText, scheduleText as text } from "@/messages/schedule";
import type { DueView } from "@/server/schedule/due-list";
import { useJobFile } from "../_records/use-job-file";
import { useStaff } from "../_records/use-staff";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { Calendar } from "./calendar";
import { useDueFilter } from "./due-filter";
import { DueList } from "./due-list";

const ALARMING: Partial<Record<DueView, string>> = {
  overdue: "text-fail",
  outOfService: "text-fail",
  soon: "text-warn",
};

function ExportMenu(): ReactNode {
  const [api, fileOf, { teamId, filePath }] = [useApi(), useJobFile(), useTeam()];
  const { run, pending } = useAction(async (format: "csv" | "xlsx") =>
    download(filePath(await fileOf((await api.fleet.export.mutate({ teamId, format })).id))),
  );
  const items = [
    { label: "Excel (xlsx)", onSelect: () => run("xlsx") },
    { label: "CSV", onSelect: () => run("csv") },
  ];
  return (
    <Menu trigger={<Button icon={Download} label={fleetImportText.export} pending={pending} />} groups={[items]} />
  );
}

function Tiles(): ReactNode {
  const [say, { list, filter }] = [useSay(), useDueFilter()];
  const { data: counts } = useQuery(useQueries().schedule.counts.queryOptions(filter, STEADY));
  return (
    <div className="grid grid-cols-2 gap-2 sm:grid-cols-3 xl:grid-cols-6">
      {(Object.keys(dueViewText) as DueView[]).map((view) => (
        <button
          key={view}
          type="button"
          aria-pressed={view === list.choice}
          onClick={() =>
            list.change({ only: view === list.choice ? undefined : view, page: undefined, day: undefined })
          }
          className="rounded-lg border bg-paper px-3.5 py-2.5 text-left hover:border-edge aria-pressed:border-accent aria-pressed:ring-1 aria-pressed:ring-accent"
        >
          <span className={clsx("block text-2xl font-semibold tabular-nums", counts?.[view] && ALARMING[view])}>
            {counts ? say(counts[view]) : "–"}
          </span>
          <span className="text-sm text-muted">{say(dueViewText[view])}</span>
        </button>
      ))}
    </div>
  );
}

export default function DuePage(): ReactNode {
  const [staff, { teamId, can, path }, { list, filter }] = [useStaff(), useTeam(), useDueFilter()];
  const { data: districts = [] } = useQuery(useQueries().schedule.districts.queryOptions({ teamId }));
  return (
    <>
      <PageHeader title={text.title}>
        <SelectField
          hideLabel
          label={fieldText.technicianId}
          options={[{ value: "", label: text.allTechnicians }, ...staff]}
          value={filter.technicianId ?? ""}
          onChange={(technician) => list.change({ technician, page: undefined })}
        />
        <SelectField
          hideLabel
          label={fieldText.district}
          options={[{ value: "", label: text.allDistricts }, ...districts.map((value) => ({ value, label: value }))]}
          value={filter.district ?? ""}
          onChange={(district) => list.change({ district, page: undefined })}
        />
        {can("record") && <Button icon={Upload} label={fleetImportText.import} href={path("due/import")} />}
        <ExportMenu />
      </PageHeader>
      <Tiles />
      <DueList />
      <Calendar />
    </>
  );
}
