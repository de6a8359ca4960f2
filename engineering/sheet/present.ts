import { basisMarkText, statusText } from "@/messages/sheet";
import type { Locale } from "@/messages/text";
import { digitsToTellApart, formatQuantity } from "../units/format";
import { renderText, renderValue } from "../units/render-text";
import { fromSi } from "../units/unit";
import { parseFormula } from "./formula";
import type { Cell, Check, Source, Status, Step, Table } from "./sheet";
import { expressionTex, symbolTex } from "./tex";

// The wording and rounding of a sheet's parts, shared by the page, the PDF and the terminal.

export type ShownCell = { text: string; status?: Status };
export type ShownTable = { title: string; columns: { label: string; numeric: boolean }[]; rows: ShownCell[][] };
export type ShownStep = { label: string; formula: string; numbers?: string; result: string; source: string };
export type ShownCheck = {
  label: string;
  status: Status;
  verdict: string;
  source: string;
  comparison?: string;
  utilisation?: { share: number; text: string };
  advice?: string;
  caveats: string[];
};

function presentCell(cell: Cell, locale: Locale): ShownCell {
  if (cell === null) return { text: "–" };
  if (typeof cell === "object" && "status" in cell) {
    return { text: renderText(cell.label ?? statusText[cell.status], locale), status: cell.status };
  }
  return { text: renderValue(cell, locale) };
}

function isNumeric(cell: Cell): boolean {
  return cell === null || typeof cell === "number" || (typeof cell === "object" && "unit" in cell);
}

export function presentTable({ title, columns, rows }: Table, locale: Locale): ShownTable {
  return {
    title: renderText(title, locale),
    columns: columns.map((label, at) => ({
      label: renderText(label, locale),
      numeric: at > 0 && rows.every((row) => isNumeric(row[at])),
    })),
    rows: rows.map((row) => row.map((cell) => presentCell(cell, locale))),
  };
}

/** `formula` and `numbers` are TeX. */
export function presentStep(step: Step, locale: Locale): ShownStep {
  const symbol = symbolTex(step.symbol);
  const source = [step.note, step.source.name].flatMap((text) => (text ? [renderText(text, locale)] : [])).join(" · ");
  const shown = { label: renderText(step.label, locale), result: formatQuantity(step, locale), source };
  if (!step.formula) return { ...shown, formula: symbol };
  const { expression } = parseFormula(step.formula);
  return {
    ...shown,
    formula: `${symbol} = ${expressionTex(expression, locale)}`,
    numbers: `= ${expressionTex(expression, locale, step.variables)}`,
  };
}

function markedSource({ name, basis }: Source, locale: Locale): string {
  return renderText(name, locale) + (basis === "derived" ? "" : ` (${renderText(basisMarkText[basis], locale)})`);
}

export function presentCheck(check: Check, locale: Locale): ShownCheck {
  const { label, status, source, advice, comparison, caveats = [] } = check;
  const shown: ShownCheck = {
    label: renderText(label, locale),
    status,
    verdict: renderText(statusText[status], locale),
    source: markedSource(source, locale),
    advice: advice && renderText(advice, locale),
    caveats: caveats.map((caveat) => renderText(caveat, locale)),
  };
  if (!comparison) return shown;
  const { relation, demand, limit, unit, utilisation } = comparison;
  const digits = digitsToTellApart(fromSi(demand, unit), fromSi(limit, unit));
  const [met, unmet] = { atLeast: "≥<", atMost: "≤>", below: "<≥" }[relation];
  const sides = [demand, limit].map((value) => formatQuantity({ value, unit }, locale, digits));
  shown.comparison = sides.join(` ${status === "pass" ? met : unmet} `);
  if (utilisation !== null) {
    shown.utilisation = { share: utilisation, text: formatQuantity({ value: utilisation, unit: "%" }, locale, 3) };
  }
  return shown;
}
