import { unzipSync } from "fflate";
import { isInputError, refuse } from "@/engineering/input-error";
import { fleetFileText as text } from "@/messages/fleet-file";
import { fill } from "@/messages/text";
import { MOST_COLUMNS } from "../table/options";
import { isXmlPart, openWorkbook, positivePart, type Worksheet } from "../xlsx/sheets";
import { serialDate } from "./dates";
import { tidy, type Cell, type Grid, type GridRow } from "./grid";
import { MOST_FLEET_ROWS } from "./options";

type Format = { isDate: boolean; isScientific: boolean; mask?: string; unit?: string };

const LARGEST_UNPACKED_MB = 100;

/** No part is inflated past the size that it declares. */
function unpack(bytes: Buffer): [string, Uint8Array][] {
  let size = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!isXmlPart(name)) return false;
      if ((size += originalSize) > LARGEST_UNPACKED_MB * 2 ** 20)
        refuse("file", fill(text.unpacksTooLarge, { limit: LARGEST_UNPACKED_MB }));
      return true;
    },
  });
  return Object.entries(files);
}

function formatOf(code: string): Format {
  const { shown, bare } = positivePart(code);
  return {
    isDate: /[dy]/i.test(bare),
    isScientific: /0E[+-]/i.test(bare),
    mask: /^0+$/.test(bare.replace(/[-/]/g, "")) ? shown : undefined,
    unit: /(?:[0#]|General)\s*([a-z][a-z/ ]*)$/i.exec(shown)?.[1],
  };
}

/** 7 under the mask `000` is 007. */
function masked(number: number, mask: string): string {
  const places = mask.replace(/[^0]/g, "").length;
  const digits = [...String(number).padStart(places, "0")];
  return mask.replace(/0/g, (_, at: number) =>
    digits.splice(0, at === mask.indexOf("0") ? digits.length - places + 1 : 1).join(""),
  );
}

function numberCell(stored: number, format: Format, epochShift: number): Cell {
  const date = format.isDate && serialDate(stored + epochShift);
  if (date) return { text: date, date };
  const number = Number(stored.toPrecision(15));
  if (format.isScientific) return { text: number.toExponential(2).toUpperCase(), number };
  const mask = Number.isSafeInteger(number) && number >= 0 && format.mask;
  return { text: mask ? masked(number, mask) : String(number), number, unit: format.unit };
}

function rowsOf(sheet: Worksheet<Format>, epochShift: number): GridRow[] {
  const rows = new Map<number, GridRow>();
  let merged = 0;
  sheet.read({
    cell({ line, column }, value, format) {
      const cell = typeof value === "number" ? numberCell(value, format, epochShift) : { text: tidy(value) };
      if (!cell.text) return;
      if (column > MOST_COLUMNS) refuse("file", fill(text.tooManyColumns, { limit: MOST_COLUMNS }));
      const row = rows.get(line) ?? { line, cells: [] };
      row.cells[column - 1] = cell;
      if (rows.set(line, row).size > MOST_FLEET_ROWS)
        refuse("file", fill(text.tooManyRows, { limit: MOST_FLEET_ROWS }));
    },
    // A cell merged downward holds for each of its rows.
    merge(from, to) {
      const cell = rows.get(from.line)?.cells[from.column - 1];
      for (let below = from.line + 1; cell && below <= to.line; below++) {
        if (++merged > 100 * MOST_FLEET_ROWS) refuse("file", text.damaged);
        const row = rows.get(below);
        if (row) row.cells[from.column - 1] = cell;
      }
    },
  });
  return [...rows.values()];
}

/** The visible sheets, in the order of their tabs. */
export function xlsxGrids(bytes: Buffer): Grid[] {
  try {
    const { sheets, epochShift } = openWorkbook(unpack(bytes), formatOf) ?? refuse("file", text.otherFormat);
    return sheets
      .filter(({ isVisible }) => isVisible)
      .map((own) => ({ sheet: own.name, rows: rowsOf(own, epochShift) }));
  } catch (error) {
    if (isInputError(error)) throw error;
    refuse("file", text.damaged);
  }
}
