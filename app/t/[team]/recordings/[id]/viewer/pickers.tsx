"use client";
import { Layers, X } from "lucide-react";
import type { ReactNode } from "react";
import { useSay } from "@/app/_lib/session";
import { Button } from "@/app/_ui/button";
import { DialogButton } from "@/app/_ui/dialog";
import { SelectField } from "@/app/_ui/field";
import { recordingText } from "@/messages/datasets";
import { shellText } from "@/messages/shell";
import { fill, type TextValue } from "@/messages/text";
import { viewerText as text } from "@/messages/viewer";
import { RecordPicker } from "../../../_records/record-picker";
import { TONES } from "./traces";

export const [MOST_CHARTS, MOST_OVERLAYS] = [8, TONES.length - 1];

export function Toggle({ label, isOn, onClick }: { label: TextValue; isOn: boolean; onClick(): void }): ReactNode {
  return (
    <Button
      label={label}
      aria-pressed={isOn}
      onClick={onClick}
      className="aria-pressed:border-accent aria-pressed:bg-accent/10 aria-pressed:text-accent"
    />
  );
}

/** A button for each of a few channels; of many, the chosen ones and a list of the rest. */
export function ChannelPicker({
  names,
  chosen,
  onChange,
}: {
  names: string[];
  chosen: number[];
  onChange(chosen: number[]): void;
}): ReactNode {
  const [say, all] = [useSay(), [...names.keys()]];
  const isFew = names.length <= MOST_CHARTS;
  function toggle(at: number): void {
    const next = chosen.includes(at) ? chosen.filter((one) => one !== at) : [...chosen.slice(1 - MOST_CHARTS), at];
    if (next.length) onChange(next.sort((a, b) => a - b));
  }
  if (names.length < 2) return null;
  const others = all.filter((at) => !chosen.includes(at)).map((at) => ({ value: String(at), label: names[at] }));
  return (
    <div role="group" aria-label={say(recordingText.channels)} className="flex min-w-0 flex-wrap gap-1">
      {(isFew ? all : chosen).map((at) => (
        <Toggle key={at} label={names[at]} isOn={chosen.includes(at)} onClick={() => toggle(at)} />
      ))}
      {!isFew && (
        <SelectField
          hideLabel
          label={text.otherChannel}
          value=""
          options={[{ value: "", label: text.otherChannel }, ...others]}
          onChange={(at) => toggle(Number(at))}
        />
      )}
    </div>
  );
}

export function OverlayPicker({
  overlays,
  onChange,
}: {
  overlays: { id: string; name: TextValue }[];
  onChange(ids: string[]): void;
}): ReactNode {
  const [say, ids] = [useSay(), overlays.map(({ id }) => id)];
  return (
    <>
      {overlays.map(({ id, name }) => (
        <Button
          key={id}
          icon={X}
          label={name}
          aria-label={say(fill(shellText.remove, { label: name }))}
          onClick={() => onChange(ids.filter((one) => one !== id))}
        />
      ))}
      <DialogButton look="quiet" icon={Layers} label={text.overlay} disabled={ids.length >= MOST_OVERLAYS}>
        {(close) => (
          <RecordPicker
            kind="recording"
            onPick={({ id }) => {
              onChange([...ids, id]);
              close();
            }}
          />
        )}
      </DialogButton>
    </>
  );
}
