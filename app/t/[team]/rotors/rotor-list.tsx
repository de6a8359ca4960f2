"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Card, Empty } from "@/app/_ui/card";
import { optionsOf } from "@/app/_ui/field";
import { List, STEADY, useList } from "@/app/_ui/list";
import { STARTS } from "@/engineering/rotor/examples";
import { fieldText, kindText } from "@/messages/records";
import { rotorText as text, startText } from "@/messages/rotors";
import type { RotorModelView } from "@/server/rotors/models";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { CreateButton } from "../_records/record-actions";
import { ExampleButton } from "../_shell/example";
import { useTeam } from "../_shell/team";

type Place = { equipmentId?: string };

export function NewRotorButton({ equipmentId }: Place): ReactNode {
  const [api, say, { teamId, can }] = [useApi(), useSay(), useTeam()];
  if (!can("engineer")) return null;
  return (
    <CreateButton
      kind="rotorModel"
      label={text.newModel}
      parent={{ kind: "equipment", id: equipmentId, missing: text.pickEquipment }}
      fields={{
        name: { label: fieldText.name },
        start: { label: text.start, hint: text.startHint, options: optionsOf(startText) },
      }}
      initial={{ name: say(kindText.rotorModel), start: "gearbox" }}
      create={({ name, start }, parentId) => {
        const fields = { name, notes: say(text.assumed), input: STARTS[start as keyof typeof STARTS] };
        return api.rotors.create.mutate({ teamId, equipmentId: parentId, fields });
      }}
    />
  );
}

export function RotorList({ equipmentId }: Place): ReactNode {
  const list = useList("rotors", { newestFirst: true });
  return (
    <List<RotorModelView>
      state={list}
      result={useQuery(
        useQueries().rotors.list.queryOptions({ teamId: useTeam().teamId, ...list.query, equipmentId }, STEADY),
      )}
      columns={recordColumns("rotorModel", [
        textColumn(text.teeth, ({ input }) => input.mesh?.teeth.join("/")),
        textColumn(kindText.equipment, (row) => row.equipment.name, { minor: true }),
      ])}
      empty={
        <Empty icon={KIND_ICONS.rotorModel} title={text.empty} hint={text.emptyHint}>
          <ExampleButton />
        </Empty>
      }
    />
  );
}

/** Few elevators have a model, so their pages show the card only once they do. */
export function RotorModelsCard({ equipment: { id, kind } }: { equipment: { id: string; kind: string } }): ReactNode {
  const [isElevator, { teamId }] = [kind === "elevator", useTeam()];
  const { data } = useQuery(
    useQueries().rotors.list.queryOptions({ teamId, equipmentId: id }, { enabled: isElevator }),
  );
  if (isElevator && !data?.total) return null;
  return (
    <Card flush title={text.models} actions={<NewRotorButton equipmentId={id} />}>
      <RotorList equipmentId={id} />
    </Card>
  );
}
