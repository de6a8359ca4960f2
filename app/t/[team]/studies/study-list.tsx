"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { Empty } from "@/app/_ui/card";
import { List, STEADY, useList } from "@/app/_ui/list";
import { fieldText, kindText } from "@/messages/records";
import { studyText as text } from "@/messages/studies";
import type { StudyRow } from "@/server/studies/studies";
import { recordColumns, textColumn } from "../_records/columns";
import { KIND_ICONS } from "../_records/kind-icons";
import { CreateButton } from "../_records/record-actions";
import { ExampleButton } from "../_shell/example";
import { useTeam } from "../_shell/team";

type Place = { equipmentId?: string; projectId?: string };

export function NewStudyButton({ equipmentId, projectId }: Place): ReactNode {
  const [api, say, { teamId, can }] = [useApi(), useSay(), useTeam()];
  return (
    can("engineer") && (
      <CreateButton
        kind="study"
        label={text.newStudy}
        parent={{ kind: "equipment", id: equipmentId, missing: text.pickElevator }}
        fields={{ name: { label: fieldText.name } }}
        initial={{ name: say(kindText.study) }}
        create={(fields, parentId) => api.studies.create.mutate({ teamId, equipmentId: parentId, projectId, fields })}
      />
    )
  );
}

export function StudyList(place: Place): ReactNode {
  const list = useList("studies", { newestFirst: true });
  return (
    <List<StudyRow>
      state={list}
      result={useQuery(
        useQueries().studies.list.queryOptions({ teamId: useTeam().teamId, ...list.query, ...place }, STEADY),
      )}
      columns={recordColumns("study", [
        textColumn(text.building, (row) => row.equipment.building.name),
        textColumn(text.elevator, (row) => row.equipment.name, { minor: true }),
      ])}
      empty={
        <Empty icon={KIND_ICONS.study} title={text.empty} hint={text.emptyHint}>
          <ExampleButton />
        </Empty>
      }
    />
  );
}
