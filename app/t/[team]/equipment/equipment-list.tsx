"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { Empty } from "@/app/_ui/card";
import { optionsOf } from "@/app/_ui/field";
import type { FieldSpec } from "@/app/_ui/form";
import { List, STEADY, useList } from "@/app/_ui/list";
import type { Column } from "@/app/_ui/table";
import { equipmentKindText, equipmentText as text } from "@/messages/fleet";
import { fieldText, kindText } from "@/messages/records";
import type { PlacedEquipment } from "@/server/fleet/equipment";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { CreateButton } from "../_records/record-actions";
import { ExampleButton } from "../_shell/example";
import { useTeam } from "../_shell/team";

export type EquipmentKind = keyof typeof equipmentKindText;

export const EQUIPMENT_FIELDS = {
  name: { label: fieldText.name },
  kind: { label: fieldText.kind, options: optionsOf(equipmentKindText) },
  manufacturer: { label: fieldText.manufacturer },
  serialNumber: { label: fieldText.serialNumber },
  notes: { label: fieldText.notes, type: "paragraph" },
} satisfies Record<string, FieldSpec>;

export function NewEquipmentButton({
  buildingId,
  kind = "elevator",
}: {
  buildingId?: string;
  kind?: EquipmentKind;
}): ReactNode {
  const [api, { teamId, can }] = [useApi(), useTeam()];
  if (!can("record")) return null;
  return (
    <CreateButton
      kind="equipment"
      label={text.newEquipment}
      parent={{ kind: "building", id: buildingId, missing: text.chooseBuilding }}
      fields={EQUIPMENT_FIELDS}
      initial={{ name: "", kind, manufacturer: "", serialNumber: "", notes: "" }}
      create={(values, buildingId) =>
        api.equipment.create.mutate({ teamId, buildingId, fields: { ...values, kind: values.kind as EquipmentKind } })
      }
    />
  );
}

type Props = { buildingId?: string; projectId?: string; actions?: Column<PlacedEquipment>[]; empty?: ReactNode };

export function EquipmentList({ buildingId, projectId, actions = [], empty }: Props): ReactNode {
  const list = useList("equipment", { choices: { label: fieldText.kind, labels: equipmentKindText } });
  const input = { teamId: useTeam().teamId, ...list.query, kind: list.choice, buildingId, projectId };
  const columns = recordColumns<PlacedEquipment>("equipment", [
    textColumn(fieldText.kind, (row) => equipmentKindText[row.kind]),
    buildingId
      ? textColumn(fieldText.serialNumber, (row) => row.serialNumber, { minor: true })
      : textColumn(kindText.building, (row) => row.building.name),
  ]);
  return (
    <List
      state={list}
      result={useQuery(useQueries().equipment.list.queryOptions(input, STEADY))}
      columns={[...columns, ...actions]}
      empty={
        empty ?? (
          <Empty icon={KIND_ICONS.equipment} title={text.empty} hint={text.emptyHint}>
            <ExampleButton />
          </Empty>
        )
      }
    />
  );
}
