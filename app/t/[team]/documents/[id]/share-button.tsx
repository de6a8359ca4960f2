"use client";
import { useQuery } from "@tanstack/react-query";
import { Share2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { DialogButton } from "@/app/_ui/dialog";
import { optionsOf, SelectField } from "@/app/_ui/field";
import { accessText, documentText as text } from "@/messages/documents";
import { teamText } from "@/messages/teams";
import type { Access } from "@/server/documents/sharing";
import { OneTimeLink } from "../../_records/one-time-link";
import { useTeam } from "../../_shell/team";

const ACCESS = optionsOf(accessText);

function Sharing({ id }: { id: string }): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const { data: reviewers } = useQuery(useQueries().documents.shares.queryOptions({ teamId, id }));
  const [offered, setOffered] = useState("comment");
  const [link, setLink] = useState<{ path: string }>();
  const share = useAction((userId: string, access: string) =>
    api.documents.share.mutate({ teamId, id, userId, access: access as Access }),
  );
  const invite = useAction(async () =>
    setLink(await api.documents.inviteReviewer.mutate({ teamId, id, mayDecide: offered === "decide" })),
  );
  return (
    <>
      {reviewers?.map((reviewer) => (
        <SelectField
          key={reviewer.id}
          label={reviewer.name}
          options={ACCESS}
          value={reviewer.access}
          onChange={(access) => share.run(reviewer.id, access)}
        />
      ))}
      {link ? (
        <OneTimeLink path={link.path} />
      ) : (
        <div className="flex items-end gap-2">
          <SelectField
            label={text.inviteReviewer}
            options={ACCESS.slice(1)}
            value={offered}
            onChange={setOffered}
            className="flex-1"
          />
          <Button look="primary" label={teamText.createLink} onClick={() => invite.run()} pending={invite.pending} />
        </div>
      )}
    </>
  );
}

export function ShareButton({ documentId }: { documentId: string }): ReactNode {
  return (
    <DialogButton icon={Share2} label={text.share} title={text.shareTitle} hint={text.shareHint}>
      {() => <Sharing id={documentId} />}
    </DialogButton>
  );
}
