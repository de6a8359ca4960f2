"use client";
import { FlaskConical } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useAction, type Action } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { exampleText } from "@/messages/example";
import { useQueryClient } from "@tanstack/react-query";
import { useTeam } from "./team";

/** The list of teams is refreshed first, or the new one's page would not find it. */
export function useGoToTeam(): (teamId: string) => Promise<void> {
  const [queries, queryClient, router] = [useQueries(), useQueryClient(), useRouter()];
  return async (teamId) => {
    await queryClient.invalidateQueries(queries.teams.mine.queryFilter());
    router.push(`/t/${teamId}`);
  };
}

export function useOpenExample(): Action<[]> {
  const [api, goToTeam, { team }] = [useApi(), useGoToTeam(), useTeam()];
  return useAction(async () => goToTeam((await api.teams.openExample.mutate({ timeZone: team.timeZone })).teamId));
}

export function ExampleButton(): ReactNode {
  const [{ run, pending }, { team, can }] = [useOpenExample(), useTeam()];
  return (
    can("read") &&
    !team.isExample && <Button icon={FlaskConical} label={exampleText.open} onClick={() => run()} pending={pending} />
  );
}
