"use client";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { useAction } from "@/app/_lib/use-action";
import { Button } from "@/app/_ui/button";
import { calculationText } from "@/messages/calculations";
import { shellText } from "@/messages/shell";
import { studyText } from "@/messages/studies";

type Props = {
  /** The version that the typing started from, and the record's own. */
  versions: [started: number, current: number];
  isValid: boolean;
  save(version: number): Promise<unknown>;
  discard(): void;
};

/** Stays in sight while there is a draft. */
export function SaveBar({ versions: [started, current], isValid, save, discard }: Props): ReactNode {
  const { run, pending, problems, code } = useAction((version: number) => save(version).then(discard), {
    inline: true,
  });
  const fault = isValid ? problems[0]?.text : calculationText.fixFields;
  return (
    <div className="sticky bottom-2 z-10 flex flex-wrap items-center justify-end gap-2 rounded-lg border bg-paper p-2.5 shadow-lg">
      <p role="status" className={`flex-1 basis-48 pl-1.5 ${fault ? "text-fail" : "text-muted"}`}>
        {useSay()(fault ?? studyText.unsaved)}
      </p>
      <Button label={calculationText.discard} onClick={discard} />
      {code === "CONFLICT" && started !== current ? (
        <Button
          look="danger"
          label={shellText.saveAnyway}
          disabled={!isValid}
          pending={pending}
          onClick={() => run(current)}
        />
      ) : (
        <Button
          look="primary"
          label={shellText.save}
          disabled={!isValid}
          pending={pending}
          onClick={() => run(started)}
        />
      )}
    </div>
  );
}
