"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Card, Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { buildingKindText, buildingText as text } from "@/messages/fleet";
import { fieldText } from "@/messages/records";
import type { Building } from "@/server/platform/prisma/client";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { CreateButton } from "../_records/record-actions";
import { ExampleButton } from "../_shell/example";
import { PageHeader } from "../_shell/page-header";
import { useTeam } from "../_shell/team";
import { BUILDING_FIELDS, type BuildingKind } from "./fields";

export default function BuildingsPage(): ReactNode {
  const [api, { teamId, can }] = [useApi(), useTeam()];
  const list = useList("buildings", { choices: { label: fieldText.kind, labels: buildingKindText } });
  const result = useQuery(
    useQueries().buildings.list.queryOptions({ teamId, ...list.query, kind: list.choice }, STEADY),
  );
  return (
    <>
      <PageHeader title={text.buildings}>
        {can("record") && (
          <CreateButton
            kind="building"
            label={text.newBuilding}
            fields={BUILDING_FIELDS}
            initial={{ name: "", kind: "building", address: "", district: "", taxId: "", contactEmail: "", notes: "" }}
            create={(values) =>
              api.buildings.create.mutate({ teamId, fields: { ...values, kind: values.kind as BuildingKind } })
            }
          />
        )}
      </PageHeader>
      <Card flush>
        <List<Building>
          state={list}
          result={result}
          columns={recordColumns("building", [
            textColumn(fieldText.kind, (row) => buildingKindText[row.kind]),
            textColumn(fieldText.address, (row) => row.address, { minor: true }),
          ])}
          empty={
            <Empty icon={KIND_ICONS.building} title={text.empty} hint={text.emptyHint}>
              <ExampleButton />
            </Empty>
          }
        />
      </Card>
    </>
  );
}
