import { setTimeout as sleep } from "node:timers/promises";
import { log } from "@/server/platform/log";

export type Chore = (signal: AbortSignal) => Promise<unknown>;

/** Runs them now and every hour, until the returned function is called. */
export function repeatHourly(chores: Chore[]): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  async function repeat(): Promise<void> {
    while (!signal.aborted) {
      for (const chore of chores)
        await chore(signal).catch((err: unknown) => {
          if (!signal.aborted) log.error({ err }, "Upkeep failed; it will be tried again in an hour");
        });
      await sleep(3600_000, undefined, { signal }).catch(() => {});
    }
  }
  const repeating = repeat();
  return () => {
    stopping.abort();
    return repeating;
  };
}
