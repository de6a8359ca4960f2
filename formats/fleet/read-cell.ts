import { fleetCellText as text } from "@/messages/fleet-file";
import { fill, type Text } from "@/messages/text";
import type { Conventions } from "./conventions";
import { dateReadings } from "./dates";
import type { Cell } from "./grid";
import { figureOf, isPlausible, MEASURES, unitFactor, type Measure } from "./measures";
import type { FleetField, FleetQuestion } from "./options";
import { parseTaxId } from "./tax-id";

export type CellReading = { value: string | number | null } | { problem: Text; question?: FleetQuestion };

const LONGEST_NAME = 200;
const LONGEST_TEXT = 300;
const NOTHING =
  /^(\p{Dash}+|\?+|n\/?[ad]|n\.[ad]\.?|s\/[di]|null|none|never|nunca|n[aã]o (h[aá]|informad[oa]|consta)|sem (dados?|registro|cnpj))$/iu;
const FORMULA_ERROR = /^#(N\/[AD]|(REF|VALUE|VALOR|DIV\/0|NUM|NÚM|NULL|NULO)!|(NAME|NOME)\?|#{2,})$/;
/** How a spreadsheet rewrites a long number, or a code such as 2E10. The digits are gone. */
const SCIENTIFIC = /^\d[.,]\d+E\+\d+$/i;
/** What a wrong encoding leaves: replacement marks, box drawing, or UTF-8 read byte by byte. */
const GARBLED = /[\ufffd\u2500-\u259f]|Ã[\u00a1-\u00ac\u00b3-\u00b5]/;

function readWords(cell: Cell, field: FleetField): CellReading {
  if (SCIENTIFIC.test(cell.text) || (cell.date && field === "code")) return { problem: text.mangled };
  if (GARBLED.test(cell.text)) return { problem: text.lostLetters };
  const limit = field === "building" || field === "code" ? LONGEST_NAME : LONGEST_TEXT;
  return cell.text.length > limit ? { problem: fill(text.tooLong, { limit }) } : { value: cell.text };
}

function readTaxId({ text: typed, number }: Cell): CellReading {
  if (number === undefined && SCIENTIFIC.test(typed)) return { problem: text.mangled };
  const value = parseTaxId(typed) ?? (number === undefined ? undefined : parseTaxId(String(number)));
  return value ? { value } : { problem: text.badTaxId };
}

function readMeasure(cell: Cell, measure: Measure, { decimals, isDecimalChosen, units }: Conventions): CellReading {
  const figure = figureOf(cell);
  if (!figure) return { problem: measure === "ratedLoad" ? text.notALoad : text.notANumber };
  const { unit: like, min, max } = MEASURES[measure];
  const unit = figure.unit ?? units[measure];
  if (unit === undefined)
    return measure === "speed"
      ? { problem: text.whichSpeedUnit, question: "speedUnit" }
      : { problem: text.whichLoadUnit };
  const factor = unitFactor(unit, measure);
  if (!factor) return { problem: like ? fill(text.wrongUnit, { unit, like }) : text.notANumber };

  const plausible = (figures: number[]): number[] =>
    figures
      .map((one) => (factor === 1 ? one : Number((one * factor).toPrecision(15))))
      .filter((one) => isPlausible(one, measure));
  const { readings } = figure;
  const isOpen = readings["."] !== readings[","];
  const [value] = plausible(isOpen ? decimals.map((mark) => readings[mark]) : [readings["."]]);
  if (value !== undefined)
    return measure === "stops" && !Number.isInteger(value) ? { problem: text.notWhole } : { value };
  if (isOpen && !isDecimalChosen && plausible(Object.values(readings)).length)
    return { problem: text.whichDecimal, question: "decimal" };
  const shownIn = measure === "speed" && factor !== 1 ? "m/min" : like;
  return {
    problem: fill(text.implausible, { min: { value: min, unit: shownIn }, max: { value: max, unit: shownIn } }),
  };
}

function readDate(cell: Cell, field: FleetField, { dateOrder, today }: Conventions): CellReading {
  const latestYear = parseInt(today) + (field === "contractEnd" ? 50 : 5);
  const readings = cell.date ? { dmy: cell.date, mdy: cell.date } : dateReadings(cell.text, latestYear);
  if (!readings.dmy && !readings.mdy) return { problem: text.notADate };
  if (!dateOrder && readings.dmy !== readings.mdy) return { problem: text.whichDateOrder, question: "dateOrder" };
  const value = readings[dateOrder ?? "dmy"];
  if (!value) return { problem: dateOrder === "dmy" ? text.notDayFirst : text.notMonthFirst };
  // It would hide an overdue elevator.
  return field === "lastInspection" && value > today ? { problem: text.inTheFuture } : { value };
}

/** A problem's message still lacks its `text`, the cell as the file has it. */
export function readCell(cell: Cell | undefined, field: FleetField, conventions: Conventions): CellReading {
  const isRequired = field === "building" || field === "code";
  if (!cell || (isRequired && /^[\p{Dash}?]+$/u.test(cell.text)))
    return isRequired ? { problem: text.empty } : { value: null };
  if (FORMULA_ERROR.test(cell.text)) return { problem: text.formulaError };
  switch (field) {
    case "taxId":
      return NOTHING.test(cell.text) ? { value: null } : readTaxId(cell);
    case "ratedLoad":
    case "speed":
    case "stops":
      return NOTHING.test(cell.text) ? { value: null } : readMeasure(cell, field, conventions);
    case "installedOn":
    case "lastInspection":
    case "contractStart":
    case "contractEnd":
      return NOTHING.test(cell.text) ? { value: null } : readDate(cell, field, conventions);
    default:
      return readWords(cell, field);
  }
}
