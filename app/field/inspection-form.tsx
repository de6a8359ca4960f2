"use client";
import { CheckCheck } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { bySection } from "@/engineering/inspection/checklist";
import { standing, type Entry, type EntryKind, type ValueOf } from "@/engineering/inspection/entries";
import { outcomeOf } from "@/engineering/inspection/outcome";
import { todayIn } from "@/engineering/units/calendar";
import { sectionText } from "@/messages/checklist";
import { fieldAppText as text, inspectionReportText, inspectionText } from "@/messages/inspections";
import { fill } from "@/messages/text";
import { useSay } from "../_lib/session";
import { newId } from "../_lib/upload";
import { Button } from "../_ui/button";
import { Callout, ProgressBar } from "../_ui/status";
import { entriesOf, type Carried, type SeenEntry } from "./carried";
import type { Device } from "./device";
import { ItemCard } from "./item-card";
import { SignaturePad } from "./signature-pad";

/** What the parts of the form need: the entries that stand, and a way to add one. */
export type Sitting = {
  device: Device;
  carried: Carried;
  heads: SeenEntry[];
  /** Replaces all that stands on the subject: that is what was on the screen. */
  put<Kind extends EntryKind>(kind: Kind, subject: string, value: ValueOf<Kind>): void;
};

export function InspectionForm({ device, carried }: { device: Device; carried: Carried }): ReactNode {
  const say = useSay();
  const { id, place, checklist, timeZone } = carried.pack;
  const entries = entriesOf(carried);
  const heads = standing(entries);
  const { items, unanswered, conflicts, finishedOn } = outcomeOf(checklist!, entries);
  useEffect(() => void scrollTo(0, 0), []);

  const sitting: Sitting = {
    ...{ device, carried, heads },
    put(kind, subject, value) {
      const replaces = heads
        .filter((entry) => entry.kind === kind && entry.subject === subject)
        .map((entry) => entry.id);
      device.record(id, { id: newId(), kind, subject, value, replaces } as Entry);
    },
  };
  const showFirstOpen = (): void =>
    document.querySelector("[data-needs-attention]")?.scrollIntoView({ block: "center" });
  const progress = fill(text.answered, { done: items.length - unanswered, count: items.length });
  const hindrance = unanswered
    ? fill(inspectionText.unanswered, { count: unanswered })
    : conflicts
      ? text.conflict
      : undefined;
  return (
    <>
      <div className="flex flex-col gap-1">
        <h1 className="text-lg font-semibold">
          {place.building} · {place.elevator}
        </h1>
        <p className="text-sm text-muted">{[place.address, say(progress)].filter(Boolean).join(" · ")}</p>
        <ProgressBar share={1 - unanswered / items.length} label={progress} />
      </div>
      {conflicts > 0 && (
        <Callout mood="warn" title={text.conflict}>
          <Button
            label={text.show}
            onClick={() => document.querySelector("[data-conflict]")?.scrollIntoView({ block: "center" })}
          />
        </Callout>
      )}
      {bySection(items).map(([section, own]) => (
        <section key={section} className="flex flex-col gap-2">
          <h2 className="mt-3 font-semibold">{say(sectionText[section])}</h2>
          {own.map((outcome) => (
            <ItemCard key={outcome.item.id} outcome={outcome} sitting={sitting} />
          ))}
        </section>
      ))}
      <h2 className="mt-3 font-semibold">{say(inspectionReportText.witness)}</h2>
      <SignaturePad sitting={sitting} />
      {hindrance && (
        <Callout mood="waiting" title={hindrance}>
          <Button label={text.show} onClick={showFirstOpen} />
        </Callout>
      )}
      {finishedOn ? (
        <Callout mood="pass" title={fill(text.finished, { date: { date: finishedOn } })} />
      ) : (
        <Button
          look="primary"
          icon={CheckCheck}
          label={text.finish}
          disabled={Boolean(hindrance)}
          onClick={() => sitting.put("finished", "", todayIn(timeZone))}
          className="min-h-12!"
        />
      )}
    </>
  );
}
