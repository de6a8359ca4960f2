"use client";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { useUrlState } from "@/app/_lib/use-url-state";
import { Loaded } from "@/app/_ui/loaded";
import { fieldText } from "@/messages/records";
import { rotorText as text, sweepText } from "@/messages/rotors";
import type { RotorModelView } from "@/server/rotors/models";
import { History } from "../../_records/history";
import { BinButton, EditButton } from "../../_records/record-actions";
import { useRecordId } from "../../_records/use-record-id";
import { PageHeader } from "../../_shell/page-header";
import { useTeam } from "../../_shell/team";
import { SaveBar } from "../../studies/save-bar";
import { placeCrumbs } from "../../test-runs/fields";
import { ImportButton, ModelMenus } from "./model-actions";
import { ModelEditor } from "./model-editor";
import { Sweeps } from "./sweeps";
import { useModelDraft } from "./use-model-draft";

const TABS = { model: text.model, sweeps: sweepText.sweeps };
const PANEL = "flex flex-col gap-4 empty:hidden";

function ModelPage({ model }: { model: RotorModelView }): ReactNode {
  const [api, say, { teamId, can, pathTo }, [inUrl, changeUrl]] = [useApi(), useSay(), useTeam(), useUrlState()];
  const draft = useModelDraft(model);
  const { id, name, notes, input } = model;
  const isUnsaved = draft.started !== undefined;
  const [queryClient, queries] = [useQueryClient(), useQueries()];
  async function save(changes: object, version: number): Promise<void> {
    await api.rotors.update.mutate({ teamId, id, version, fields: { name, notes, input, ...changes } });
    // Before the draft goes, or for a moment the old model would be shown, exported and typed over.
    queryClient.setQueryData(queries.rotors.get.queryKey({ teamId, id }), await api.rotors.get.query({ teamId, id }));
  }
  return (
    <>
      <PageHeader title={name} hint={notes} crumbs={placeCrumbs(model, pathTo)}>
        <ModelMenus model={model} disabled={isUnsaved} />
        {can("engineer") && (
          <>
            <ImportButton
              onRead={(form) => {
                draft.change(form);
                changeUrl({ tab: undefined });
              }}
            />
            <EditButton
              record={model}
              fields={{ name: { label: fieldText.name }, notes: { label: fieldText.notes, type: "paragraph" } }}
              initial={{ name, notes }}
              save={save}
            />
            <BinButton kind="rotorModel" record={model} then={pathTo("equipment", model.equipment.id)} />
          </>
        )}
      </PageHeader>
      <Tabs.Root
        value={inUrl("tab") === "sweeps" ? "sweeps" : "model"}
        onValueChange={(tab) => changeUrl({ tab })}
        className="flex flex-col gap-4"
      >
        <Tabs.List className="flex gap-1 border-b">
          {Object.entries(TABS).map(([value, label]) => (
            <Tabs.Trigger
              key={value}
              value={value}
              className="-mb-px min-h-10 border-b-2 border-[transparent] px-3 font-medium text-muted aria-selected:border-accent aria-selected:text-ink"
            >
              {say(label)}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <Tabs.Content value="model" className={PANEL}>
          <ModelEditor draft={draft} stored={input} />
          <History id={id} />
        </Tabs.Content>
        <Tabs.Content value="sweeps" className={PANEL}>
          <Sweeps model={model} isUnsaved={isUnsaved} />
        </Tabs.Content>
      </Tabs.Root>
      {draft.started !== undefined && (
        <SaveBar
          versions={[draft.started, model.version]}
          isValid={!draft.notes.problems.length}
          save={(version) => save({ input: draft.input }, version)}
          discard={draft.discard}
        />
      )}
    </>
  );
}

export default function RotorPage(): ReactNode {
  return (
    <Loaded query={useQuery(useQueries().rotors.get.queryOptions(useRecordId()))}>
      {(model) => <ModelPage key={model.id} model={model} />}
    </Loaded>
  );
}
