"use client";
import { useQuery } from "@tanstack/react-query";
import { Command } from "cmdk";
import { useState, type ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { STEADY } from "@/app/_ui/list";
import { kindText } from "@/messages/records";
import { shellText } from "@/messages/shell";
import type { RecordKind } from "@/server/records/kinds";
import type { Hit } from "@/server/records/search";
import { useTeam } from "../_shell/team";
import { KIND_ICONS } from "./kind-icons";

type Props = { kind?: RecordKind; kinds?: RecordKind[]; onPick(hit: Hit): void };

export function RecordPicker({ kind, kinds = kind && [kind], onPick }: Props): ReactNode {
  const [say, { teamId }] = [useSay(), useTeam()];
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState("");
  const { data: hits } = useQuery(useQueries().records.search.queryOptions({ teamId, search, kinds }, STEADY));
  const selected = hits?.find(({ id }) => id === chosen) ?? hits?.[0];
  return (
    <Command shouldFilter={false} label={say(shellText.search)} value={selected?.id ?? ""} onValueChange={setChosen}>
      <Command.Input
        value={search}
        onValueChange={setSearch}
        maxLength={200}
        placeholder={say(shellText.searchHint)}
        className="control"
      />
      {hits?.length === 0 && <p className="pt-6 pb-2 text-center text-muted">{say(shellText.noMatches)}</p>}
      <Command.List label={say(shellText.search)} className="mt-2 max-h-[50vh] overflow-y-auto">
        {hits?.map((hit) => {
          const Icon = KIND_ICONS[hit.kind];
          return (
            <Command.Item
              key={hit.id}
              value={hit.id}
              onSelect={() => onPick(hit)}
              className="flex cursor-pointer items-center gap-2.5 rounded-md px-2 py-2 aria-selected:bg-grid/60"
            >
              <Icon aria-hidden className="size-4 shrink-0 text-muted" />
              <span className="flex-1 truncate">{hit.name}</span>
              <span className="text-xs text-muted">{say(kindText[hit.kind])}</span>
            </Command.Item>
          );
        })}
      </Command.List>
    </Command>
  );
}
