"use client";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { Button } from "@/app/_ui/button";
import { Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { Badge } from "@/app/_ui/status";
import { calculationText as text } from "@/messages/calculations";
import { evidenceText } from "@/messages/evidence";
import { statusText } from "@/messages/sheet";
import type { CalculationRow } from "@/server/calculations/calculations";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { ExampleButton } from "../_shell/example";
import { useTeam } from "../_shell/team";

export function NewCalculationButton({ projectId }: { projectId?: string }): ReactNode {
  const { can, path } = useTeam();
  const href = path(`calculations/new${projectId ? `?project=${projectId}` : ""}`);
  return can("engineer") && <Button look="primary" icon={Plus} label={text.newCalculation} href={href} />;
}

export function CalculationList({ projectId }: { projectId?: string }): ReactNode {
  const list = useList("calculations", { newestFirst: true });
  return (
    <List<CalculationRow>
      state={list}
      result={useQuery(
        useQueries().calculations.list.queryOptions({ teamId: useTeam().teamId, ...list.query, projectId }, STEADY),
      )}
      columns={recordColumns("calculation", [
        textColumn(text.method, (row) => row.title, { minor: true }),
        {
          label: text.result,
          cell: ({ status, isOutdated }) =>
            isOutdated ? (
              <Badge mood="warn" label={evidenceText.outdated} />
            ) : status ? (
              <Badge mood={status} label={statusText[status]} />
            ) : (
              "–"
            ),
        },
      ])}
      empty={
        <Empty icon={KIND_ICONS.calculation} title={text.empty} hint={text.emptyHint}>
          <ExampleButton />
        </Empty>
      }
    />
  );
}
