"use client";
import { useQuery } from "@tanstack/react-query";
import { UserRoundPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card } from "@/app/_ui/card";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { optionsOf } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { Table } from "@/app/_ui/table";
import { accountText } from "@/messages/accounts";
import { shellText } from "@/messages/shell";
import { roleHintText, roleText, teamText as text } from "@/messages/teams";
import type { Role } from "@/server/access/roles";
import type { Invitation } from "@/server/teams/invitations";
import { textColumn, When } from "../_records/columns";
import { OneTimeLink } from "../_records/one-time-link";
import { useTeam } from "../_shell/team";

function InviteForm(): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const [values, setValues] = useState({ role: "engineer", email: "" });
  const [link, setLink] = useState<{ path: string }>();
  const role = values.role as Role;
  const invite = useAction(
    async () => setLink(await api.teams.invite.mutate({ teamId, role, email: values.email || undefined })),
    { inline: true },
  );
  if (link) return <OneTimeLink path={link.path} />;
  const fields = {
    role: { label: text.role, hint: roleHintText[role], options: optionsOf(roleText) },
    email: { label: text.inviteEmail, hint: text.inviteEmailHint, type: "email" as const },
  };
  return (
    <Form fields={fields} values={values} onChange={setValues} onSubmit={invite.run} problems={invite.problems}>
      <ButtonRow>
        <Button type="submit" look="primary" label={text.createLink} pending={invite.pending} />
      </ButtonRow>
    </Form>
  );
}

export function InviteButton(): ReactNode {
  return (
    <DialogButton look="primary" icon={UserRoundPlus} label={text.invite} title={text.inviteTitle}>
      {() => <InviteForm />}
    </DialogButton>
  );
}

export function PendingInvitations(): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const { data: invitations } = useQuery(useQueries().teams.invitations.queryOptions({ teamId }));
  const revoke = useAction((id: string) => api.teams.revokeInvitation.mutate({ teamId, id }));
  if (!invitations?.length) return null;
  return (
    <Card flush title={text.pending}>
      <Table<Invitation>
        rows={invitations}
        columns={[
          textColumn(accountText.email, (row) => row.email ?? text.anyone),
          textColumn(text.role, (row) => row.role && roleText[row.role]),
          { label: text.expires, minor: true, cell: (row) => <When instant={row.expiresAt} /> },
          {
            label: shellText.actions,
            hideLabel: true,
            numeric: true,
            cell: ({ id }) => <Button label={text.revoke} onClick={() => revoke.run(id)} />,
          },
        ]}
      />
    </Card>
  );
}
