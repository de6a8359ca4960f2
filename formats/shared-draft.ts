import type * as Y from "yjs";
import { reportSettings, type ReportSettings } from "./report/source";

/** The shared parts of a design report's Yjs document. They are stored under these names. */
export function draftParts(doc: Y.Doc): { markdown: Y.Text; bibliography: Y.Text; settings: Y.Map<string> } {
  return {
    markdown: doc.getText("markdown"),
    bibliography: doc.getText("bibliography"),
    settings: doc.getMap("settings"),
  };
}

/** Of the same length, so offsets hold, and without what PostgreSQL cannot store. */
export function textOf(shared: Y.Text): string {
  return shared.toJSON().replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}

/** An editor counts a line's end as one character, so no carriage return may enter. */
export function replaceText(shared: Y.Text, from: number, to: number, replacement: string): void {
  shared.delete(from, to - from);
  shared.insert(from, replacement.replace(/\r\n?/g, "\n"));
}

/** Settings that no version of Prumo would have written count as not given. */
export function settingsOf(stored: Record<string, unknown>): ReportSettings {
  return reportSettings.safeParse(stored).data ?? reportSettings.parse({});
}
