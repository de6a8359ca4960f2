"use client";
import { useEffect, useRef, type ReactNode } from "react";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { useLocale } from "@/app/_lib/session";
import { axisTitle, type Axis } from "@/engineering/figures/plot";
import type { Tone } from "@/engineering/figures/svg";
import { formatNumber } from "@/engineering/units/format";
import type { Locale } from "@/messages/text";
import { digitsFor, type Range } from "./traces";
import type { Line } from "./use-lines";

/** Fixed, so that stacked charts line up and what is laid over one knows where its area is. */
export const MARGINS = { left: 72, right: 20, top: 8, bottom: 44 };
const [FONT, LABEL_SIZE] = ["11px 'Inter Variable', sans-serif", 18];

type Props = { lines: Line[]; x: Axis; y: Axis; range: Range; width: number; height: number };

function optionsFor(
  root: HTMLElement,
  tones: Tone[],
  titles: string[],
  isWhole: boolean,
  locale: Locale,
): Omit<uPlot.Options, "width" | "height"> {
  // A canvas takes no CSS variables, so each colour is resolved as it is drawn.
  const colour = (tone: Tone) => (): string => {
    root.style.color = `var(--color-${tone})`;
    return getComputedStyle(root).color;
  };
  const axis = (label: string, size: number): uPlot.Axis => ({
    ...{ label, size: size - LABEL_SIZE, labelSize: LABEL_SIZE, font: FONT, labelFont: FONT, gap: 4 },
    ...{ stroke: colour("muted"), grid: { stroke: colour("grid"), width: 1 }, ticks: { show: false } },
    values: (_, ticks, __, ___, step) => ticks.map((tick) => formatNumber(tick, locale, digitsFor(tick, step))),
  });
  const wholeSteps = Array.from({ length: 30 }, (_, at) => [1, 2, 5][at % 3] * 10 ** Math.floor(at / 3));
  const line = (tone: Tone): uPlot.Series => ({
    ...{ stroke: colour(tone), width: 1, spanGaps: true, alpha: tones.length > 1 ? 0.75 : 1 },
    points: { size: 5, space: 10, fill: colour(tone) },
  });
  return {
    ...{ legend: { show: false }, cursor: { show: false }, scales: { x: { time: false, auto: false } } },
    padding: [MARGINS.top, MARGINS.right, 0, 0],
    axes: [
      { ...axis(titles[0], MARGINS.bottom), space: 85, ...(isWhole && { incrs: wholeSteps }) },
      axis(titles[1], MARGINS.left),
    ],
    series: [{}, ...tones.map(line)],
  };
}

/** Only draws: the cursor and the gestures are the chart's. */
export function Canvas({ lines, x, y, range: [min, max], width, height }: Props): ReactNode {
  const [root, plot, locale] = [useRef<HTMLDivElement>(null), useRef<uPlot>(null), useLocale()];
  const [tones, xTitle, yTitle] = [lines.map(({ tone }) => tone).join(), axisTitle(x, locale), axisTitle(y, locale)];

  useEffect(() => {
    const options = optionsFor(root.current!, tones.split(",") as Tone[], [xTitle, yTitle], Boolean(x.whole), locale);
    const made = (plot.current = new uPlot({ ...options, width, height }, undefined, root.current!));
    const redraw = (): void => made.redraw(false);
    const [theme, system] = [new MutationObserver(redraw), matchMedia("(prefers-color-scheme: dark)")];
    theme.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    system.addEventListener("change", redraw);
    return () => {
      theme.disconnect();
      system.removeEventListener("change", redraw);
      made.destroy();
    };
  }, [root, plot, tones, xTitle, yTitle, x.whole, locale, width, height]);

  useEffect(() => {
    plot.current!.batch(() => {
      plot.current!.setData(uPlot.join(lines.map((line) => [line.x, line.y])), false);
      plot.current!.setScale("x", { min, max });
    });
  }, [plot, lines, min, max, xTitle, yTitle, locale, width, height]);

  return <div ref={root} />;
}
