import Papa from "papaparse";
import type { Channel } from "@/engineering/signal/channel";
import type { Locale } from "@/messages/text";

/** CSV as the locale's spreadsheet opens it. Text that a spreadsheet would run as a formula is escaped. */
export function writeCsv(rows: (string | number | null)[][], locale: Locale = "en"): string {
  const delimiter = locale === "en" ? "," : ";";
  const cellOf = (cell: string | number | null): string => {
    if (typeof cell === "number") return locale === "en" ? String(cell) : String(cell).replace(".", ",");
    return cell ? Papa.unparse([[cell]], { delimiter, escapeFormulae: /^[=+\-@\t\r]/ }) : "";
  };
  return `\uFEFF${rows.map((row) => `${row.map(cellOf).join(delimiter)}\r\n`).join("")}`;
}

export function writeTable(channels: Channel[]): string {
  const header = channels.map(({ name, unit }) => (unit ? `${name} (${unit})` : name));
  const rows = Array.from(channels[0].samples, (_, at) =>
    channels.map(({ samples }) => Number(samples[at].toPrecision(6))),
  );
  return writeCsv([header, ...rows]);
}
