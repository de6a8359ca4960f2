"use client";
import { Link2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { signingText as text } from "@/messages/signing";
import { teamText } from "@/messages/teams";
import { OneTimeLink } from "../../_records/one-time-link";
import { useTeam } from "../../_shell/team";

export function ReportsLinkButton({ id, exists }: { id: string; exists: boolean }): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const [path, setPath] = useState<string | null>(null);
  const change = useAction(async (open: boolean) =>
    setPath((await api.signing.setBuildingLink.mutate({ teamId, id, open })).path),
  );
  return (
    <DialogButton icon={Link2} label={text.buildingLink} hint={text.buildingLinkHint}>
      {() => (
        <>
          {path && <OneTimeLink path={path} label={text.buildingLink} hint={text.shownOnce} />}
          <ButtonRow>
            {exists && <Button label={teamText.revoke} onClick={() => change.run(false)} />}
            {!path && (
              <Button
                look="primary"
                label={teamText.createLink}
                onClick={() => change.run(true)}
                pending={change.pending}
              />
            )}
          </ButtonRow>
        </>
      )}
    </DialogButton>
  );
}
