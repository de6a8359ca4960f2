"use client";
import { CloudCheck, CloudOff, LoaderCircle, Stamp } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { Callout } from "@/app/_ui/status";
import { reportText as text } from "@/messages/reports";
import { fill } from "@/messages/text";
import { useJobResult } from "../../../_records/use-job-file";
import { useTeam } from "../../../_shell/team";
import { ExportMenu } from "../export-menu";
import type { DraftSync, SyncState } from "./draft-sync";
import type { DraftReport } from "./use-report";

const ICONS = { saved: CloudCheck, saving: LoaderCircle, offline: CloudOff, refused: CloudOff };

type Props = { documentId: string; sync: DraftSync; state: SyncState; draft: DraftReport; onIssued(): void };

/** Whether the draft is saved, who else is in it, and the ways out of it. */
export function DraftBar({ documentId: id, sync, state: { status, others }, draft, onIssued }: Props): ReactNode {
  const [api, say, resultOf, { teamId, can }] = [useApi(), useSay(), useJobResult(), useTeam()];
  const issue = useAction(async () => {
    await sync.flush();
    await resultOf((await api.reports.issue.mutate({ teamId, id })).id);
    onIssued();
  });
  const [Icon, isCutOff] = [ICONS[status], status === "offline" || status === "refused"];
  const { outdated, report } = draft;
  return (
    <div className="flex flex-wrap items-center gap-2">
      <p className={`flex items-center gap-1.5 text-sm ${isCutOff ? "font-medium text-warn" : "text-muted"}`}>
        <Icon aria-hidden className="size-4" />
        {say(text[status])}
      </p>
      <div className="flex flex-1 -space-x-1">
        {others.map(({ client, name, colour }) => (
          <span
            key={client}
            role="img"
            aria-label={say(fill(text.alsoHere, { name }))}
            title={name}
            style={{ background: colour }}
            className="grid size-7 place-items-center rounded-full text-xs font-semibold text-[white] ring-2 ring-canvas"
          >
            {[...name][0]?.toUpperCase()}
          </span>
        ))}
      </div>
      <ExportMenu documentId={id} disabled={isCutOff} before={() => sync.flush()} />
      {can("engineer") && (
        <DialogButton look="primary" icon={Stamp} label={text.issue} hint={text.issueHint} disabled={isCutOff}>
          {() => (
            <>
              {outdated.length > 0 && (
                <Callout
                  mood="warn"
                  title={fill(text.outdatedCount, { count: outdated.length })}
                  text={text.cannotSign}
                />
              )}
              {report.warnings.length > 0 && (
                <Callout mood="warn" title={fill(text.warningCount, { count: report.warnings.length })} />
              )}
              <ButtonRow>
                <Button look="primary" label={text.issue} pending={issue.pending} onClick={() => issue.run()} />
              </ButtonRow>
            </>
          )}
        </DialogButton>
      )}
    </div>
  );
}
