"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useLocale } from "@/app/_lib/session";
import { Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { testRunText as text } from "@/messages/datasets";
import { crackReportText } from "@/messages/detection";
import { fieldText, kindText } from "@/messages/records";
import type { TestRunRow } from "@/server/datasets/test-runs";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { CreateButton } from "../_records/record-actions";
import { ExampleButton } from "../_shell/example";
import { useTeam } from "../_shell/team";
import { TEST_RUN_FIELDS, testRunInput } from "./fields";
import { VerdictBadge } from "./score";

export function NewTestRunButton({ equipmentId }: { equipmentId?: string }): ReactNode {
  const [api, locale, { teamId, can, today }] = [useApi(), useLocale(), useTeam()];
  if (!can("record")) return null;
  return (
    <CreateButton
      kind="testRun"
      label={text.newTestRun}
      parent={{ kind: "equipment", id: equipmentId, missing: text.chooseEquipment }}
      fields={TEST_RUN_FIELDS}
      initial={{ name: "", date: today, sampleRate: "", speed: "", notes: "" }}
      create={(values, equipmentId) =>
        api.testRuns.create.mutate({ teamId, equipmentId, fields: testRunInput(values, locale) })
      }
    />
  );
}

export function TestRunList({ equipmentId }: { equipmentId?: string }): ReactNode {
  const list = useList("test-runs", { newestFirst: true });
  return (
    <List<TestRunRow>
      state={list}
      result={useQuery(
        useQueries().testRuns.list.queryOptions({ teamId: useTeam().teamId, ...list.query, equipmentId }, STEADY),
      )}
      columns={recordColumns("testRun", [
        textColumn(fieldText.date, ({ date }) => ({ date })),
        { label: crackReportText.verdict, cell: ({ verdict }) => (verdict ? <VerdictBadge verdict={verdict} /> : "–") },
        textColumn(kindText.equipment, (row) => row.equipment.name, { minor: true }),
      ])}
      empty={
        <Empty icon={KIND_ICONS.testRun} title={text.empty} hint={text.emptyHint}>
          <ExampleButton />
        </Empty>
      }
    />
  );
}
