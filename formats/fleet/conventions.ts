import type { DecimalMark } from "../table/options";
import { dateReadings } from "./dates";
import type { Cell } from "./grid";
import { headerDateOrder, headerUnit } from "./headers";
import { figureOf, isPlausible, unitFactor, type Figure } from "./measures";
import { DATE_FIELDS, type DateOrder, type FleetField, type FleetOptions } from "./options";
import type { Table } from "./tables";

/** How one table writes its figures and dates. What it leaves open is undefined. */
export type Conventions = {
  /** Every mark that the user, the language, the delimiter or some cell speaks for. */
  decimals: DecimalMark[];
  isDecimalChosen: boolean;
  dateOrder?: DateOrder;
  units: { ratedLoad?: string; speed?: string; stops: string };
  /** The latest date that is today anywhere. */
  today: string;
};

/** The distinct cells of some fields. */
function cellsOf({ rows, columns }: Table, ...fields: FleetField[]): Cell[] {
  const cells = fields.flatMap((field) => rows.flatMap((row) => row.cells[(columns[field] ?? 0) - 1] ?? []));
  return [...new Map(cells.map((cell) => [cell.text, cell])).values()];
}

const figuresOf = (cells: Cell[]): Figure[] => cells.flatMap((cell) => figureOf(cell) ?? []);
const headerOf = ({ headers, columns }: Table, field: FleetField): string => headers[(columns[field] ?? 0) - 1] ?? "";

function findDateOrder(table: Table, isBrazilian: boolean): DateOrder | undefined {
  const hints = new Set(DATE_FIELDS.flatMap((field) => headerDateOrder(headerOf(table, field)) ?? []));
  if (hints.size === 1) return [...hints][0];
  const readings = cellsOf(table, ...DATE_FIELDS).map(({ text, date }) =>
    date ? { dmy: date, mdy: date } : dateReadings(text, 2099),
  );
  const dayFirst = readings.filter(({ dmy, mdy }) => dmy && !mdy).length;
  const monthFirst = readings.filter(({ dmy, mdy }) => mdy && !dmy).length;
  // One stray date may be a slip, so it does not turn a Brazilian file around.
  if (!dayFirst && monthFirst > Number(isBrazilian)) return "mdy";
  if (isBrazilian) return dayFirst >= monthFirst ? "dmy" : undefined;
  return dayFirst && !monthFirst ? "dmy" : undefined;
}

/** No elevator runs at 60 m/s or at 1 m/min, so bare speeds mostly fit one unit alone. */
function findSpeedUnit(speeds: Figure[]): string | undefined {
  const units = ["m/s", "m/min"];
  const fits = speeds
    .filter(({ unit }) => !unit)
    .map(({ readings }) =>
      units.filter((unit) =>
        isPlausible(Math.min(...Object.values(readings)) * (unitFactor(unit, "speed") ?? 0), "speed"),
      ),
    );
  const proven = new Set(fits.filter((fit) => fit.length === 1).flat());
  return proven.size === 1 ? [...proven][0] : undefined;
}

export function conventionsOf(table: Table, options: FleetOptions): Conventions {
  const speeds = figuresOf(cellsOf(table, "speed"));
  const shown = new Set(
    [...speeds, ...figuresOf(cellsOf(table, "ratedLoad", "stops"))].flatMap(({ shows }) => shows ?? []),
  );
  const isBrazilian = table.language === "pt-BR" || (table.delimiter === ";" && shown.has(","));
  if (isBrazilian || table.delimiter === ";") shown.add(",");
  if (table.language === "en") shown.add(".");

  const speed = options.speedUnit ?? headerUnit(headerOf(table, "speed")) ?? findSpeedUnit(speeds);
  // Beside speeds in feet, a bare load may well be in pounds.
  const isImperial = [speed, ...speeds.map(({ unit }) => unit)].some((unit) => unit?.startsWith("f"));
  return {
    decimals: options.decimal ? [options.decimal] : [...shown],
    isDecimalChosen: options.decimal !== undefined,
    dateOrder: options.dateOrder ?? findDateOrder(table, isBrazilian),
    units: { ratedLoad: headerUnit(headerOf(table, "ratedLoad")) ?? (isImperial ? undefined : "kg"), speed, stops: "" },
    today: new Date(Date.now() + 14 * 3_600_000).toISOString().slice(0, 10),
  };
}
