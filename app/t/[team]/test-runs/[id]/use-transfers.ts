import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { problemsIn, useApi } from "@/app/_lib/api";
import { sendFile, type Stage } from "@/app/_lib/resumable-upload";
import type { Text } from "@/messages/text";
import { useTeam } from "../../_shell/team";

export type Transfer = { file: File; stop: AbortController; stage: Stage; share: number; problem?: Text };
type Transfers = { transfers: Transfer[]; send(files: File[]): void; dismiss(file: File): void };

/** Sends files one after the other. A failed one stays in the list, with its problem, until it is dismissed. */
export function useTransfers(testRunId: string | null, onDone?: (recordId: string) => void): Transfers {
  const [api, queryClient, { teamId }] = [useApi(), useQueryClient(), useTeam()];
  const [transfers, setTransfers] = useState<Transfer[]>([]);
  const [queue, isShown] = [useRef(Promise.resolve()), useRef(false)];
  const dismiss = (file: File): void => setTransfers((all) => all.filter((one) => one.file !== file));

  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, [isShown]);

  async function run({ file, stop: { signal } }: Transfer): Promise<void> {
    const update = (changes: Partial<Transfer>): void =>
      setTransfers((all) => all.map((one) => (one.file === file ? { ...one, ...changes } : one)));
    const report = (stage: Stage, share?: number): void => update({ stage, ...(share !== undefined && { share }) });
    // Not an effect: the upload goes on while the user looks at other pages.
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    try {
      const recordId = await sendFile(api, teamId, testRunId, file, { signal, report });
      if (isShown.current) onDone?.(recordId);
    } catch (error) {
      if (!signal.aborted) return update({ problem: problemsIn(error)[0].text });
    } finally {
      window.removeEventListener("beforeunload", warn);
      await queryClient.invalidateQueries({ queryKey: [["uploads"]] });
    }
    dismiss(file);
  }

  function send(files: File[]): void {
    const added = files.map((file): Transfer => ({ file, stop: new AbortController(), stage: "sending", share: 0 }));
    setTransfers((all) => [...all.filter(({ file }) => !files.includes(file)), ...added]);
    for (const transfer of added) queue.current = queue.current.then(() => run(transfer));
  }
  return { transfers, send, dismiss };
}
