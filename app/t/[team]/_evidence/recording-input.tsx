"use client";
import { skipToken, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useQueries } from "@/app/_lib/api";
import { useSay } from "@/app/_lib/session";
import { noteAt, RemoveButton, type Props } from "@/app/_sheet/value-editor";
import { DialogButton } from "@/app/_ui/dialog";
import { evidenceText as text } from "@/messages/evidence";
import { KIND_ICONS } from "../_records/kind-icons";
import { RecordPicker } from "../_records/record-picker";
import { useTeam } from "../_shell/team";

/** A method's input that is one of the team's recordings. */
export function RecordingInput({ field, draft, onChange, notes, path, item }: Props<"recording">): ReactNode {
  const [say, { teamId }] = [useSay(), useTeam()];
  const fixed = notes.fixedRecordings?.find((used) => used.field === path);
  const id = typeof draft === "string" && /^[\da-f-]{36}$/.test(draft) ? draft : undefined;
  const { data } = useQuery(useQueries().recordings.get.queryOptions(id && !fixed ? { teamId, id } : skipToken));
  const problem = noteAt(notes.problems, path);
  const note = problem ?? noteAt(notes.warnings, path);
  const label = item?.label ?? field.label;
  return (
    <div role="group" aria-label={say(label)} className="col-span-2 flex min-w-0 flex-col gap-1">
      <p className="text-sm font-medium">{say(label)}</p>
      <div className="flex gap-1">
        <DialogButton
          icon={KIND_ICONS.recording}
          label={(fixed ?? data)?.name ?? text.chooseRecording}
          title={text.chooseRecording}
          disabled={notes.fixedRecordings !== undefined}
          className="min-w-0 flex-1 justify-start! font-normal wrap-anywhere"
        >
          {(close) => (
            <RecordPicker
              kind="recording"
              onPick={(hit) => {
                onChange(hit.id);
                close();
              }}
            />
          )}
        </DialogButton>
        {(item ?? (field.optional && id)) && (
          <RemoveButton label={label} onRemove={item?.onRemove ?? (() => onChange(""))} />
        )}
      </div>
      {note && <p className={`text-xs ${problem ? "text-fail" : "text-warn"}`}>{say(note)}</p>}
    </div>
  );
}
