"use client";
import { useQuery } from "@tanstack/react-query";
import { UserRoundX } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay, useUser } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { optionsOf, SelectField } from "@/app/_ui/field";
import { Loaded } from "@/app/_ui/loaded";
import { shellText } from "@/messages/shell";
import { roleText, teamText as text } from "@/messages/teams";
import { fill } from "@/messages/text";
import type { Role } from "@/server/access/roles";
import type { Member } from "@/server/teams/members";
import { useTeam } from "../_shell/team";

function MemberRow({ member: { id: userId, name, email, role } }: { member: Member }): ReactNode {
  const [api, say, { teamId, can }] = [useApi(), useSay(), useTeam()];
  const isMe = useUser()?.id === userId;
  const changeRole = useAction((next: string) => api.teams.changeRole.mutate({ teamId, userId, role: next as Role }));
  const remove = useAction(async () => {
    await api.teams.removeMember.mutate({ teamId, userId });
    if (isMe) location.assign("/");
  });
  const label = isMe ? text.leave : text.remove;
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-2.5">
      <div className="min-w-0 flex-1 basis-48">
        <p className="font-medium">{name}</p>
        <p className="text-sm text-muted">{email}</p>
      </div>
      {can("manage") ? (
        <SelectField
          hideLabel
          label={fill(text.roleOf, { name })}
          options={optionsOf(roleText)}
          value={role}
          onChange={changeRole.run}
        />
      ) : (
        say(roleText[role])
      )}
      {(can("manage") || isMe) && (
        <DialogButton
          iconOnly
          look="quiet"
          icon={UserRoundX}
          label={label}
          title={fill(text.removeTitle, { name })}
          hint={text.removeHint}
        >
          {(close) => (
            <ButtonRow>
              <Button label={shellText.cancel} onClick={close} />
              <Button look="danger" label={label} onClick={() => remove.run()} pending={remove.pending} />
            </ButtonRow>
          )}
        </DialogButton>
      )}
    </li>
  );
}

export function Members(): ReactNode {
  return (
    <Card flush title={text.members}>
      <Loaded query={useQuery(useQueries().teams.members.queryOptions({ teamId: useTeam().teamId }))}>
        {(members) => (
          <ul className="divide-y">
            {members.map((member) => (
              <MemberRow key={member.id} member={member} />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
