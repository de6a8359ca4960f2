"use client";
import type { ReactNode } from "react";
import { drawingSvg, type Drawing } from "@/engineering/figures/drawing";
import { useLocale, useSay } from "../_lib/session";
import { SceneView } from "./scene-view";
import { svgElement, THEME_PALETTE, useWidth } from "./svg-view";

function StillView({ drawing }: { drawing: Drawing }): ReactNode {
  const [[width, measure], locale, title] = [useWidth(), useLocale(), useSay()(drawing.title)];
  return (
    <figure>
      <figcaption className="mb-1 text-sm font-medium">{title}</figcaption>
      <div ref={measure} role="img" aria-label={title} className="overflow-hidden">
        {svgElement(drawingSvg(drawing, locale, THEME_PALETTE, width))}
      </div>
    </figure>
  );
}

export function DrawingView({ drawing }: { drawing: Drawing }): ReactNode {
  return drawing.scene ? <SceneView scene={drawing.scene} title={drawing.title} /> : <StillView drawing={drawing} />;
}
