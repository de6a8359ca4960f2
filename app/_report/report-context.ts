import { createContext, type MouseEvent } from "react";
import type { Span } from "@/engineering/report/tree";
import type { Locale } from "@/messages/text";

export type Handlers = { language: Locale; pictureUrl(fileId: string): string; onLive?(key: string): void };

export const ReportContext = createContext<Handlers>({ language: "pt-BR", pictureUrl: () => "" });
/** Apart, so that a change of it draws only the live numbers again. */
export const OutdatedContext = createContext<ReadonlySet<string>>(new Set());

/** What source-range.ts reads. */
export function sourceOf({ from, to }: Span, base: number): { "data-from": number; "data-to": number } {
  return { "data-from": from - base, "data-to": to - base };
}

/** Scrolls within this report, which may be one of two on the page, and leaves the address alone. */
export function follow(event: MouseEvent<HTMLElement>, target: string): void {
  event.preventDefault();
  const report = event.currentTarget.closest(".report");
  report?.querySelector(`[data-anchor="${CSS.escape(target)}"]`)?.scrollIntoView({ block: "center" });
}
