import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useSyncExternalStore } from "react";
import { useApi, useQueries } from "@/app/_lib/api";

const [GATHER_MS, RECONNECT_MS] = [120, 3000];

function onVisibilityChange(notify: () => void): () => void {
  document.addEventListener("visibilitychange", notify);
  return () => document.removeEventListener("visibilitychange", notify);
}

/** Refreshes what is on screen whenever something in the team changes. */
export function useLiveUpdates(teamId: string): void {
  const [api, queries, queryClient] = [useApi(), useQueries(), useQueryClient()];
  // A browser allows six connections to a server, so a hidden tab gives its own up.
  const visible = useSyncExternalStore(
    onVisibilityChange,
    () => !document.hidden,
    () => false,
  );

  useEffect(() => {
    if (!visible) return;
    let pending: "job" | "record" | undefined;
    let refreshing = false;
    let reconnect: number | undefined;

    // One refresh at a time, so a burst of events neither floods the server nor keeps cancelling the answer.
    async function refresh(topic: "job" | "record"): Promise<void> {
      if (pending !== "record") pending = topic;
      if (refreshing) return;
      for (refreshing = true; pending;) {
        await new Promise((resolve) => setTimeout(resolve, GATHER_MS));
        const filter = pending === "job" ? queries.jobs.pathFilter() : undefined;
        pending = undefined;
        await queryClient.invalidateQueries(filter);
      }
      refreshing = false;
    }

    function connect(): { unsubscribe(): void } {
      return api.live.watch.subscribe(
        { teamId },
        {
          onData: ({ topic }) => void refresh(topic === "job" ? "job" : "record"),
          onError() {
            void refresh("record");
            reconnect = window.setTimeout(() => (subscription = connect()), RECONNECT_MS);
          },
        },
      );
    }

    let subscription = connect();
    return () => {
      clearTimeout(reconnect);
      subscription.unsubscribe();
    };
  }, [api, queries, queryClient, teamId, visible]);
}
