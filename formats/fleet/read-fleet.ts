import { refuse } from "@/engineering/input-error";
import { fleetFieldText, fleetFileText as text } from "@/messages/fleet-file";
import { fill, type Text } from "@/messages/text";
import { conventionsOf } from "./conventions";
import { csvGrid } from "./csv-grid";
import type { Cell, Grid } from "./grid";
import { elevatorKey, folded } from "./identity";
import {
  FLEET_FIELDS,
  LARGEST_FLEET_MB,
  MOST_FLEET_ROWS,
  REQUIRED_FIELDS,
  type FleetColumns,
  type FleetField,
  type FleetOptions,
  type FleetQuestion,
} from "./options";
import { readCell, type CellReading } from "./read-cell";
import { dataRows, fieldCount, isComplete, tablesOf, type Table } from "./tables";
import { xlsxGrids } from "./xlsx-grid";

type NumberField = "ratedLoad" | "speed" | "stops";
/** Numbers are SI, dates are `YYYY-MM-DD`, and `line` is the file's own. */
export type FleetRow = { line: number; building: string; code: string } & Record<NumberField, number | null> &
  Record<Exclude<FleetField, NumberField | "building" | "code">, string | null>;
/** `column` is the file's own header, or empty when no single column is at fault. */
export type FleetProblem = { row: number; column: string; message: Text };
export type FleetReading = {
  headers: string[];
  columns: FleetColumns;
  rows: FleetRow[];
  problems: FleetProblem[];
  questions: FleetQuestion[];
};

type Report = (row: number, field: FleetField | undefined, message: Text, question?: FleetQuestion) => void;

function gridsOf(bytes: Buffer): Grid[] {
  if (bytes.length > LARGEST_FLEET_MB * 2 ** 20) refuse("file", fill(text.tooLarge, { limit: LARGEST_FLEET_MB }));
  const signature = bytes.toString("hex", 0, 4);
  if (signature === "d0cf11e0") refuse("file", text.oldOrLocked);
  return signature === "504b0304" ? xlsxGrids(bytes) : [csvGrid(bytes)];
}

/** A column that the user gives to one field no longer serves the field that it was recognised as. */
function corrected({ columns, headers }: Table, chosen: FleetColumns): FleetColumns {
  const taken = Object.values(chosen);
  const entries = FLEET_FIELDS.flatMap((field) => {
    const column = chosen[field] ?? (taken.includes(columns[field] ?? 0) ? 0 : columns[field]);
    if (column && column > headers.length)
      refuse(`columns.${field}`, fill(text.noSuchColumn, { count: headers.length }));
    return column ? [[field, column]] : [];
  });
  return Object.fromEntries(entries);
}

function* readTable(whole: Table, options: FleetOptions, report: Report): Generator<FleetRow> {
  const table = { ...whole, rows: dataRows(whole) };
  const conventions = conventionsOf(table, options);
  // A fleet repeats most of its values, so each distinct text is read once.
  const readers = FLEET_FIELDS.map((field) => {
    const known = new Map<string, CellReading>();
    return (cell?: Cell): CellReading => {
      if (!cell || cell.number !== undefined || cell.date) return readCell(cell, field, conventions);
      const reading = known.get(cell.text) ?? readCell(cell, field, conventions);
      known.set(cell.text, reading);
      return reading;
    };
  });

  for (const { line, cells } of table.rows) {
    if (table.delimiter && cells.length > table.width) {
      report(line, undefined, text.tooManyCells);
      continue;
    }
    const values: Record<string, string | number | null> = { line };
    let isSound = true;
    for (const [at, field] of FLEET_FIELDS.entries()) {
      const cell = cells[(table.columns[field] ?? 0) - 1];
      const reading = readers[at](cell);
      if ("value" in reading) values[field] = reading.value;
      else report(line, field, fill(reading.problem, { text: cell?.text.slice(0, 60) ?? "" }), reading.question);
      isSound &&= "value" in reading;
    }
    const row = values as FleetRow;
    if (row.contractStart && row.contractEnd && row.contractEnd < row.contractStart)
      report(line, "contractEnd", text.endsBeforeStart);
    else if (isSound) yield row;
  }
}

/** Remembers each elevator, and gives the place of an earlier row for the same one. */
function repeatFinder(): (row: FleetRow, place: Text) => Text | undefined {
  const places = new Map<string, Text>();
  return (row, place) => {
    const { building, code } = elevatorKey(row);
    // A row without a tax id is the same elevator as one of the same name that has it.
    const [identity, name] = [`key\n${building}\n${code}`, `${folded(row.building)}\n${code}`];
    const earlier = places.get(identity) ?? places.get(`${row.taxId ? "key" : "name"}\n${name}`);
    if (!earlier) places.set(identity, place).set(`name\n${name}`, place);
    return earlier;
  };
}

/** Reads a CSV or xlsx file. `headers` and `columns` are those of its fullest table. */
export async function readFleet(bytes: Buffer, options: FleetOptions = {}): Promise<FleetReading> {
  const found = gridsOf(bytes)
    .flatMap(tablesOf)
    .filter(({ rows }) => rows.length);
  if (!found.length) refuse("file", text.empty);
  if (found.reduce((sum, { rows }) => sum + rows.length, 0) > MOST_FLEET_ROWS)
    refuse("file", fill(text.tooManyRows, { limit: MOST_FLEET_ROWS }));
  const merit = ({ columns, rows }: Table): number =>
    (isComplete(columns) ? 100 : 0) + (fieldCount(columns) > 1 ? fieldCount(columns) : rows.length / MOST_FLEET_ROWS);
  const main = found.reduce((best, table) => (merit(table) > merit(best) ? table : best));
  const columns = corrected(main, options.columns ?? {});
  const named = ({ headers, width }: Table): string => folded(headers.slice(0, width).join("\n"));
  const tables = found
    .map((table) => (named(table) === named(main) ? { ...table, columns } : table))
    .filter(
      (table) =>
        table.columns === columns || isComplete(table.columns) || (table.columns.code && fieldCount(table.columns) > 2),
    );

  const reading: FleetReading = { headers: main.headers, columns, rows: [], problems: [], questions: [] };
  const hasSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;
  const earlierPlace = repeatFinder();
  for (const table of tables) {
    const onSheet = (pattern: Text, message: Text): Text =>
      hasSheets ? fill(pattern, { sheet: table.sheet ?? "", message }) : message;
    const report: Report = (row, field, message, question) => {
      const column = (field && table.headers[(table.columns[field] ?? 0) - 1]) ?? "";
      reading.problems.push({ row, column, message: onSheet(text.onSheet, message) });
      if (question && !reading.questions.includes(question)) reading.questions.push(question);
    };
    const missing = REQUIRED_FIELDS.filter((field) => !table.columns[field]);
    for (const field of missing)
      report(table.headerLine, undefined, fill(text.missingColumn, { field: fleetFieldText[field] }));
    if (missing.length) continue;
    for (const row of readTable(table, options, report)) {
      const place = earlierPlace(row, onSheet(text.ofSheet, fill(text.line, { line: String(row.line) })));
      if (place) report(row.line, "code", fill(text.repeated, { code: row.code, building: row.building, place }));
      else reading.rows.push(row);
    }
  }
  return reading;
}
