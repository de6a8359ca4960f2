"use client";
import { useState, type PointerEvent, type ReactNode } from "react";
import type { Point } from "@/engineering/figures/drawing";
import { pathThrough } from "@/engineering/figures/svg";
import { MOST_SIGNATURE_POINTS, valuesOf } from "@/engineering/inspection/entries";
import { fieldAppText as text } from "@/messages/inspections";
import { useSay } from "../_lib/session";
import { Button } from "../_ui/button";
import { TextField } from "../_ui/field";
import { UnlessInConflict } from "./conflict";
import type { Sitting } from "./inspection-form";

const [WIDTH, HEIGHT] = [1000, 400];

function pointOf({ clientX, clientY, currentTarget }: PointerEvent): Point {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const within = (share: number, size: number): number => Math.round(size * Math.min(1, Math.max(0, share)));
  return [within((clientX - left) / width, WIDTH), within((clientY - top) / height, HEIGHT)];
}

export function SignaturePad({ sitting }: { sitting: Sitting }): ReactNode {
  const say = useSay();
  const { name, strokes } = valuesOf(sitting.heads, "signature")[0] ?? { name: "", strokes: [] };
  const [stroke, setStroke] = useState<Point[]>();
  const room = MOST_SIGNATURE_POINTS - strokes.flat().length;

  function begin(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    setStroke([pointOf(event), pointOf(event)]);
  }
  function end(): void {
    if (stroke && room > 1) sitting.put("signature", "", { name, strokes: [...strokes, stroke.slice(0, room)] });
    setStroke(undefined);
  }

  return (
    <div className="flex flex-col gap-2 rounded-lg border bg-paper p-3">
      <UnlessInConflict sitting={sitting} kind="signature" subject="" describe={(value) => value?.name || "–"}>
        <TextField
          label={text.signerName}
          value={name}
          onChange={(typed) => sitting.put("signature", "", { name: typed.slice(0, 200), strokes })}
        />
        <svg
          role="img"
          aria-label={say(text.signHere)}
          viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
          onPointerDown={begin}
          onPointerMove={(event) => stroke && setStroke([...stroke, pointOf(event)])}
          onPointerUp={end}
          onPointerCancel={end}
          className="w-full touch-none rounded-md border border-dashed border-edge"
        >
          <path
            d={[...strokes, stroke ?? []].map(pathThrough).join("")}
            strokeWidth={6}
            strokeLinecap="round"
            strokeLinejoin="round"
            className="fill-none stroke-ink"
          />
        </svg>
        <div className="flex items-center justify-between text-sm text-muted">
          {say(text.signHere)}
          <Button look="quiet" label={text.clear} onClick={() => sitting.put("signature", "", { name, strokes: [] })} />
        </div>
      </UnlessInConflict>
    </div>
  );
}
