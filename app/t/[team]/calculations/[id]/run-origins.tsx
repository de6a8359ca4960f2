"use client";
import { useQuery } from "@tanstack/react-query";
import { Route } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { Button } from "@/app/_ui/button";
import { evidenceText as text } from "@/messages/evidence";
import type { Pointer } from "@/engineering/evidence/pointer";
import { TrailDialog } from "../../_evidence/trail-dialog";
import { StopOrigins } from "../../_evidence/trail-stop";
import { useTeam } from "../../_shell/team";

/** What a run rests on, each leading on to its own origins. With `mayTry`, only a way into its whole sheet. */
export function RunOrigins({ runId, mayTry }: { runId: string; mayTry?: boolean }): ReactNode {
  const { data: stop } = useQuery(
    useQueries().evidence.open.queryOptions({ teamId: useTeam().teamId, sheet: { runId } }),
  );
  const [from, setFrom] = useState<Pointer>();
  return (
    <>
      {mayTry ? (
        <Button
          icon={Route}
          label={text.walk}
          onClick={() => setFrom({ sheet: { runId }, part: "sheet", name: "" })}
          className="self-start"
        />
      ) : (
        stop && <StopOrigins stop={stop} onGo={setFrom} />
      )}
      {from && <TrailDialog from={from} onClose={() => setFrom(undefined)} />}
    </>
  );
}
