import { basisText, sheetText } from "@/messages/sheet";
import { fill, joined, type Text, type TextValue } from "@/messages/text";
import type { Drawing } from "../figures/drawing";
import type { Plot } from "../figures/plot";
import type { Report } from "../report/tree";
import { worstStatus, type Check, type Sheet, type Source, type Status, type Step, type Table } from "./sheet";

/** A stored JPEG. */
export type Picture = { fileId: string; sha256: string; caption: Text };
export type Fact = { label: Text; value: TextValue; symbol?: string };

/**
 * What every kind of document is made of; the page and the PDF are both drawn from these. Revisions store them,
 * so a kind or field is only ever added. A heading's `id` is what a review thread is anchored to.
 */
export type Block =
  | { kind: "heading"; id: string; text: Text; minor?: true }
  | { kind: "pageBreak" }
  | { kind: "paragraph"; text: Text }
  | { kind: "callout"; status: Status; title: Text; text?: Text }
  | { kind: "list"; items: Text[] }
  | { kind: "facts"; facts: Fact[] }
  | { kind: "table"; table: Table }
  | { kind: "plot"; plot: Plot }
  | { kind: "drawing"; drawing: Drawing }
  | { kind: "pictures"; pictures: Picture[] }
  | { kind: "steps"; steps: Step[] }
  | { kind: "checks"; checks: Check[] }
  | { kind: "report"; report: Report };

/** A heading with its blocks, or nothing when there are none. */
export function section(id: string, text: Text, blocks: Block[]): Block[] {
  return blocks.length ? [{ kind: "heading", id, text }, ...blocks] : [];
}

export function listBlock(items: Text[]): Block[] {
  return items.length ? [{ kind: "list", items }] : [];
}

function checksSummary(checks: Check[]): Block[] {
  const status = worstStatus(checks);
  if (!status) return [];
  const counted = (wanted: Status): number => checks.filter((check) => check.status === wanted).length;
  const { allPass, someWarn, someFail, someUnknown } = sheetText;
  const title = { pass: allPass, warn: someWarn, fail: someFail, unknown: someUnknown }[status];
  const counts = { count: checks.length, failed: counted("fail"), unknown: counted("unknown") };
  return [{ kind: "callout", status, title: fill(title, counts) }];
}

function sourceNotes(cited: { source: Source }[]): Text[] {
  const distinct = new Map(cited.map(({ source }) => [JSON.stringify(source), source]));
  return [...distinct.values()].map(({ name, basis }) => joined(name, basisText[basis], ". "));
}

/** A sheet as a document shows it. Beside its form, the inputs would only repeat what was typed. */
export function sheetBlocks(sheet: Sheet, { withInputs = true } = {}): Block[] {
  const { checks, steps, inputs } = sheet;
  return [
    ...checksSummary(checks),
    ...sheet.warnings.map(({ text }): Block => ({ kind: "callout", status: "warn", title: text })),
    ...section("checks", sheetText.checks, checks.length ? [{ kind: "checks", checks }] : []),
    ...section("inputs", sheetText.inputs, withInputs ? [{ kind: "facts", facts: inputs }] : []),
    ...sheet.drawings.map((drawing): Block => ({ kind: "drawing", drawing })),
    ...section("steps", sheetText.steps, steps.length ? [{ kind: "steps", steps }] : []),
    ...sheet.tables.map((table): Block => ({ kind: "table", table })),
    ...sheet.plots.map((plot): Block => ({ kind: "plot", plot })),
    ...section("assumptions", sheetText.assumptions, listBlock(sheet.assumptions)),
    ...section("sources", sheetText.sources, listBlock(sourceNotes([...steps, ...checks]))),
  ];
}
