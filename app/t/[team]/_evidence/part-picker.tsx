"use client";
import { skipToken, useQuery } from "@tanstack/react-query";
import { ArrowLeft } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { SelectField, TextField } from "@/app/_ui/field";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import { partsOf, type SheetPart } from "@/engineering/evidence/parts";
import { PARTS, refKey, type Pointer } from "@/engineering/evidence/pointer";
import { evidenceText as text, partText } from "@/messages/evidence";
import type { TrailStop } from "@/server/evidence/trail";
import type { Hit } from "@/server/records/search";
import { RecordPicker } from "../_records/record-picker";
import { useTeam } from "../_shell/team";
import { PartRow } from "./part-row";

export type Picked = { pointer: Pointer; part: SheetPart; stop: TrailStop };
type Props = { fits?(part: SheetPart): boolean; onPick(picked: Picked): void };

function Parts({ stop, fits = () => true, onPick }: Props & { stop: TrailStop }): ReactNode {
  const say = useSay();
  const [filter, setFilter] = useState("");
  const parts = partsOf(stop.sheet).filter(
    (part) => fits(part) && say(part.label).toLowerCase().includes(filter.trim().toLowerCase()),
  );
  return (
    <>
      {stop.changes.length > 0 && <Callout mood="warn" title={text.resultOutdated} text={stop.changes[0]} />}
      <TextField hideLabel label={text.filter} placeholder={say(text.filter)} value={filter} onChange={setFilter} />
      {!parts.length && <p className="py-4 text-center text-muted">{say(text.nothingFits)}</p>}
      <div className="flex max-h-[45vh] flex-col gap-3 overflow-y-auto">
        {PARTS.filter((kind) => parts.some(({ part }) => part === kind)).map((kind) => (
          <section key={kind} aria-label={say(partText[kind])}>
            <h3 className="mb-1 text-sm font-semibold text-muted">{say(partText[kind])}</h3>
            {parts
              .filter(({ part }) => part === kind)
              .map((part) => (
                <PartRow
                  key={part.name}
                  label={part.label}
                  value={part.value}
                  onClick={() => onPick({ pointer: { sheet: stop.ref, part: kind, name: part.name }, part, stop })}
                />
              ))}
          </section>
        ))}
      </div>
    </>
  );
}

function Sheets({ record, ...props }: Props & { record: Hit }): ReactNode {
  const [queries, say, { teamId }] = [useQueries(), useSay(), useTeam()];
  const kind = record.kind === "inspection" ? "inspection" : "calculation";
  const { data: sheets } = useQuery(queries.evidence.sheets.queryOptions({ teamId, kind, id: record.id }));
  const [key, setKey] = useState<string>();
  const chosen = sheets?.find(({ ref }) => refKey(ref) === key) ?? sheets?.at(0);
  const stop = useQuery(queries.evidence.open.queryOptions(chosen ? { teamId, sheet: chosen.ref } : skipToken));
  if (sheets && !chosen) return <p className="py-4 text-center text-muted">{say(text.nothingToPick)}</p>;
  return (
    <>
      {sheets && chosen && (
        <SelectField
          hideLabel
          label={text.whichSheet}
          options={sheets.map(({ ref, label }) => ({ value: refKey(ref), label }))}
          value={refKey(chosen.ref)}
          onChange={setKey}
        />
      )}
      <Loaded query={stop}>{(loaded) => <Parts stop={loaded} {...props} />}</Loaded>
    </>
  );
}

/** From a calculation or an inspection, to one of its sheets, to one thing on that sheet. */
export function PartPicker(props: Props): ReactNode {
  const say = useSay();
  const [record, setRecord] = useState<Hit>();
  if (!record) {
    return (
      <>
        <p className="-mb-2 text-sm font-medium">{say(text.chooseSource)}</p>
        <RecordPicker kinds={["calculation", "inspection"]} onPick={setRecord} />
      </>
    );
  }
  return (
    <>
      <div className="flex items-center gap-1 font-medium">
        <Button iconOnly look="quiet" icon={ArrowLeft} label={text.otherSource} onClick={() => setRecord(undefined)} />
        <span className="truncate">{record.name}</span>
      </div>
      <Sheets record={record} {...props} />
    </>
  );
}
