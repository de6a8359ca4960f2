import type { Locale } from "@/messages/text";
import { columnLetter, filledCells, type Grid, type GridRow } from "./grid";
import { isUnitsRow, recognise } from "./headers";
import { folded } from "./identity";
import { REQUIRED_FIELDS, type FleetColumns } from "./options";

/** A header and the rows under it. A sheet has several where its header comes again. */
export type Table = Grid & {
  headerLine: number;
  headers: string[];
  width: number;
  columns: FleetColumns;
  language?: Locale;
};

const HEADER_SEARCH = 100;
const TOTAL =
  /^(sub-? ?)?(tota(l|is|ls)|soma|sum|media|average|grand total)( geral| (de |of )?(elevadores|equipamentos|registros|linhas|elevators|lifts|units|rows))?\s*(:.*|[\d .,]*( \p{L}+)?(?<=\d.*)|)$/u;
const NEVER_SUMMED = ["taxId", "installedOn", "lastInspection"] as const;
const BUILDING_NAME = /^(ed|edif|edificio|cond|condominio|res|residencial)\b|\b(building|tower|house|court)$/;

export const fieldCount = (columns: FleetColumns): number => Object.keys(columns).length;
export const isComplete = (columns: FleetColumns): boolean => REQUIRED_FIELDS.every((field) => columns[field]);
const hasFigures = (row: GridRow): boolean => row.cells.some((cell) => cell && /^\d/.test(cell.text));

function tableOf(grid: Grid, header: GridRow | undefined, rows: GridRow[]): Table {
  if (header && rows.length && isUnitsRow(rows[0])) {
    const units = rows[0].cells.map((cell) => (cell ? ` (${cell.text.replace(/[()[\]]/g, "")})` : ""));
    const cells = header.cells.map(
      (cell, at) => cell && { text: cell.text + (cell.text.endsWith(")") ? "" : (units[at] ?? "")) },
    );
    [header, rows] = [{ ...header, cells }, rows.slice(1)];
  }
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
  const headers = Array.from({ length: widest }, (_, at) => header?.cells[at]?.text ?? columnLetter(at + 1));
  // Columns past the header are the table's own if most rows have them.
  const usual = rows.map(({ cells }) => cells.length).sort((a, b) => a - b)[Math.floor((rows.length - 1) / 2)] ?? 0;
  const width = header ? Math.max(header.cells.length, grid.delimiter === "," ? 0 : usual) : widest;
  return {
    ...grid,
    rows,
    headers,
    width,
    headerLine: (header ?? rows[0]).line,
    ...(header ? recognise(header) : { columns: {} }),
  };
}

export function tablesOf(grid: Grid): Table[] {
  const { rows } = grid;
  if (!rows.length) return [];
  const head = rows.slice(0, HEADER_SEARCH);
  const scores = head.map((row) => fieldCount(recognise(row).columns));
  const best = Math.max(...scores);
  if (best < 2) {
    // No known header: the table starts at its first well-filled row, which is data if it holds figures.
    const counts = head.map((row) => filledCells(row).length);
    const first = counts.findIndex((count) => count > Math.max(...counts) / 2);
    return [
      hasFigures(rows[first])
        ? tableOf(grid, undefined, rows.slice(first))
        : tableOf(grid, rows[first], rows.slice(first + 1)),
    ];
  }
  const first = scores.findIndex(
    (score, at) => score === best || (score > best / 2 && isComplete(recognise(rows[at]).columns)),
  );
  const starts = [...rows.keys()].filter(
    (at) => at === first || (at > first && !hasFigures(rows[at]) && isComplete(recognise(rows[at]).columns)),
  );
  return starts.map((start, at) => tableOf(grid, rows[start], rows.slice(start + 1, starts[at + 1])));
}

/** Leaves out totals, rules, and the titles and notes that stand alone in the first column. */
export function dataRows({ rows, columns, delimiter }: Table): GridRow[] {
  const nameOf = (row: GridRow): string | undefined => row.cells[(columns.building ?? 0) - 1]?.text;
  const names = new Set(rows.filter((row) => filledCells(row).length > 1).map(nameOf));
  const leftmost = Math.min(...Object.values(columns));
  return rows.filter((row) => {
    const cells = filledCells(row);
    const words = folded(cells[0].text);
    // Nobody adds up tax ids or dates, so a row that has one is a building named Total.
    if (TOTAL.test(words))
      return NEVER_SUMMED.some((field) => /\d{4}/.test(row.cells[(columns[field] ?? 0) - 1]?.text ?? ""));
    if (cells.every(({ text }) => /^([-=_*])\1\1+$/.test(text))) return false;
    if (cells.length > 1) return true;
    const column = row.cells.indexOf(cells[0]) + 1;
    if (column > leftmost || (delimiter && words.split(/[;,\t|]/).length > 2)) return true;
    if (column === columns.code) return !words.includes(" ");
    return column === columns.building && (names.has(cells[0].text) || BUILDING_NAME.test(words));
  });
}
