"use client";
import { useQuery } from "@tanstack/react-query";
import { Link2, Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { ButtonRow, Dialog, DialogButton } from "@/app/_ui/dialog";
import { Form } from "@/app/_ui/form";
import { Loaded } from "@/app/_ui/loaded";
import { shareText as text } from "@/messages/datasets";
import { teamText } from "@/messages/teams";
import { When } from "../../../_records/columns";
import { OneTimeLink } from "../../../_records/one-time-link";
import { useTeam } from "../../../_shell/team";

function TeamForm({ versionId, close }: { versionId: string; close(): void }): ReactNode {
  const [api, say, { teamId }] = [useApi(), useSay(), useTeam()];
  const others = useQuery(useQueries().teams.mine.queryOptions()).data?.filter(({ id }) => id !== teamId) ?? [];
  const [values, setValues] = useState({ address: "" });
  const { run, pending, problems } = useAction(
    (address: string) => api.datasets.shareWithTeam.mutate({ teamId, versionId, address }).then(close),
    { inline: true },
  );
  return (
    <Form
      {...{ values, problems }}
      fields={{ address: { label: text.address, hint: text.addressHint } }}
      onChange={setValues}
      onSubmit={() => run(values.address)}
    >
      {others.length > 0 && (
        <div className="flex flex-wrap items-center gap-2 text-sm">
          {say(text.myTeams)}
          {others.map(({ id, name }) => (
            <Button key={id} label={name} onClick={() => setValues({ address: `${location.origin}/t/${id}` })} />
          ))}
        </div>
      )}
      <ButtonRow>
        <Button type="submit" look="primary" label={text.share} pending={pending} />
      </ButtonRow>
    </Form>
  );
}

export function Sharing({ versionId }: { versionId: string }): ReactNode {
  const [api, say, { teamId }] = [useApi(), useSay(), useTeam()];
  const [path, setPath] = useState<string>();
  const link = useAction(async () => setPath((await api.datasets.shareByLink.mutate({ teamId, versionId })).path));
  const revoke = useAction((id: string) => api.datasets.revokeShare.mutate({ teamId, id }));
  const actions = (
    <div className="flex flex-wrap gap-2">
      <DialogButton icon={Users} label={text.withTeam}>
        {(close) => <TeamForm {...{ versionId, close }} />}
      </DialogButton>
      <Button icon={Link2} label={teamText.createLink} onClick={() => link.run()} pending={link.pending} />
    </div>
  );
  return (
    <Card flush title={text.sharing} hint={text.hint} actions={actions}>
      {path && (
        <Dialog title={teamText.createLink} onClose={() => setPath(undefined)}>
          <OneTimeLink path={path} label={text.link} hint={text.linkHint} />
        </Dialog>
      )}
      <Loaded query={useQuery(useQueries().datasets.shares.queryOptions({ teamId, versionId }))}>
        {(shares) => (
          <ul className="divide-y">
            {!shares.length && <li className="p-4 text-muted">{say(text.private)}</li>}
            {shares.map(({ id, teamName, createdAt }) => (
              <li key={id} className="flex flex-wrap items-center gap-x-3 px-4 py-2">
                <span className="min-w-0 flex-1 font-medium">{say(teamName ?? text.link)}</span>
                <When instant={createdAt} />
                <Button look="quiet" label={teamText.revoke} onClick={() => revoke.run(id)} />
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
