"use client";
import { ClipboardCheck, Download, X } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { outcomeOf } from "@/engineering/inspection/outcome";
import { fieldAppText as text } from "@/messages/inspections";
import { fill } from "@/messages/text";
import { useApi } from "../_lib/api";
import { useSay } from "../_lib/session";
import { useAction } from "../_lib/use-action";
import { Button } from "../_ui/button";
import { Empty } from "../_ui/card";
import { entriesOf, unsentCount, type Carried } from "./carried";
import type { Device } from "./device";
import { SyncBadge } from "./sync-header";

function Row({ device, carried }: { device: Device; carried: Carried }): ReactNode {
  const say = useSay();
  const { id, place, date, checklist } = carried.pack;
  const { items, unanswered, finishedOn } = outcomeOf(checklist!, entriesOf(carried));
  const progress = finishedOn
    ? fill(text.finished, { date: { date: finishedOn } })
    : fill(text.answered, { done: items.length - unanswered, count: items.length });
  const unsent = unsentCount(carried);
  return (
    <li className="flex items-start rounded-lg border bg-paper">
      <a href={`#${id}`} className="flex min-w-0 flex-1 flex-col items-start gap-1 p-3.5">
        <span className="font-semibold">
          {place.building} · {place.elevator}
        </span>
        <span className="text-sm text-muted">
          {[place.address, say({ date }), say(progress)].filter(Boolean).join(" · ")}
        </span>
        <SyncBadge count={unsent} />
      </a>
      {!unsent && (
        <Button
          iconOnly
          look="quiet"
          icon={X}
          label={text.removeFromDevice}
          onClick={() => void device.remove(carried, (stored) => !unsentCount(stored))}
          className="m-1.5"
        />
      )}
    </li>
  );
}

export function InspectionList({ device, inspections }: { device: Device; inspections: Carried[] }): ReactNode {
  const [api, say] = [useApi(), useSay()];
  const take = useAction(async () => {
    const teams = (await api.teams.mine.query()).filter(({ permissions }) => permissions.includes("record"));
    const packs = (await Promise.all(teams.map(({ id }) => api.inspections.take.mutate({ teamId: id })))).flat();
    await Promise.all(packs.map((pack) => device.take(pack)));
    if (!packs.length) toast(say(text.noneToTake));
  });
  const sorted = inspections.toSorted((a, b) => (a.pack.date + a.pack.name).localeCompare(b.pack.date + b.pack.name));
  return (
    <>
      <h1 className="text-lg font-semibold">{say(text.title)}</h1>
      {!sorted.length && <Empty icon={ClipboardCheck} title={text.empty} hint={text.emptyHint} />}
      <ul className="flex flex-col gap-2 empty:hidden">
        {sorted.map((carried) => (
          <Row key={carried.pack.id} device={device} carried={carried} />
        ))}
      </ul>
      <Button
        look="primary"
        icon={Download}
        label={text.take}
        onClick={() => take.run()}
        pending={take.pending}
        className="min-h-12!"
      />
      <Button label={text.workspace} onClick={() => location.assign("/")} />
    </>
  );
}
