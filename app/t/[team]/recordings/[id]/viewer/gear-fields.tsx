"use client";
import { useState, type ReactNode } from "react";
import { useLocale, useSay } from "@/app/_lib/session";
import { useUrlState } from "@/app/_lib/use-url-state";
import { TextField } from "@/app/_ui/field";
import { QuantityField } from "@/app/_ui/quantity-field";
import { quantityInput, typedNumber } from "@/engineering/method/draft";
import { gearCursors } from "@/engineering/signal/gear-cursors";
import { parseQuantity } from "@/engineering/units/quantity";
import { RPM } from "@/engineering/units/unit";
import { fill, joined, type Text } from "@/messages/text";
import { viewerText as text } from "@/messages/viewer";

export type Marker = { at: number; label: Text; isSideband: boolean };

const COUNTS = {
  teeth: { least: 1, most: 2000, usual: undefined },
  matingTeeth: { least: 1, most: 2000, usual: undefined },
  harmonics: { least: 1, most: 50, usual: 5 },
  sidebands: { least: 0, most: 10, usual: 3 },
};
type Count = keyof typeof COUNTS;

function countIn(typed: string | undefined, name: Count): number | undefined {
  const count = typed?.trim() ? Number(typed) : NaN;
  return Number.isInteger(count) && count >= COUNTS[name].least && count <= COUNTS[name].most ? count : undefined;
}

/** The cursors that the address asks for. It holds the speed in rpm, so a link means the same in both languages. */
export function useMarkers(): Marker[] {
  const [get] = useUrlState();
  const count = (name: Count): number | undefined => countIn(get(name), name) ?? COUNTS[name].usual;
  const [speed, teeth] = [Number(get("rpm")) / 60, count("teeth")];
  if (!(speed > 0)) return [];
  const gearing = {
    speed,
    teeth,
    matingTeeth: count("matingTeeth"),
    harmonics: count("harmonics")!,
    sidebands: count("sidebands")!,
  };
  return gearCursors(gearing).map(({ frequency, order, sideband }) => {
    const harmonic = fill(teeth ? text.meshOrder : text.shaftOrder, { order });
    const label = sideband ? joined(harmonic, Math.abs(sideband), sideband > 0 ? " + " : " − ") : harmonic;
    return { at: frequency, label, isSideband: sideband !== 0 };
  });
}

export function GearFields(): ReactNode {
  const [[get, change], locale, say] = [useUrlState(), useLocale(), useSay()];
  // The address follows a moment later, which would make the caret jump.
  const [typed, setTyped] = useState<Partial<Record<Count | "speed", string>>>({});
  const rpm = Number(get("rpm"));
  const speed = typed.speed ?? (rpm > 0 ? typedNumber(rpm, locale) : "");

  function rpmOf(words: string): number | undefined {
    const read = parseQuantity(String(quantityInput(words, "rpm", locale)), "rpm");
    return "value" in read && read.value > 0 ? Number((read.value / RPM).toPrecision(10)) : undefined;
  }
  return (
    <div className="flex flex-col gap-1.5">
      <div className="grid grid-cols-2 gap-3 md:grid-cols-5">
        <QuantityField
          label={text.speed}
          unit="rpm"
          value={speed}
          problem={speed.trim() && !rpmOf(speed) ? text.badSpeed : undefined}
          onChange={(value) => {
            setTyped({ ...typed, speed: value });
            change({ rpm: rpmOf(value) });
          }}
        />
        {(Object.keys(COUNTS) as Count[]).map((name) => {
          const [{ least, most, usual }, value] = [COUNTS[name], typed[name] ?? get(name) ?? ""];
          return (
            <TextField
              key={name}
              label={text[name]}
              inputMode="numeric"
              placeholder={usual?.toString()}
              value={value}
              problem={
                value && countIn(value, name) === undefined ? fill(text.wholeNumber, { least, most }) : undefined
              }
              onChange={(next) => {
                setTyped({ ...typed, [name]: next });
                change({ [name]: next });
              }}
            />
          );
        })}
      </div>
      <p className="text-xs text-muted">{say(text.cursorsHint)}</p>
    </div>
  );
}
