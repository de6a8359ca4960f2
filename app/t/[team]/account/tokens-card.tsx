"use client";
import { useQuery } from "@tanstack/react-query";
import { KeyRound, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { ButtonRow, DialogButton } from "@/app/_ui/dialog";
import { Loaded } from "@/app/_ui/loaded";
import { Badge } from "@/app/_ui/status";
import { Table, type Column } from "@/app/_ui/table";
import { scopeText, tokenText as text } from "@/messages/api";
import { fieldText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import { teamText } from "@/messages/teams";
import { fill } from "@/messages/text";
import type { TokenRow } from "@/server/api/tokens";
import { textColumn, When } from "../_records/columns";
import { useTeam } from "../_shell/team";
import { NewToken } from "./new-token";

function Revoke({ id, name }: TokenRow): ReactNode {
  const [api, { teamId }] = [useApi(), useTeam()];
  const { run, pending } = useAction(() => api.tokens.revoke.mutate({ teamId, id }));
  return (
    <DialogButton label={teamText.revoke} title={fill(text.revokeTitle, { name })} hint={text.revokeHint}>
      {(close) => (
        <ButtonRow>
          <Button label={shellText.cancel} onClick={close} />
          <Button look="danger" label={teamText.revoke} onClick={run} pending={pending} />
        </ButtonRow>
      )}
    </DialogButton>
  );
}

function Name({ name, user, expiresAt }: TokenRow): ReactNode {
  return (
    <>
      <span className="mr-2 font-medium wrap-anywhere">{name}</span>
      {expiresAt && expiresAt < new Date() && <Badge mood="fail" label={text.expired} />}
      <span className="block text-sm text-muted">{user.name}</span>
    </>
  );
}

function WhenIfEver({ instant }: { instant: Date | null }): ReactNode {
  const say = useSay();
  return instant ? <When instant={instant} /> : <span className="text-sm text-muted">{say(text.never)}</span>;
}

const COLUMNS: Column<TokenRow>[] = [
  { label: fieldText.name, cell: (row) => <Name {...row} /> },
  textColumn(text.scopes, ({ scopes }) => ({ list: scopes.map((scope) => scopeText[scope]) })),
  { label: text.lastUsed, minor: true, cell: (row) => <WhenIfEver instant={row.lastUsedAt} /> },
  { label: text.expires, minor: true, cell: (row) => <WhenIfEver instant={row.expiresAt} /> },
  { label: shellText.actions, hideLabel: true, numeric: true, cell: (row) => <Revoke {...row} /> },
];

export function TokensCard(): ReactNode {
  const [say, { teamId }] = [useSay(), useTeam()];
  const query = useQuery(useQueries().tokens.list.queryOptions({ teamId }));
  const create = (
    <DialogButton icon={Plus} label={text.create}>
      {() => <NewToken grantable={query.data?.grantable ?? []} />}
    </DialogButton>
  );
  return (
    <Card flush title={text.title} hint={text.about} actions={create}>
      <Loaded query={query}>
        {({ tokens }) =>
          tokens.length ? <Table rows={tokens} columns={COLUMNS} /> : <Empty icon={KeyRound} title={text.none} />
        }
      </Loaded>
      <p className="border-t px-4 py-2.5 text-sm">
        <a href="/api/v1/openapi.json" className="link">
          {say(text.reference)}
        </a>
      </p>
    </Card>
  );
}
