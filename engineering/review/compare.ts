import { statusText } from "@/messages/sheet";
import type { Locale } from "@/messages/text";
import type { Block } from "../sheet/blocks";
import { presentCheck, presentStep, presentTable } from "../sheet/present";
import { renderText, renderValue } from "../units/render-text";
import { linesOf, stretchesOf, wordsOf, type Stretch } from "./passages";

/** A value that differs between two revisions. One side is missing when it was added or removed. */
export type ValueChange = { section: string; label: string; before?: string; after?: string };
/** `id` is what makes it the same value in another revision. `state` tells changes that `shown` does not. */
export type NamedValue = { id: string; section: string; label: string; shown: string; state?: string };
/** Changed lines, word by word. `heading` is the last one above them. */
export type Hunk = { line: number; heading?: string; stretches: Stretch[] };

function valuesIn(block: Block, locale: Locale): Omit<NamedValue, "section">[] {
  switch (block.kind) {
    case "facts":
      return block.facts.map(({ label, value }) => {
        const words = renderText(label, locale);
        return { id: words, label: words, shown: renderValue(value, locale), state: JSON.stringify(value) };
      });
    case "steps":
      return block.steps.map((step) => {
        const { label, result } = presentStep(step, locale);
        return { id: step.name, label, shown: result };
      });
    case "checks":
      return block.checks.map((check) => {
        const { label, comparison } = presentCheck(check, locale);
        const verdict = renderText(statusText[check.status], locale);
        return { id: check.name, label, shown: comparison ? `${verdict}: ${comparison}` : verdict };
      });
    case "table": {
      const { title, rows } = presentTable(block.table, locale);
      return rows.map(([first, ...rest]) => ({
        ...{ id: `${block.table.name} ${first.text}`, label: `${title} · ${first.text}` },
        shown: rest.map(({ text }) => text).join(" | "),
      }));
    }
    default:
      return [];
  }
}

/** Every input, step, check and table row of a document's blocks. */
export function blockValues(blocks: Block[], locale: Locale): NamedValue[] {
  let [section, anchor] = ["", ""];
  return blocks.flatMap((block) => {
    if (block.kind === "heading") {
      anchor = block.id;
      if (!block.minor) section = renderText(block.text, locale);
    }
    return valuesIn(block, locale).map((value) => ({ ...value, section, id: `${anchor} ${block.kind} ${value.id}` }));
  });
}

/** The sentences of a document's blocks, a line each. */
export function blockWords(blocks: Block[], locale: Locale): string {
  const lines = blocks.flatMap((block) => {
    if (block.kind === "paragraph") return [block.text];
    if (block.kind === "callout") return [block.title, ...(block.text ? [block.text] : [])];
    if (block.kind === "pictures") return block.pictures.map(({ caption }) => caption);
    return block.kind === "list" ? block.items : [];
  });
  return lines.map((line) => `${renderText(line, locale)}\n`).join("");
}

/** Values with the same id are paired in order, after setting aside those that are on both sides. */
export function valueChanges(before: NamedValue[], after: NamedValue[]): ValueChange[] {
  const unmatched = new Map<string, NamedValue[]>();
  for (const value of before) unmatched.set(value.id, [...(unmatched.get(value.id) ?? []), value]);
  const changed = after.filter(({ id, shown, state }) => {
    const candidates = unmatched.get(id) ?? [];
    const same = candidates.findIndex((old) => old.shown === shown && old.state === state);
    return same < 0 || !candidates.splice(same, 1);
  });
  const paired = changed.map(({ id, section, label, shown }) => ({
    ...{ section, label, before: unmatched.get(id)?.shift()?.shown, after: shown },
  }));
  return [
    ...paired,
    ...[...unmatched.values()].flat().map(({ section, label, shown }) => ({ section, label, before: shown })),
  ];
}

export function hunksBetween(before: string, after: string): Hunk[] {
  const [old, now] = [before, after].map((text) => linesOf(text.endsWith("\n") || !text ? text : `${text}\n`));
  let [line, heading]: [number, string | undefined] = [1, undefined];
  return stretchesOf(old, now).flatMap((lines) => {
    const start = { line, heading };
    line += linesOf(lines.after).length;
    heading = [...lines.after.matchAll(/^#{1,6} +([^{\n]+)/gm)].at(-1)?.[1].trim() ?? heading;
    return lines.isKept ? [] : [{ ...start, stretches: stretchesOf(wordsOf(lines.before), wordsOf(lines.after)) }];
  });
}
