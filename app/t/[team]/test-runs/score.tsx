"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Badge } from "@/app/_ui/status";
import type { Verdict } from "@/engineering/signal/detection/detect";
import { depthText, VERDICT_STATUS } from "@/engineering/signal/detection/verdict-table";
import { verdictText } from "@/messages/detection";
import { gearText } from "@/messages/methods/gear-mesh";
import { monitoringText as text } from "@/messages/monitoring";
import { fill } from "@/messages/text";
import { useTeam } from "../_shell/team";

export function VerdictBadge({ verdict }: { verdict: Verdict }): ReactNode {
  return <Badge mood={VERDICT_STATUS[verdict]} label={verdictText[verdict]} />;
}

/** The rows of a list share one query. */
export function RecordingScore({ testRunId, id }: { testRunId: string; id: string }): ReactNode {
  const [say, { teamId }] = [useSay(), useTeam()];
  const { data } = useQuery(useQueries().monitoring.scores.queryOptions({ teamId, testRunId }));
  const own = data?.find(({ recordingId }) => recordingId === id);
  if (!own) return "–";
  const { verdict, score, threshold, gear, crackDepth, reason, isOutdated } = own;
  if (isOutdated) return <Badge mood="waiting" label={text.outdated} />;
  const notes = [
    score !== null && threshold !== null && fill(text.scoreOf, { score, threshold }),
    gear && gearText[gear],
    crackDepth && depthText(crackDepth),
    reason,
  ];
  return (
    <div className="max-w-xs">
      <VerdictBadge verdict={verdict} />
      <span className="mt-0.5 block text-xs text-muted">
        {notes.flatMap((note) => (note ? [say(note)] : [])).join(" · ")}
      </span>
    </div>
  );
}
