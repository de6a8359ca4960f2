import { refuse } from "@/engineering/input-error";
import { median } from "@/engineering/numerics/statistics";
import { unitLike } from "@/engineering/units/unit";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { excerpt, isMissingValue, isValue, parseClock, parseNumber } from "./cells";
import type { Header } from "./header";
import type { Heading } from "./headings";
import { MOST_COLUMNS, TIME_UNITS, type DecimalMark, type TableLayout, type TableOptions } from "./options";
import { countsRows, likelyTimeUnit, looksLikeTime, risesEvenly, timeUnitOf } from "./time-column";

/** `empty` columns must stay empty and a `counter` must hold numbers; `words` are passed over. */
export type Column = Heading & {
  role: "channel" | "time" | "clock" | "counter" | "words" | "empty";
  secondsPerUnit?: number;
};
type Columns = { columns: Column[] } & Pick<TableLayout, "timeColumn" | "timeUnit">;

const COUNTER_NAME =
  /^(#|n|no\.?|n[º°]\.?|i|id|idx|index|[ií]ndice|samples?([ _](number|index|no\.?))?|amostras?|row|linha|sequence)$/i;
const UNNAMED = /^(unnamed: 0)?$/i;

function roleOf(
  heading: Heading | undefined,
  cells: string[],
  numbers: number[],
  decimal: DecimalMark,
): Column["role"] {
  const filled = cells.filter(Boolean);
  if (!filled.length) return "empty";
  const present = filled.filter((cell) => !isMissingValue(cell));
  // Numbers in a form that is not understood are bad cells, not labels.
  const isNumeric = (cell: string): boolean =>
    isValue(cell, decimal) || (/^[+-]?[\d.,]+(?![\d.,]*[-/:])/.test(cell) && !/^\d\d\.\d\d\.\d{4}$/.test(cell));
  if (present.filter(isNumeric).length < present.length / 2) return "words";
  if (numbers.length < present.length / 2 && present.some(parseClock)) return "clock";
  if (!heading || heading.unit || !numbers.length) return "channel";
  // pandas keeps the old numbers of the rows that are left after a filter.
  const mayJump = UNNAMED.test(heading.name);
  return (mayJump || COUNTER_NAME.test(heading.name)) && countsRows(numbers, { mayJump }) ? "counter" : "channel";
}

export function classifyColumns(
  { headings, rows }: Header,
  decimal: DecimalMark,
  options: TableOptions,
  warnings: Text[],
): Columns {
  // A stray cell in one row is an error in that row, not a column of the table.
  const usualWidth = Math.floor(median(rows.map((cells) => cells.length))) || 0;
  const width = Math.min(Math.max(headings.length, usualWidth), MOST_COLUMNS);
  const cells = Array.from({ length: width }, (_, at) => rows.map((row) => row[at] ?? ""));
  const numbers = cells.map((own) => own.map((cell) => parseNumber(cell, decimal)).filter(Number.isFinite));
  const columns = cells.map((own, at): Column => {
    const heading = headings[at];
    if (heading === null) return { name: "", unit: null, role: "words" };
    const role = roleOf(heading, own, numbers[at], decimal);
    return { name: excerpt(heading?.name ?? "", 200), unit: heading?.unit ?? null, role };
  });
  if ((options.timeColumn ?? 0) > width) refuse("timeColumn", fill(text.noSuchColumn, { column: options.timeColumn! }));

  const placesOf = (role: Column["role"]): number[] => columns.flatMap((one, at) => (one.role === role ? [at] : []));
  const numeric = placesOf("channel");
  const clock = placesOf("clock").slice(0, 1);
  const found = numeric.filter((at) => looksLikeTime(columns[at], numbers[at], at === numeric[0]));
  const guessed = found.length === numeric.length ? found.slice(0, found.length > 1 ? 1 : 0) : found;
  const given = options.timeColumn ? [options.timeColumn - 1] : [];
  const times = options.timeColumn === undefined ? (guessed.length ? guessed : clock) : given;

  let timeUnit: string | undefined;
  let channels = 0;
  for (const [at, column] of columns.entries()) {
    const label = { column: at + 1, name: column.name };
    if (times.includes(at) && column.role !== "clock") {
      const stated = options.timeUnit ?? timeUnitOf(column);
      const unit = stated ?? likelyTimeUnit(numbers[at][0]);
      if (!stated) warnings.push(fill(text.timeUnitAssumed, { column: at + 1, unit }));
      Object.assign(column, { role: "time", secondsPerUnit: unitLike(unit, "s")!.factor });
      timeUnit ??= unit;
    } else if (column.role === "channel") column.name = column.name || `ch${channels + 1}`;
    else if (column.role === "empty" && column.name) warnings.push(fill(text.emptyColumn, label));
    else if ((column.role === "clock" || column.role === "words") && !times.includes(at)) {
      column.role = "words";
      if (headings[at] !== null) warnings.push(fill(text.wordsColumn, label));
    }
    if (column.role === "channel") channels++;
  }
  if (!channels) refuse("file", text.noChannels);
  const mayBeTime = numeric.length > 1 && rows.length > 8 && risesEvenly(numbers[numeric[0]]);
  if (mayBeTime && !times.length && options.timeColumn === undefined)
    warnings.push(fill(text.risingColumn, { column: numeric[0] + 1 }));

  const factor = unitLike(timeUnit ?? "s", "s")!.factor;
  return {
    columns,
    timeColumn: (times[0] ?? -1) + 1,
    timeUnit: TIME_UNITS.find((unit) => unitLike(unit, "s")!.factor === factor) ?? "s",
  };
}
