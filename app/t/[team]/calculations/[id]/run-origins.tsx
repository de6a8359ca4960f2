"use client";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import type { Pointer } from "@/engineering/evidence/pointer";
import { TrailDialog } from "../../_evidence/trail-dialog";
import { StopOrigins } from "../../_evidence/trail-stop";
import { useTeam } from "../../_shell/team";

/** What a run rests on, each leading on to its own origins. */
export function RunOrigins({ runId }: { runId: string }): ReactNode {
  const { data: stop } = useQuery(useQueries().evidence.open.queryOptions({ teamId: useTeam().teamId, sheet: { runId } }));
  const [from, setFrom] = useState<Pointer>();
  return (
    <>
      {stop && <StopOrigins stop={stop} onGo={setFrom} />}
      {from && <TrailDialog from={from} onClose={() => setFrom(undefined)} />}
    </>
  );
}
