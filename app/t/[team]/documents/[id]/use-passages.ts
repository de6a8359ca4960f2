import { useQueries as useMany } from "@tanstack/react-query";
import { useMemo } from "react";
import { useQueries } from "@/app/_lib/api";
import { passageFinder } from "@/engineering/review/passages";
import type { ThreadView } from "@/server/review/threads";
import { useTeam } from "../../_shell/team";

export type TextRange = { from: number; to: number };

export const NO_THREADS: ThreadView[] = [];

function textsOf(results: { data?: string }[]): (string | undefined)[] {
  return results.map(({ data }) => data);
}

/** Where each thread's passage stands in `markdown`, by the thread's id: null once it has been deleted. */
export function usePassages(threads: ThreadView[], markdown: string | undefined): Map<string, TextRange | null> {
  const [queries, { teamId }] = [useQueries(), useTeam()];
  const revisionIds = useMemo(
    () => [...new Set(threads.flatMap(({ passage, revision }) => (passage ? revision.id : [])))],
    [threads],
  );
  const texts = useMany({
    queries: revisionIds.map((revisionId) =>
      queries.reports.text.queryOptions({ teamId, revisionId }, { staleTime: "static" }),
    ),
    combine: textsOf,
  });
  return useMemo(() => {
    const finders = texts.map((then) =>
      then === undefined || markdown === undefined ? undefined : passageFinder(then, markdown),
    );
    return new Map(
      threads.flatMap(({ id, passage, revision }) => {
        const find = finders[revisionIds.indexOf(revision.id)];
        return passage && find ? [[id, find(passage) ?? null] as const] : [];
      }),
    );
  }, [threads, revisionIds, texts, markdown]);
}

export function useDiscussed(threads: ThreadView[], passages: Map<string, TextRange | null>): TextRange[] {
  return useMemo(
    () => threads.flatMap(({ id, resolvedAt }) => (resolvedAt ? [] : (passages.get(id) ?? []))),
    [threads, passages],
  );
}
