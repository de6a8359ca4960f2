"use client";
import clsx from "clsx";
import { Upload } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { problemsIn } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { uploadFile } from "@/app/_lib/upload";
import { Button } from "@/app/_ui/button";
import { FileButton } from "@/app/_ui/file-button";
import { Callout, ProgressBar } from "@/app/_ui/status";
import { recordingText as text } from "@/messages/datasets";
import { shellText } from "@/messages/shell";
import type { Text } from "@/messages/text";
import { useTeam } from "../../_shell/team";

type Transfer = { file: File; share: number; problem?: Text };

export function Uploader({ testRunId }: { testRunId: string }): ReactNode {
  const [say, { teamId }] = [useSay(), useTeam()];
  const [transfers, setTransfers] = useState<Transfer[]>([]);
  const [over, setOver] = useState(false);
  const queue = useRef(Promise.resolve());
  const active = transfers.filter(({ problem }) => !problem);
  const busy = active.length > 0;

  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    if (busy) window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [busy]);

  function update(file: File, transfer?: Omit<Transfer, "file">): void {
    setTransfers((all) => all.flatMap((one) => (one.file !== file ? [one] : transfer ? [{ file, ...transfer }] : [])));
  }

  function upload(files: File[]): void {
    setTransfers((all) => [
      ...all.filter(({ file }) => !files.includes(file)),
      ...files.map((file) => ({ file, share: 0 })),
    ]);
    for (const file of files) {
      queue.current = queue.current.then(async () => {
        const sending = uploadFile("recordings", { teamId, testRunId }, file, (share) => update(file, { share }));
        const problem = await sending.then(
          () => undefined,
          (error: unknown) => problemsIn(error)[0].text,
        );
        update(file, problem && { share: 0, problem });
      });
    }
  }

  return (
    <div className="flex flex-col gap-2 px-4 pt-4">
      <div
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          upload([...event.dataTransfer.files]);
        }}
        className={clsx(
          "flex flex-wrap items-center justify-center gap-x-4 gap-y-2 rounded-lg border border-dashed p-5",
          over ? "border-accent bg-accent/8" : "border-edge",
        )}
      >
        <Upload aria-hidden className="size-5 text-muted" />
        <div>
          <p className="font-medium">{say(text.drop)}</p>
          <p className="text-sm text-muted">{say(text.dropHint)}</p>
        </div>
        <FileButton multiple label={text.choose} onFiles={upload} />
      </div>
      {busy && (
        <div className="flex flex-col gap-1 text-sm">
          {active[0].file.name} {active.length > 1 && `(+${active.length - 1})`}
          <ProgressBar share={active[0].share} label={active[0].file.name} />
        </div>
      )}
      {transfers.map(
        ({ file, problem }, at) =>
          problem && (
            <Callout key={at} alert mood="fail" title={file.name} text={problem}>
              <Button label={shellText.retry} onClick={() => upload([file])} />
              <Button look="quiet" label={text.dismiss} onClick={() => update(file)} />
            </Callout>
          ),
      )}
    </div>
  );
}
