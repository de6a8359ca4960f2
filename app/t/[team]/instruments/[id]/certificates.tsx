"use client";
import { useQuery } from "@tanstack/react-query";
import { Award, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { Card, Empty, Facts } from "@/app/_ui/card";
import { DialogButton } from "@/app/_ui/dialog";
import { Loaded } from "@/app/_ui/loaded";
import { Badge } from "@/app/_ui/status";
import { certificateFacts } from "@/engineering/instrument/certificate";
import { addMonths } from "@/engineering/units/calendar";
import { certificateText as text, instrumentText } from "@/messages/instruments";
import { kindText } from "@/messages/records";
import { fill } from "@/messages/text";
import type { CertificateRow } from "@/server/instruments/certificates";
import { RecordLink } from "../../_records/columns";
import { RecordForm } from "../../_records/record-form";
import { useTeam } from "../../_shell/team";
import { PdfButton } from "../../documents/[id]/pdf-button";
import { DueBadge } from "../parts";

function NoCertificate(): ReactNode {
  const { can, path } = useTeam();
  return (
    <Empty icon={Award} title={text.empty} hint={text.emptyHint}>
      {can("engineer") && (
        <Button icon={Plus} label={text.newCalibration} href={path("calculations/new?method=calibration.linear")} />
      )}
    </Empty>
  );
}

function IssueForm({ id, close }: { id: string; close(): void }): ReactNode {
  const [api, { teamId, today }] = [useApi(), useTeam()];
  return (
    <Loaded query={useQuery(useQueries().instruments.calibrationRuns.queryOptions({ teamId }))}>
      {(runs) =>
        runs.length ? (
          <RecordForm
            draftName={`certificate:${id}`}
            fields={{
              runId: { label: kindText.calculation, options: runs.map((run) => ({ value: run.id, label: run.name })) },
              issuedOn: { label: text.issuedOn, type: "date" },
              dueOn: { label: text.dueOn, type: "date" },
            }}
            initial={{ runId: "", issuedOn: today, dueOn: addMonths(today, 12) }}
            submit={text.issue}
            save={(fields) => api.instruments.issueCertificate.mutate({ teamId, id, fields })}
            onDone={close}
          />
        ) : (
          <NoCertificate />
        )
      }
    </Loaded>
  );
}

function Certificate({
  of: { number, dueOn, calibration, run, revisionId },
  isLatest,
}: {
  of: CertificateRow;
  isLatest: boolean;
}): ReactNode {
  const say = useSay();
  return (
    <li className="flex flex-col gap-3 p-4">
      <div className="flex flex-wrap items-center gap-2">
        <h3 className="font-medium">{say(fill(text.title, { number }))}</h3>
        {isLatest ? <DueBadge dueOn={dueOn} /> : <Badge mood="waiting" label={instrumentText.replaced} />}
        {run.status !== "pass" && <Badge mood="warn" label={text.withWarnings} />}
        <div className="sm:ml-auto">
          <PdfButton revisionId={revisionId} />
        </div>
      </div>
      <Facts facts={certificateFacts(calibration).map(({ label, value }) => [label, value])} />
      <p className="text-sm text-muted">
        {say(kindText.calculation)}: <RecordLink kind="calculation" record={run.calculation} />
      </p>
    </li>
  );
}

export function Certificates({ id }: { id: string }): ReactNode {
  const { teamId, can } = useTeam();
  const issue = (
    <DialogButton look="primary" icon={Award} label={text.issue} hint={text.issueHint}>
      {(close) => <IssueForm id={id} close={close} />}
    </DialogButton>
  );
  return (
    <Card flush title={text.certificates} actions={can("engineer") && issue}>
      <Loaded query={useQuery(useQueries().instruments.certificates.queryOptions({ teamId, id }))}>
        {(rows) =>
          rows.length ? (
            <ol className="divide-y">
              {rows.map((row, at) => (
                <Certificate key={row.id} of={row} isLatest={at === 0} />
              ))}
            </ol>
          ) : (
            <NoCertificate />
          )
        }
      </Loaded>
    </Card>
  );
}
