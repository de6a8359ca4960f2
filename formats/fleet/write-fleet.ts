import writeExcelFile, { type Cell } from "write-excel-file/node";
import { renderText } from "@/engineering/units/render-text";
import { fleetFieldText, fleetFileText } from "@/messages/fleet-file";
import type { Locale } from "@/messages/text";
import { writeCsv } from "../table/write-table";
import { DATE_FIELDS, FLEET_FIELDS, type FleetField } from "./options";
import type { FleetRow } from "./read-fleet";
import { formatTaxId } from "./tax-id";

type Value = string | number | null;

const UNITS: Partial<Record<FleetField, string>> = { ratedLoad: " (kg)", speed: " (m/s)" };
const isDate = (field: FleetField): boolean => DATE_FIELDS.some((name) => name === field);

function csvCell(value: Value, field: FleetField, locale: Locale): Value {
  if (typeof value !== "string") return value;
  if (isDate(field)) return locale === "en" ? value : value.split("-").reverse().join("/");
  // Reading takes one apostrophe off such text, as the mark that keeps it from being interpreted.
  return /^'+([=+\-@]|\d+$)/.test(value) ? `'${value}` : value;
}

function xlsxCell(value: Value, field: FleetField, locale: Locale): Cell {
  if (typeof value !== "string") return value;
  if (isDate(field))
    return { value: new Date(value), type: Date, format: locale === "en" ? "yyyy-mm-dd" : "dd/mm/yyyy" };
  return { value: value.replace(/_(?=x[0-9A-F]{4}_)/gi, "_x005F_"), type: String, format: "@" };
}

/** A file that `readFleet` reads back to the same rows, with no cell that runs as a formula. */
export async function writeFleet(
  rows: Omit<FleetRow, "line">[],
  format: "csv" | "xlsx",
  locale: Locale,
): Promise<Buffer> {
  const headers = FLEET_FIELDS.map((field) => renderText(fleetFieldText[field], locale) + (UNITS[field] ?? ""));
  const shown = rows.map((row) => ({ ...row, taxId: row.taxId && formatTaxId(row.taxId) }));
  const body = <Written>(write: (value: Value, field: FleetField, locale: Locale) => Written): Written[][] =>
    shown.map((row) => FLEET_FIELDS.map((field) => write(row[field], field, locale)));
  if (format === "csv") return Buffer.from(writeCsv([headers, ...body(csvCell)], locale));

  const columns = FLEET_FIELDS.map((field, at) => {
    const longest = shown.reduce((most, row) => Math.max(most, String(row[field] ?? "").length), headers[at].length);
    return { width: Math.min(longest + 3, 50) };
  });
  const heading = headers.map((value): Cell => ({ value, fontWeight: "bold" }));
  const sheet = renderText(fleetFileText.sheetName, locale);
  return writeExcelFile([heading, ...body(xlsxCell)], { sheet, columns, stickyRowsCount: 1 }).toBuffer();
}
