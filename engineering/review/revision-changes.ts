import { compareText as text } from "@/messages/review";
import type { Locale, Text } from "@/messages/text";
import type { Cited } from "../report/tree";
import type { Block } from "../sheet/blocks";
import { renderText } from "../units/render-text";
import {
  blockValues,
  blockWords,
  hunksBetween,
  valueChanges,
  type Hunk,
  type NamedValue,
  type ValueChange,
} from "./compare";

export type Compared = {
  title: string;
  blocks: Block[];
  /** Of a design report. */
  written?: { markdown: string; bibliography: string; settings: object; pictures: Record<string, { sha256: string }> };
  numbers: { key: string; label: Text; lineage: string; cited: Cited }[];
};
/** `behind` are the changes on a design report's cited sheets. */
export type RevisionChanges = {
  numbers: ValueChange[];
  behind: ValueChange[];
  words: Hunk[];
  bibliography: Hunk[];
  other: ValueChange[];
};

function citedValues({ numbers }: Compared, locale: Locale): NamedValue[] {
  return numbers.map(({ label, lineage, cited }) => ({
    ...{ id: lineage, section: "", label: renderText(label, locale) },
    ...(cited.kind === "inline"
      ? { shown: renderText(cited.text, locale) }
      : { shown: renderText(cited.title, locale), state: JSON.stringify(cited.blocks) }),
  }));
}

/** As a reader sees it: each live number is its true value, and no key shows. */
function wordsOf({ written, numbers, blocks }: Compared, locale: Locale): string {
  if (!written) return blockWords(blocks, locale);
  const byKey = new Map(numbers.map((number) => [number.key, number]));
  return written.markdown
    .replace(/\[(?:\\.|[^[\]\\\n])*\]\{live=([a-z\d]+)\}/g, (mark, key: string) => {
      const cited = byKey.get(key)?.cited;
      return cited?.kind === "inline" ? renderText(cited.text, locale) : mark;
    })
    .replace(/\blive=([a-z\d]+)/g, (mark, key: string) =>
      byKey.has(key) ? renderText(byKey.get(key)!.label, locale) : mark,
    );
}

function otherValues({ title, written }: Compared, locale: Locale): NamedValue[] {
  const named = (label: string, shown: string, state?: string): NamedValue => ({
    id: label,
    section: "",
    label,
    shown,
    state,
  });
  return [
    named(renderText(text.title, locale), title),
    ...(written ? [named(renderText(text.layout, locale), Object.values(written.settings).sort().join(", "))] : []),
    ...Object.entries(written?.pictures ?? {}).map(([path, { sha256 }]) =>
      named(path, renderText(text.picture, locale), sha256),
    ),
  ];
}

export function revisionChanges(before: Compared, after: Compared, locale: Locale): RevisionChanges {
  const changed = (valuesOf: (revision: Compared, locale: Locale) => NamedValue[]): ValueChange[] =>
    valueChanges(valuesOf(before, locale), valuesOf(after, locale));
  const inBlocks = changed(({ blocks }) => blockValues(blocks, locale));
  return {
    numbers: after.written ? changed(citedValues) : inBlocks,
    behind: after.written ? inBlocks : [],
    words: hunksBetween(wordsOf(before, locale), wordsOf(after, locale)),
    bibliography: hunksBetween(before.written?.bibliography ?? "", after.written?.bibliography ?? ""),
    other: changed(otherValues),
  };
}
