"use client";
import { useQuery } from "@tanstack/react-query";
import { Trash2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { Card, Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { fieldText, kindText, recordText as text } from "@/messages/records";
import { shellText } from "@/messages/shell";
import type { Binned } from "@/server/records/bin";
import { textColumn, When } from "../_records/columns";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";

export default function BinPage(): ReactNode {
  const [api, { teamId, can }, list] = [useApi(), useTeam(), useList("bin")];
  const restore = useAction(({ kind, id }: Binned) => api.records.restore.mutate({ teamId, kind, id }));
  const restoreButton = (row: Binned): ReactNode =>
    can("record") && <Button icon={Undo2} label={text.restore} onClick={() => restore.run(row)} />;
  return (
    <>
      <PageHeader title={text.bin} hint={text.binHint} />
      <Card flush>
        <List<Binned>
          state={list}
          result={useQuery(useQueries().records.bin.queryOptions({ teamId, ...list.query }, STEADY))}
          columns={[
            textColumn(fieldText.name, (row) => row.name),
            textColumn(fieldText.kind, (row) => kindText[row.kind]),
            { label: text.binnedAt, minor: true, cell: (row) => <When instant={row.deletedAt} /> },
            { label: shellText.actions, hideLabel: true, numeric: true, cell: restoreButton },
          ]}
          empty={<Empty icon={Trash2} title={text.binEmpty} hint={text.binEmptyHint} />}
        />
      </Card>
    </>
  );
}
