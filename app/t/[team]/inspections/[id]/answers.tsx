"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { PicturesView } from "@/app/_sheet/pictures-view";
import { AnswerBadge } from "@/app/_ui/answer-badge";
import { Card, Empty } from "@/app/_ui/card";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { bySection } from "@/engineering/inspection/checklist";
import { outcomeOf, type ItemOutcome } from "@/engineering/inspection/outcome";
import { sectionText } from "@/messages/checklist";
import { inspectionText as text } from "@/messages/inspections";
import { fill } from "@/messages/text";
import type { Pack } from "@/server/inspections/packs";
import { KIND_ICONS } from "../../_records/kind-icons";
import { useTeam } from "../../_shell/team";

function ItemRow({
  outcome: { item, answer, measured, note, photoIds },
  pack,
}: {
  outcome: ItemOutcome;
  pack: Pack;
}): ReactNode {
  const say = useSay();
  const pictures = pack.photos.flatMap(({ id, fileId }) =>
    fileId && photoIds.includes(id) ? [{ fileId, caption: item.label }] : [],
  );
  return (
    <li className="flex flex-col gap-1 border-t py-1.5">
      <div className="flex items-center gap-3">
        <span className="min-w-0 flex-1">{say(item.label)}</span>
        {measured && <span className="font-medium tabular-nums">{say(measured)}</span>}
        <AnswerBadge answer={answer} />
      </div>
      {note && <p className="text-sm whitespace-pre-line text-muted">{note}</p>}
      <PicturesView pictures={pictures} />
    </li>
  );
}

function Received({ pack }: { pack: Pack }): ReactNode {
  const say = useSay();
  if (!pack.checklist || !pack.entries.length)
    return <Empty icon={KIND_ICONS.inspection} title={text.notBegun} hint={text.notBegunHint} />;
  const { items, conflicts } = outcomeOf(pack.checklist, pack.entries);
  return (
    <>
      {conflicts > 0 && <Callout mood="warn" title={fill(text.conflicts, { count: conflicts })} />}
      <div className="gap-8 lg:columns-2">
        {bySection(items).map(([section, own]) => (
          <div key={section} className="mb-4 break-inside-avoid">
            <h3 className="mb-1.5 font-semibold">{say(sectionText[section])}</h3>
            <ul>
              {own.map((outcome) => (
                <ItemRow key={outcome.item.id} outcome={outcome} pack={pack} />
              ))}
            </ul>
          </div>
        ))}
      </div>
    </>
  );
}

export function Answers({ id }: { id: string }): ReactNode {
  return (
    <Card title={text.answers}>
      <Loaded query={useQuery(useQueries().inspections.pack.queryOptions({ teamId: useTeam().teamId, id }))}>
        {(pack) => <Received pack={pack} />}
      </Loaded>
    </Card>
  );
}
