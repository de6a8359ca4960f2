"use client";
import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { Upload, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useApi, useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { nameOf } from "@/app/_lib/upload";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { FileButton } from "@/app/_ui/file-button";
import { Callout, ProgressBar } from "@/app/_ui/status";
import { partCount } from "@/formats/upload-parts";
import { datasetText, recordingText, uploadText as text } from "@/messages/datasets";
import { shellText } from "@/messages/shell";
import { fill, type Quantity } from "@/messages/text";
import type { UploadState } from "@/server/datasets/resumable";
import { useTeam } from "../../_shell/team";
import { useTransfers, type Transfer } from "./use-transfers";

function percent(share: number): Quantity {
  return { value: Math.floor(100 * share) / 100, unit: "%" };
}

function Progress({ active }: { active: Transfer[] }): ReactNode {
  const [say, [{ file, stage, share }]] = [useSay(), active];
  return (
    <div className="flex items-center gap-2">
      <div className="flex min-w-0 flex-1 flex-col gap-1 text-sm">
        <p className={clsx("tabular-nums", stage === "waiting" && "text-warn")}>
          {say(fill(text[stage], { name: file.name, share: percent(share) }))}
          {active.length > 1 && (
            <span className="text-muted"> · {say(fill(text.more, { count: active.length - 1 }))}</span>
          )}
        </p>
        <ProgressBar share={share} label={file.name} />
      </div>
      {stage !== "storing" && (
        <Button
          iconOnly
          look="quiet"
          icon={X}
          label={text.stop}
          onClick={() => active.forEach(({ stop }) => stop.abort())}
        />
      )}
    </div>
  );
}

/** Takes a test run's recordings or, without one, the zip of a dataset. */
export function Uploader({
  testRunId,
  onDone,
}: {
  testRunId: string | null;
  onDone?(recordId: string): void;
}): ReactNode {
  const [api, say, { teamId }] = [useApi(), useSay(), useTeam()];
  const { transfers, send, dismiss } = useTransfers(testRunId, onDone);
  const { data: unfinished = [] } = useQuery(useQueries().uploads.unfinished.queryOptions({ teamId, testRunId }));
  const discard = useAction((id: string) => api.uploads.discard.mutate({ teamId, id }));
  const [over, setOver] = useState(false);
  const active = transfers.filter(({ problem }) => !problem);
  const isOf = (upload: UploadState, file: File): boolean =>
    upload.name === nameOf(file).normalize("NFC") && upload.size === file.size;

  function giveUp(file: File): void {
    const upload = unfinished.find((one) => isOf(one, file));
    if (upload) discard.run(upload.id);
    dismiss(file);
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
          send([...event.dataTransfer.files]);
        }}
        className={clsx(
          "flex flex-wrap items-center justify-center gap-x-4 gap-y-2 rounded-lg border border-dashed p-5",
          over ? "border-accent bg-accent/8" : "border-edge",
        )}
      >
        <Upload aria-hidden className="size-5 text-muted" />
        <div>
          <p className="font-medium">{say(testRunId ? recordingText.drop : datasetText.dropZip)}</p>
          <p className="text-sm text-muted">{say(testRunId ? recordingText.dropHint : datasetText.dropZipHint)}</p>
        </div>
        <FileButton multiple label={recordingText.choose} onFiles={send} />
      </div>
      {active.length > 0 && <Progress active={active} />}
      {transfers.map(
        ({ file, problem }, at) =>
          problem && (
            <Callout key={at} alert mood="fail" title={file.name} text={problem}>
              <Button label={shellText.retry} onClick={() => send([file])} />
              <Button look="quiet" label={recordingText.dismiss} onClick={() => giveUp(file)} />
            </Callout>
          ),
      )}
      {unfinished
        .filter((upload) => !transfers.some(({ file }) => isOf(upload, file)))
        .map(({ id, name, size, checksums, isTakenIn }) =>
          isTakenIn ? (
            <Callout key={id} mood="waiting" title={fill(text.storing, { name })} />
          ) : (
            <Callout
              key={id}
              mood="waiting"
              title={fill(text.unfinished, { name, share: percent(checksums.length / (partCount(size) || 1)) })}
              text={text.unfinishedHint}
            >
              <FileButton label={text.resume} onFiles={send} />
              <Button look="quiet" label={text.discard} onClick={() => discard.run(id)} />
            </Callout>
          ),
        )}
    </div>
  );
}
