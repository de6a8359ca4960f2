"use client";
import type { ReactNode } from "react";
import { useApi } from "@/app/_lib/api";
import { uploadFile } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { FileButton } from "@/app/_ui/file-button";
import { Badge } from "@/app/_ui/status";
import { signingText as text } from "@/messages/signing";
import { teamText } from "@/messages/teams";
import { useTeam } from "../_shell/team";

export function LogoCard(): ReactNode {
  const [api, { team, teamId }] = [useApi(), useTeam()];
  const upload = useAction((file: File) => uploadFile("logo", { teamId }, file));
  const remove = useAction(() => api.teams.removeLogo.mutate({ teamId }));
  return (
    <Card title={text.logo} hint={text.logoHint}>
      <div className="flex flex-wrap items-center gap-2">
        {team.logo && <Badge mood="pass" label={text.logoInUse} />}
        <FileButton
          label={text.chooseLogo}
          accept="image/png,image/jpeg,image/webp"
          onFiles={([file]) => upload.run(file)}
          pending={upload.pending}
        />
        {team.logo && <Button look="quiet" label={teamText.remove} onClick={() => remove.run()} />}
      </div>
    </Card>
  );
}
