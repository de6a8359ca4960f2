"use client";
import { Send } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { DialogButton } from "@/app/_ui/dialog";
import { Callout } from "@/app/_ui/status";
import { noticeToBuildingText as text } from "@/messages/findings";
import { fill } from "@/messages/text";
import { OneTimeLink } from "../_records/one-time-link";
import { useTeam } from "../_shell/team";

function Notice({ equipmentId }: { equipmentId: string }): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const [sent, setSent] = useState<{ path: string; mailedTo: string | null }>();
  const send = useAction(async () => setSent(await api.findings.notifyBuilding.mutate({ teamId, equipmentId })));
  if (!sent) return <Button look="primary" label={text.notify} onClick={() => send.run()} pending={send.pending} />;
  return (
    <>
      <OneTimeLink path={sent.path} label={text.link} hint={text.linkHint} />
      {sent.mailedTo && <Callout mood="info" title={fill(text.mailed, { email: sent.mailedTo })} />}
    </>
  );
}

export function NotifyButton({ equipmentId }: { equipmentId: string }): ReactNode {
  return (
    <DialogButton icon={Send} label={text.notify} hint={text.notifyHint}>
      {() => <Notice equipmentId={equipmentId} />}
    </DialogButton>
  );
}
