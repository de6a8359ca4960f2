"use client";
import { createElement, useCallback, useState, type ReactNode, type RefCallback } from "react";
import { TONES, type Palette, type SvgNode } from "@/engineering/figures/svg";

export const THEME_PALETTE = Object.fromEntries(TONES.map((tone) => [tone, `var(--color-${tone})`])) as Palette;

export function svgElement(node: SvgNode | string): ReactNode {
  return typeof node === "string" ? node : createElement(node.tag, node.attributes, ...node.children.map(svgElement));
}

/** Figures are laid out at their real width, so their text keeps its size on a phone. */
export function useWidth(): [number, RefCallback<HTMLElement>] {
  const [width, setWidth] = useState(0);
  const measure = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [Math.max(width, 240), measure];
}
