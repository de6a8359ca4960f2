import { refuse } from "@/engineering/input-error";
import { median } from "@/engineering/numerics/statistics";
import { unitLike } from "@/engineering/units/unit";
import { tableText as text } from "@/messages/tables";
import { fill, type Text } from "@/messages/text";
import { isMissingValue, isValue, parseClock, parseNumber } from "./cells";
import type { Header, Heading } from "./header";
import { TIME_UNITS, type DecimalMark, type TableLayout, type TableOptions } from "./options";

/** `empty` columns must stay empty; `words` and `counter` columns are no measurements and are passed over. */
export type Column = Heading & { role: "channel" | "time" | "clock" | "counter" | "words" | "empty" };
export type Columns = { columns: Column[]; secondsPerUnit: number } & Pick<TableLayout, "timeColumn" | "timeUnit">;

const TIME_NAME = /^(t|times?|tempos?|zeit|temps|tiempo|time ?stamp|instante|seconds?|segundos?|x_value)$/i;
const TIME_PHRASE = /^(elapsed|relative|rel\.?)[ _]time$|^(time|tempo)[ _](elapsed|decorrido|relativo)$/i;
const COUNTER_NAME = /^(|unnamed: 0|#|n|n[º°o]\.?|i|id|idx|index|[ií]ndice|samples?|amostras?|row|linha)$/i;

function stepsOf(values: number[]): number[] {
  return values.slice(1).map((value, at) => value - values[at]);
}

function roleOf(heading: Heading | undefined, cells: string[], decimal: DecimalMark): Column["role"] {
  const filled = cells.filter(Boolean);
  if (!filled.length) return "empty";
  if (!filled.some((cell) => isValue(cell, decimal) || isMissingValue(cell))) {
    // Numbers in a form that is not understood are bad cells, not labels.
    const numberLike = filled.filter(
      (cell) => /^[+-]?[\d.,]+(?![\d.,]*[-/:])/.test(cell) && !/^\d\d\.\d\d\.\d{4}$/.test(cell),
    );
    return numberLike.length > filled.length / 2 ? "channel" : "words";
  }
  if (filled.filter(parseClock).length > filled.length / 2) return "clock";
  const counts = stepsOf(filled.map((cell) => parseNumber(cell, decimal))).every((step) => step === 1);
  return heading && !heading.unit && COUNTER_NAME.test(heading.name) && counts ? "counter" : "channel";
}

function looksLikeTime({ name, unit }: Heading, values: number[], isFirst: boolean): boolean {
  const steps = stepsOf(values.filter(Number.isFinite));
  const named = TIME_NAME.test(name) || TIME_PHRASE.test(name);
  const rises =
    steps.filter((step) => step >= 0).length >= 0.9 * steps.length && (!steps.length || steps.some((step) => step > 0));
  if (unit) return unitLike(unit.toLowerCase(), "s") !== undefined && (named || (isFirst && rises));
  // A lone T may be a temperature or a torque.
  if (named && name.length > 1) return true;
  if (name === "t") return rises;
  const step = steps.length > 2 ? median(steps) : 0;
  const even = step > 0 && steps.every((other) => Math.abs(other / step - 1) < 0.2);
  return isFirst && even && (named || ((!name || name === "x") && !values.every(Number.isInteger)));
}

function withDistinctNames(columns: Column[]): Column[] {
  const taken = new Set<string>();
  let position = 0;
  return columns.map((column) => {
    if (column.role !== "channel") return column;
    position++;
    const wanted = column.name || `ch${position}`;
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
    taken.add(name);
    return { ...column, name };
  });
}

export function classifyColumns(
  { headings, rows }: Header,
  decimal: DecimalMark,
  options: TableOptions,
  warnings: Text[],
): Columns {
  // A stray cell in one row is an error in that row, not a column of the table.
  const width = Math.max(headings.length, Math.floor(median(rows.map((cells) => cells.length))));
  const cellsAt = (at: number): string[] => rows.map((cells) => cells[at] ?? "");
  const columns = Array.from({ length: width }, (_, at): Column => {
    const { name = "", unit = null } = headings[at] ?? {};
    return { name, unit, role: roleOf(headings[at], cellsAt(at), decimal) };
  });

  const numeric = columns.filter(({ role }) => role === "channel");
  const isTime = (column: Column, at: number): boolean =>
    column.role === "channel" &&
    numeric.length > 1 &&
    looksLikeTime(
      column,
      cellsAt(at).map((cell) => parseNumber(cell, decimal)),
      column === numeric[0],
    );
  const timeColumn =
    options.timeColumn ?? (columns.findIndex(isTime) + 1 || columns.findIndex(({ role }) => role === "clock") + 1);
  if (timeColumn > width) refuse("timeColumn", fill(text.noSuchColumn, { column: timeColumn }));

  for (const [at, column] of columns.entries()) {
    const label = { column: at + 1, name: column.name };
    if (at + 1 === timeColumn) column.role = column.role === "clock" ? "clock" : "time";
    else if (column.role === "clock" || column.role === "words") {
      column.role = "words";
      warnings.push(fill(text.wordsColumn, label));
    } else if (column.role === "empty" && column.name) warnings.push(fill(text.emptyColumn, label));
  }
  if (!columns.some(({ role }) => role === "channel")) refuse("file", text.noChannels);

  const time = columns[timeColumn - 1] as Column | undefined;
  const stated = time?.role === "time" ? unitLike(options.timeUnit ?? time.unit?.toLowerCase() ?? "", "s") : undefined;
  if (time?.role === "time" && !stated) warnings.push(fill(text.secondsAssumed, { column: timeColumn }));
  const secondsPerUnit = stated?.factor ?? 1;
  const timeUnit = TIME_UNITS.find((unit) => unitLike(unit, "s")?.factor === secondsPerUnit) ?? "s";
  return { columns: withDistinctNames(columns), timeColumn, timeUnit, secondsPerUnit };
}
