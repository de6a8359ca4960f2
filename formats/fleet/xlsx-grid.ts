// Read from the XML, because the usual readers drop what a fleet needs: number formats, merges and hidden sheets.
import { posix } from "node:path";
import { isInputError, refuse } from "@/engineering/input-error";
import { fleetFileText as text } from "@/messages/fleet-file";
import { fill } from "@/messages/text";
import { MOST_COLUMNS } from "../table/options";
import { serialDate } from "./dates";
import { tidy, type Cell, type Grid, type GridRow } from "./grid";
import { MOST_FLEET_ROWS } from "./options";
import { elements, unpack, walk } from "./xlsx-parts";

type Format = { isDate: boolean; isScientific: boolean; mask?: string; unit?: string };
type Workbook = { strings: string[]; formats: Format[]; from1904: boolean };

/** The built-in formats that matter here (ECMA-376, 18.8.30). */
const BUILT_IN: Record<string, string> = { 11: "0.00E+00", 14: "d", 15: "d", 16: "d", 17: "d", 22: "d", 48: "0.0E+0" };
const DAYS_FROM_1900_TO_1904 = 1462;

function formatOf(code = ""): Format {
  const [positive] = code.replace(/\[[^\]]*\]|[_*]./g, "").split(";");
  const bare = positive.replace(/"[^"]*"|\\./g, "");
  const shown = positive.replace(/["\\]/g, "");
  return {
    isDate: /[dy]/i.test(bare),
    isScientific: /0E[+-]/i.test(bare),
    mask: /^0+$/.test(bare.replace(/[-/]/g, "")) ? shown : undefined,
    unit: /(?:[0#]|General)\s*([a-z][a-z/ ]*)$/i.exec(shown)?.[1],
  };
}

function readFormats(xml: string | undefined): Format[] {
  const codes = new Map(elements(xml, "numFmt").map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  const formats: Format[] = [];
  let inCellStyles = false;
  walk(xml, {
    open(name, attributes) {
      inCellStyles ||= name === "cellXfs";
      if (!inCellStyles || name !== "xf") return;
      const { numFmtId = "0" } = attributes();
      formats.push(formatOf(codes.get(numFmtId) ?? BUILT_IN[numFmtId]));
    },
    close: (name) => void (name === "cellXfs" && (inCellStyles = false)),
  });
  return formats;
}

/** 7 under the mask `000` is 007. */
function masked(number: number, mask: string): string {
  const places = mask.replace(/[^0]/g, "").length;
  const digits = [...String(number).padStart(places, "0")];
  return mask.replace(/0/g, (_, at: number) =>
    digits.splice(0, at === mask.indexOf("0") ? digits.length - places + 1 : 1).join(""),
  );
}

function numberCell(stored: number, format: Format | undefined, from1904: boolean): Cell {
  const date = format?.isDate && serialDate(stored + (from1904 ? DAYS_FROM_1900_TO_1904 : 0));
  if (date) return { text: date, date };
  const number = Number(stored.toPrecision(15));
  if (format?.isScientific) return { text: number.toExponential(2).toUpperCase(), number };
  const mask = Number.isSafeInteger(number) && number >= 0 && format?.mask;
  return { text: mask ? masked(number, mask) : String(number), number, unit: format?.unit };
}

function cellOf(content: string, type: string, style: number, book: Workbook): Cell | undefined {
  if (!content) return undefined;
  if (type === "n" && Number.isFinite(Number(content)))
    return numberCell(Number(content), book.formats[style], book.from1904);
  const raw =
    type === "s" ? book.strings[Number(content)] : type === "b" ? String(content === "1").toUpperCase() : content;
  const words = tidy(raw.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
  return words ? { text: words } : undefined;
}

function addressOf(reference: string): { column: number; line: number } {
  const [, letters = "", digits] = /^([A-Z]+)(\d+)$/.exec(reference) ?? [];
  return {
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    line: Number(digits),
  };
}

function readRows(xml: string | undefined, book: Workbook): GridRow[] {
  const rows = new Map<number, GridRow>();
  let [line, column, type, style, merged] = [0, 0, "n", 0, 0];

  // A cell merged downward holds for each of its rows.
  function spread(range: string): void {
    const [from, to = from] = range.split(":").map(addressOf);
    const cell = rows.get(from.line)?.cells[from.column - 1];
    for (let below = from.line + 1; cell && below <= Math.min(to.line, line); below++) {
      if (++merged > 100 * MOST_FLEET_ROWS) refuse("file", text.damaged);
      const row = rows.get(below);
      if (row) row.cells[from.column - 1] = cell;
    }
  }

  walk(xml, {
    open(name, attributes) {
      if (name === "row") [line, column] = [Number(attributes().r ?? line + 1), 0];
      else if (name === "mergeCell") spread(attributes().ref ?? "");
      else if (name === "c") {
        const { r, t = "n", s = 0 } = attributes();
        [column, type, style] = [r ? addressOf(r).column : column + 1, t, Number(s)];
      }
    },
    close(name, content) {
      const cell = name === "c" && cellOf(content, type, style, book);
      if (!cell) return;
      if (column > MOST_COLUMNS) refuse("file", fill(text.tooManyColumns, { limit: MOST_COLUMNS }));
      const row = rows.get(line) ?? { line, cells: [] };
      row.cells[column - 1] = cell;
      if (rows.set(line, row).size > MOST_FLEET_ROWS)
        refuse("file", fill(text.tooManyRows, { limit: MOST_FLEET_ROWS }));
    },
  });
  return [...rows.values()];
}

function readWorkbook(parts: Map<string, string>): Grid[] {
  const workbook = parts.get("xl/workbook.xml") ?? refuse("file", text.otherFormat);
  const links = elements(parts.get("xl/_rels/workbook.xml.rels"), "Relationship");
  const part = (link?: { Target?: string }): string | undefined =>
    parts.get(
      posix
        .resolve("/xl", link?.Target ?? "")
        .slice(1)
        .toLowerCase(),
    );
  const partOfType = (type: string): string | undefined => part(links.find(({ Type }) => Type?.endsWith(type)));

  const strings: string[] = [];
  walk(partOfType("/sharedStrings"), { close: (name, content) => void (name === "si" && strings.push(content)) });
  const from1904 = elements(workbook, "workbookPr").some(({ date1904 }) => date1904 === "1" || date1904 === "true");
  const book = { strings, formats: readFormats(partOfType("/styles")), from1904 };
  const sheets = elements(workbook, "sheet").filter(({ state = "visible" }) => state === "visible");
  if (new Set(sheets.map(({ id }) => id)).size < sheets.length) refuse("file", text.damaged);
  return sheets.map(({ name, id }) => ({
    sheet: name,
    rows: readRows(part(links.find(({ Id }) => Id === id)) ?? refuse("file", text.damaged), book),
  }));
}

/** The visible sheets, in the order of their tabs. */
export function xlsxGrids(bytes: Buffer): Grid[] {
  try {
    return readWorkbook(unpack(bytes));
  } catch (error) {
    if (isInputError(error)) throw error;
    refuse("file", text.damaged);
  }
}
