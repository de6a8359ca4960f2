"use client";
import { useQuery } from "@tanstack/react-query";
import { Printer } from "lucide-react";
import { memo, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useUrlState } from "@/app/_lib/use-url-state";
import { svgElement } from "@/app/_sheet/svg-view";
import { Button } from "@/app/_ui/button";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { Pager } from "@/app/_ui/table";
import { qrSvg } from "@/engineering/figures/qr";
import { MOST_SELECTED } from "@/engineering/inspection/due-date";
import { scheduleText as text } from "@/messages/schedule";
import { fill } from "@/messages/text";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { useDueFilter } from "../due-filter";

const LABELS_AT_ONCE = 140;

const Label = memo(function Label({ id, building, name }: { id: string; building: string; name: string }): ReactNode {
  const [say, { team, pathTo }] = [useSay(), useTeam()];
  return (
    <li className="flex h-[36mm] w-[90mm] max-w-full break-inside-avoid items-center gap-2 overflow-hidden border border-dashed border-edge bg-paper p-1.5">
      <div role="img" aria-label={say(text.labelHint)} className="shrink-0 [&>svg]:size-[32mm]">
        {svgElement(qrSvg(location.origin + pathTo("equipment", id)))}
      </div>
      <div className="min-w-0 leading-tight">
        <p className="line-clamp-2 font-semibold">{building}</p>
        <p className="line-clamp-2">{name}</p>
        <p className="mt-1.5 text-xs text-muted">{team.name}</p>
        <p className="text-xs text-muted">{say(text.labelHint)}</p>
      </div>
    </li>
  );
});

/** The labels of the elevators that the dashboard's filters show, or of the one named by `id`. */
export default function LabelsPage(): ReactNode {
  const [{ path }, { input }, [get, change]] = [useTeam(), useDueFilter(), useUrlState()];
  const page = Number(get("page")) || 1;
  return (
    <>
      <PageHeader title={text.labels} crumbs={[{ label: text.title, href: path("due") }]}>
        <Button look="primary" icon={Printer} label={text.print} onClick={() => print()} />
      </PageHeader>
      <Loaded query={useQuery(useQueries().schedule.listAll.queryOptions({ ...input, id: get("id") }))}>
        {(rows) => (
          <>
            {rows.length === MOST_SELECTED && (
              <div className="print:hidden">
                <Callout mood="warn" title={fill(text.firstLabels, { count: MOST_SELECTED })} />
              </div>
            )}
            <ul className="flex flex-wrap">
              {rows.slice((page - 1) * LABELS_AT_ONCE, page * LABELS_AT_ONCE).map(({ id, name, building }) => (
                <Label key={id} id={id} name={name} building={building.name} />
              ))}
            </ul>
            <div className="print:hidden">
              <Pager
                of={{ rows, total: rows.length, pageSize: LABELS_AT_ONCE }}
                page={page}
                onPage={(next) => change({ page: next })}
              />
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}
