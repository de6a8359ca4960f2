"use client";
import { useQuery } from "@tanstack/react-query";
import { ArrowLeft, FlaskConical } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { ButtonRow, Dialog } from "@/app/_ui/dialog";
import { Loaded } from "@/app/_ui/loaded";
import { Callout } from "@/app/_ui/status";
import type { Pointer } from "@/engineering/evidence/pointer";
import { evidenceText as text } from "@/messages/evidence";
import { fill, joined } from "@/messages/text";
import type { TrailStop } from "@/server/evidence/trail";
import { useTeam } from "../_shell/team";
import { StopOrigins, StopPart } from "./trail-stop";
import { Trial } from "./trial";

type StopProps = { stop: TrailStop; at: Pointer; onGo(to: Pointer): void; onBack?(): void };

function Stop({ stop, at, onGo, onBack }: StopProps): ReactNode {
  const [say, { can, pathTo, when }] = [useSay(), useTeam()];
  const [isTrying, setTrying] = useState(false);
  const { record, edition, by, sheet, changes, ref } = stop;
  const goBack = isTrying ? () => setTrying(false) : onBack;
  return (
    <>
      <div className="flex items-center gap-2 rounded-md bg-canvas p-2">
        {goBack && <Button iconOnly icon={ArrowLeft} label={text.back} onClick={goBack} />}
        <div className="min-w-0 px-1">
          <h3 className="font-semibold">{record.name}</h3>
          <p className="text-sm text-muted">
            {say(joined(sheet.title, fill(text.madeBy, { edition, name: by, when: when(stop.at) })))}
          </p>
        </div>
      </div>
      {changes.length > 0 && (
        <Callout mood="warn" title={text.resultOutdated} text={changes.map((change) => say(change)).join(" ")} />
      )}
      {isTrying && "runId" in ref ? (
        <Trial stop={stop} runId={ref.runId} at={at} />
      ) : (
        <>
          <StopPart stop={stop} at={at} onGo={onGo} />
          <StopOrigins stop={stop} onGo={onGo} />
          <ButtonRow>
            {at.part !== "sheet" && (
              <Button label={text.showSheet} onClick={() => onGo({ sheet: ref, part: "sheet", name: "" })} />
            )}
            {"runId" in ref && <Button icon={FlaskConical} label={text.tryInputs} onClick={() => setTrying(true)} />}
            {can("read") && <Button label={text.openRecord} href={pathTo(record.kind, record.id)} />}
          </ButtonRow>
        </>
      )}
    </>
  );
}

/** Walks from a number back through formulas and inputs, to the recording, photo or calibration behind it. */
export function TrailDialog({
  from,
  onClose,
  children,
}: {
  from: Pointer;
  onClose(): void;
  children?: ReactNode;
}): ReactNode {
  const [path, setPath] = useState([from]);
  const at = path[path.length - 1];
  const stop = useQuery(useQueries().evidence.open.queryOptions({ teamId: useTeam().teamId, sheet: at.sheet }));
  return (
    <Dialog wide title={text.trail} onClose={onClose}>
      {path.length === 1 && children}
      <Loaded query={stop}>
        {(loaded) => (
          <Stop
            key={path.length}
            {...{ stop: loaded, at }}
            onGo={(to) => setPath([...path, to])}
            onBack={path.length > 1 ? () => setPath(path.slice(0, -1)) : undefined}
          />
        )}
      </Loaded>
    </Dialog>
  );
}
